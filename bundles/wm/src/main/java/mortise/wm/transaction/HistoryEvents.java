package mortise.wm.transaction;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import mortise.api.operator.Operator;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.registry.Contribution;

/** Announces what happens to the document and its undo history to each {@link HistoryListener}. */
public final class HistoryEvents {
  private final UndoHistory history;
  private final List<HistoryListener> listeners = new CopyOnWriteArrayList<>();

  public HistoryEvents(UndoHistory history) {
    this.history = history;
  }

  /** Adds a listener. Any thread may call this. */
  public void addListener(HistoryListener listener) {
    listeners.add(listener);
  }

  public void announce(Consumer<HistoryListener> event) {
    listeners.forEach(event);
  }

  /** Announces a call, and returns the tickets of the listeners that want to know how it ends. */
  public List<CallTicket> announceCall(CommittedCall call) {
    var tickets = new ArrayList<CallTicket>(listeners.size());
    for (HistoryListener listener : listeners) {
      listener.callCommitted(call).ifPresent(tickets::add);
    }
    return tickets;
  }

  /** Whether every listener can replay this operator inside another call. */
  public boolean canReplay(Contribution<Operator> operator) {
    for (HistoryListener listener : listeners) {
      if (!listener.canReplay(operator)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes an undo step of a change that no call would repeat, and announces it.
   *
   * @param source consecutive changes that have the same source are merged into one undo step
   */
  public void pushWithoutCall(String label, Object source, Change change) {
    if (!change.isEmpty()) {
      Node before = history.present();
      boolean joins = source.equals(history.source()) && history.position() == history.size() - 1;
      history.push(label, source, change);
      announceChangeSince(label, before, joins);
    }
  }

  /**
   * Announces what has been added to the latest undo step since the document was in an earlier
   * state.
   */
  public void announceAmendment(String label, Node before) {
    if (!before.equals(history.present())) {
      announceChangeSince(label, before, true);
    }
  }

  private void announceChangeSince(String label, Node before, boolean joins) {
    var change = new Change(before, history.present());
    announce(listener -> listener.changedWithoutCall(label, change, joins));
  }
}
