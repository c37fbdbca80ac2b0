package mortise.wm.view;

import java.util.function.Consumer;
import mortise.data.tree.Change;
import mortise.data.tree.Store;
import mortise.data.tree.UndoHistory;
import mortise.wm.call.OperatorStack;
import mortise.wm.loop.Reports;
import mortise.wm.toolkit.UndoSource;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;

/** Offers the kernel's transactions and undo steps to an application's own undo history. */
public final class KernelUndoSource implements UndoSource {
  private final Store store;
  private final UndoHistory history;
  private final Transactions transactions;
  private final HistoryEvents historyEvents;
  private final OperatorStack operatorStack;
  private final Reports reports;
  private boolean replaying;

  public KernelUndoSource(
      Store store,
      UndoHistory history,
      Transactions transactions,
      HistoryEvents historyEvents,
      OperatorStack operatorStack,
      Reports reports) {
    this.store = store;
    this.history = history;
    this.transactions = transactions;
    this.historyEvents = historyEvents;
    this.operatorStack = operatorStack;
    this.reports = reports;
  }

  @Override
  public boolean isInTransaction() {
    return transactions.isOpen();
  }

  @Override
  public boolean isReplaying() {
    return replaying;
  }

  @Override
  public String label() {
    return operatorStack.undoLabel();
  }

  @Override
  public void enlist(Runnable rollback) {
    transactions.onRollback(rollback);
    // An effect keeps the call from being adjusted, which would make the outside change twice.
    transactions.onCommit(() -> {});
  }

  @Override
  public void whenIdle(Runnable action) {
    transactions.whenIdle(action);
  }

  @Override
  public void onStep(Consumer<Step> listener) {
    history.addListener(
        (label, change, joins) -> {
          if (!replaying) {
            listener.accept(new DocumentStep(label, change, joins));
          }
        });
  }

  private final class DocumentStep implements Step {
    private final String label;
    private final Change change;
    private final boolean joinsLast;
    private final long generation = history.generation();

    DocumentStep(String label, Change change, boolean joinsLast) {
      this.label = label;
      this.change = change;
      this.joinsLast = joinsLast;
    }

    @Override
    public String label() {
      return label;
    }

    @Override
    public boolean joinsLast() {
      return joinsLast;
    }

    @Override
    public void undo() {
      replay("Undo " + label, new Change(change.after(), change.before()));
    }

    @Override
    public void redo() {
      replay(label, change);
    }

    /**
     * An operator may itself have asked the application to undo, so this waits for its transaction.
     * A step of an earlier document does nothing.
     */
    private void replay(String name, Change wanted) {
      transactions.whenIdle(
          () -> {
            if (generation == history.generation()) {
              replaying = true;
              try {
                reports.ifItFails(
                    transactions.outermost(
                        () ->
                            store.replace(
                                Store.DOCUMENT, wanted.applyTo(store.get(Store.DOCUMENT))),
                        made -> historyEvents.pushWithoutCall(name, new Object(), made)));
              } finally {
                replaying = false;
              }
            }
          });
    }
  }
}
