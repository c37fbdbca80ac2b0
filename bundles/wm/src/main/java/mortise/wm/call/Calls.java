package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.Reports;
import mortise.wm.model.Outcome;
import mortise.wm.model.Overrides;
import mortise.wm.transaction.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Runs the user's operator calls. Each call is one transaction, in which the arguments are checked
 * and the operator is polled and run. A call that commits makes at most one undo step, and is
 * announced to the history listeners.
 */
public final class Calls {
  private final Reports reports;
  private final UndoHistory history;
  private final Transactions transactions;
  private final RunFactory runs;
  private final CallRecorder recorder;
  private final OperatorStack operatorStack;
  private final Modals modals;

  public Calls(
      Reports reports,
      UndoHistory history,
      Transactions transactions,
      RunFactory runs,
      CallRecorder recorder,
      OperatorStack operatorStack,
      Modals modals) {
    this.reports = reports;
    this.history = history;
    this.transactions = transactions;
    this.runs = runs;
    this.recorder = recorder;
    this.operatorStack = operatorStack;
    this.modals = modals;
  }

  /**
   * Executes a call as a command does. The result completes when all the call's effects are in
   * place.
   */
  public CompletableFuture<?> run(Call call) {
    return run(call, Overrides.NONE);
  }

  /** Executes a call, and reports to the user if it fails. */
  public void runAndReport(Call call) {
    reports.ifItFails(run(call));
  }

  /**
   * Executes a call that only previews a later one. The history listeners are not told of it, and a
   * failure is not reported.
   */
  public void runUnlogged(Call call) {
    recorder.unannounced(
        () -> {
          var unused = run(call);
        });
  }

  /** Invokes a call as a key or button does. */
  public Outcome invoke(Call call, Overrides overrides, Event event) {
    return new CallTransaction(() -> runs.prepare(call, overrides, Optional.of(event))).launch();
  }

  public CompletableFuture<?> run(Call call, Overrides overrides) {
    return new CallTransaction(() -> runs.prepare(call, overrides, Optional.empty()))
        .launch()
        .done();
  }

  /**
   * Undoes an operation, and executes a call with some edited arguments in its place. If the call
   * fails, the operation's result is restored.
   */
  CompletableFuture<?> rerun(
      LastOperation.Operation operation, Call call, Map<String, Object> edits) {
    modals.cancelThoseWithEdits();
    int position = history.position();
    history.jump(position - operation.steps());
    Supplier<OperatorRun> prepare =
        () -> {
          OperatorRun run = runs.prepare(call, operation.overrides(), Optional.empty());
          run.arguments.edit(edits);
          run.replayable = operation.replayable();
          // If a job fails, the earlier result can only be restored while the transaction is open.
          run.awaitsJobs = true;
          return run;
        };
    return new CallTransaction(prepare) {
      @Override
      void finished(OperatorRun run, Change change) {
        if (operation.steps() > 0) {
          history.discardRedoSteps();
        }
        Node before = history.present();
        history.push(run.label, new Object(), change);
        Optional<Call> adjustment =
            call.equals(operation.call()) && run.replayable
                ? Optional.of(Call.of("ed.adjust").setAll(edits))
                : Optional.empty();
        recorder.recordRerun(run, operation, adjustment, before, !change.isEmpty());
      }

      @Override
      public void dropped() {
        history.jump(position);
      }
    }.launch().done();
  }

  private class CallTransaction implements Transactions.Work {
    private final Supplier<OperatorRun> prepare;
    private @Nullable OperatorRun started;
    private Result result = Result.CANCELLED;

    CallTransaction(Supplier<OperatorRun> prepare) {
      this.prepare = prepare;
    }

    Outcome launch() {
      CompletableFuture<?> done = transactions.outermost(this);
      if (started != null) {
        recorder.announceEnd(started, done);
      }
      return new Outcome(result, done);
    }

    @Override
    public boolean run() {
      started = prepare.get();
      result = operatorStack.start(started);
      return result == Result.FINISHED || result == Result.RUNNING;
    }

    @Override
    public void committed(Change change) {
      if (result == Result.RUNNING) {
        modals.add(requireNonNull(started), change);
      } else {
        finished(requireNonNull(started), change);
      }
    }

    void finished(OperatorRun run, Change change) {
      Node before = history.present();
      history.push(run.label, new Object(), change);
      recorder.recordFinished(run, before, !change.isEmpty());
    }
  }
}
