package mortise.wm.call;

import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import mortise.api.operator.Call;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.MainLoop;
import mortise.wm.model.CommandText;
import mortise.wm.transaction.CallTicket;
import mortise.wm.transaction.CommittedCall;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.HistoryListener;
import mortise.wm.transaction.Transactions;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Remembers a call that has committed as the last operation, and announces it to the history's
 * listeners.
 */
public final class CallRecorder {
  private static final Logger COMMANDS = LoggerFactory.getLogger("mortise.commands");

  private final MainLoop loop;
  private final UndoHistory history;
  private final Transactions transactions;
  private final HistoryEvents historyEvents;
  private final LastOperation lastOperation;
  private boolean announcing = true;

  public CallRecorder(
      MainLoop loop,
      UndoHistory history,
      Transactions transactions,
      HistoryEvents historyEvents,
      LastOperation lastOperation) {
    this.loop = loop;
    this.history = history;
    this.transactions = transactions;
    this.historyEvents = historyEvents;
    this.lastOperation = lastOperation;
  }

  /**
   * Runs work whose calls can become the last operation, but are not announced to the listeners.
   */
  void unannounced(Runnable work) {
    announcing = false;
    try {
      work.run();
    } finally {
      announcing = true;
    }
  }

  /**
   * Records a run that has finished.
   *
   * @param before the document before the run's undo step
   * @param changed whether the run made an undo step, which is then the latest one
   */
  void recordFinished(OperatorRun run, Node before, boolean changed) {
    Call ended = run.arguments.toCall(true);
    if (changed || !run.isUtility()) {
      lastOperation.record(run, ended, changed);
    }
    announce(run, ended, ended, stepSince(before, changed));
  }

  /**
   * Like {@link #recordFinished}, for a run that took the place of the last operation.
   *
   * @param adjustment the {@code ed.adjust} call that would do the same. If there is none, the run
   *     is announced as an undo and a new call.
   */
  void recordRerun(
      OperatorRun run,
      LastOperation.Operation replaced,
      Optional<Call> adjustment,
      Node before,
      boolean changed) {
    Call ended = run.arguments.toCall(true);
    lastOperation.record(run, ended, changed);
    Optional<Change> step = stepSince(before, changed);
    for (int undone = 0;
        adjustment.isEmpty() && announcing && undone < replaced.steps();
        undone++) {
      historyEvents.announce(HistoryListener::undoneForRerun);
    }
    announce(run, adjustment.orElse(ended), ended, step);
    transactions.whenIdle(() -> historyEvents.announce(HistoryListener::historyMoved));
  }

  /** Tells the holders of a run's tickets, on the main loop, when all its effects are in place. */
  void announceEnd(OperatorRun run, CompletableFuture<?> done) {
    for (CallTicket ticket : run.tickets) {
      var unused =
          done.whenCompleteAsync(
              (result, failure) -> ticket.ended(failure == null),
              task -> (loop.isCurrent() ? (Executor) Runnable::run : loop).execute(task));
    }
  }

  private Optional<Change> stepSince(Node before, boolean changed) {
    return Optional.of(new Change(before, history.present())).filter(step -> changed);
  }

  private void announce(OperatorRun run, Call call, Call whole, Optional<Change> step) {
    if (run.logged && announcing) {
      Call shown = run.arguments.withoutSecrets(call);
      COMMANDS.debug("{}", CommandText.format(shown));
      run.tickets =
          historyEvents.announceCall(
              new CommittedCall(
                  run.operator,
                  shown,
                  run.arguments.withoutSecrets(whole),
                  run.label,
                  run.replayable,
                  step));
    } else if (announcing && step.isPresent()) {
      historyEvents.announce(listener -> listener.secretStepMade(run.label));
    }
  }
}
