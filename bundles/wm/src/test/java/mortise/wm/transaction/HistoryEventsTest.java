package mortise.wm.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.data.document.DocumentFile;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.registry.Contribution;
import org.junit.jupiter.api.Test;

class HistoryEventsTest {
  private record Announced(String label, Change change, boolean joinsLastStep) {}

  private record Ticket(boolean isReplayed) implements CallTicket {
    @Override
    public void ended(boolean succeeded) {}

    @Override
    public void jobDisturbed() {}
  }

  private final UndoHistory history = new UndoHistory(new Store(() -> true, warning -> {}));
  private final HistoryEvents events = new HistoryEvents(history);
  private final Listener listener = addListener();

  @Test
  void listenersAreToldInTheOrderInWhichTheyWereAdded() {
    Listener second = addListener();
    var told = new ArrayList<HistoryListener>();
    events.announce(told::add);
    assertThat(told).containsExactly(listener, second);
  }

  @Test
  void aCallGetsTheTicketsOfTheListenersThatGiveOne() {
    listener.ticket = Optional.of(new Ticket(true));
    addListener();
    addListener().ticket = Optional.of(new Ticket(false));
    Call call = Call.of("a.b");
    assertThat(
            events.announceCall(new CommittedCall(null, call, call, "B", true, Optional.empty())))
        .containsExactly(new Ticket(true), new Ticket(false));
  }

  @Test
  void anOperatorIsReplayableOnlyIfEveryListenerAgrees() {
    Listener second = addListener();
    assertThat(events.canReplay(null)).isTrue();
    second.canReplay = false;
    assertThat(events.canReplay(null)).isFalse();
  }

  @Test
  void aChangeWithoutACallBecomesAnAnnouncedUndoStep() {
    Change change = adding("a");
    events.pushWithoutCall("Timer", "source", change);
    assertThat(history.labels()).containsExactly("", "Timer");
    assertThat(listener.changes).containsExactly(new Announced("Timer", change, false));
  }

  @Test
  void anEmptyChangeIsIgnored() {
    events.pushWithoutCall("Timer", "source", new Change(Node.EMPTY, Node.EMPTY));
    assertThat(history.size()).isEqualTo(1);
    assertThat(listener.changes).isEmpty();
  }

  @Test
  void consecutiveChangesFromOneSourceJoinOneStep() {
    events.pushWithoutCall("First", "first", adding("a"));
    events.pushWithoutCall("First", "first", adding("b"));
    events.pushWithoutCall("Second", "second", adding("c"));
    assertThat(history.labels()).containsExactly("", "First", "Second");
    assertThat(listener.changes)
        .extracting(Announced::joinsLastStep)
        .containsExactly(false, true, false);
  }

  @Test
  void aChangeAfterAnUndoJoinsNoStep() {
    events.pushWithoutCall("First", "first", adding("a"));
    events.pushWithoutCall("Second", "second", adding("b"));
    history.jump(1);
    events.pushWithoutCall("First", "first", adding("c"));
    assertThat(history.labels()).containsExactly("", "First", "First");
    assertThat(listener.changes)
        .extracting(Announced::joinsLastStep)
        .containsExactly(false, false, false);
  }

  @Test
  void anAmendmentIsAnnouncedAsPartOfTheLastStep() {
    Change change = adding("a");
    history.amend(change);
    events.announceAmendment("Saving", change.before());
    assertThat(listener.changes).containsExactly(new Announced("Saving", change, true));
  }

  @Test
  void anAmendmentThatChangedNothingIsNotAnnounced() {
    events.announceAmendment("Saving", history.present());
    assertThat(listener.changes).isEmpty();
  }

  private Change adding(String key) {
    return new Change(history.present(), history.present().with(key, true));
  }

  private Listener addListener() {
    var added = new Listener();
    events.addListener(added);
    return added;
  }

  /** Ignores the operator, so the tests pass null: a real contribution would need a framework. */
  private static final class Listener implements HistoryListener {
    final List<Announced> changes = new ArrayList<>();
    Optional<CallTicket> ticket = Optional.empty();
    boolean canReplay = true;

    @Override
    public Optional<CallTicket> callCommitted(CommittedCall call) {
      return ticket;
    }

    @Override
    public void changedWithoutCall(String label, Change change, boolean joinsLastStep) {
      changes.add(new Announced(label, change, joinsLastStep));
    }

    @Override
    public boolean canReplay(Contribution<Operator> operator) {
      return canReplay;
    }

    @Override
    public void secretStepMade(String label) {}

    @Override
    public void undoneForRerun() {}

    @Override
    public void historyMoved() {}

    @Override
    public void documentCreated() {}

    @Override
    public void documentOpened(Path file, DocumentFile content) {}

    @Override
    public void addonsChanged() {}
  }
}
