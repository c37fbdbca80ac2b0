package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.data.Change;
import mortise.data.UndoHistory;
import mortise.wm.WindowManager;
import mortise.wm.context.Overrides;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Runs the user's calls: resolve arguments, poll, perform, commit or roll back, push one step, log.
 */
public final class Calls {
  private static final Logger COMMANDS = LoggerFactory.getLogger("mortise.commands");

  private final WindowManager host;
  private boolean logging = true;

  public Calls(WindowManager host) {
    this.host = host;
  }

  /** Executes a call as a command does. The result comes once all its effects are in place. */
  public CompletableFuture<?> run(Call call) {
    return run(call, Overrides.NONE);
  }

  /** Executes a call for the user of the window, who is told if it fails. */
  public void runAndReport(Call call) {
    host.reports().ifItFails(run(call));
  }

  /** Executes a call that is only on the way to another, with no line in the log and no report. */
  public void runUnlogged(Call call) {
    logging = false;
    try {
      var unused = run(call);
    } finally {
      logging = true;
    }
  }

  /** Invokes a call as a key or button does. */
  Outcome invoke(Call call, Overrides overrides, Event event) {
    return new Attempt(() -> host.performer().prepare(call, overrides, Optional.of(event)))
        .launch();
  }

  CompletableFuture<?> run(Call call, Overrides overrides) {
    return new Attempt(() -> host.performer().prepare(call, overrides, Optional.empty()))
        .launch()
        .done();
  }

  /**
   * Executes a call with some values changed, in place of its result. If that fails, the result
   * stays.
   */
  CompletableFuture<?> rerun(
      LastOperation.Operation operation, Call call, Map<String, Object> edits) {
    UndoHistory history = host.history();
    host.modals().cancelThoseWithEdits();
    int position = history.position();
    history.jump(operation.changed() ? position - 1 : position);
    Supplier<Run> prepare =
        () -> {
          Run run = host.performer().prepare(call, operation.overrides(), Optional.empty());
          run.arguments.edit(edits);
          return run;
        };
    return new Attempt(prepare) {
      @Override
      void finished(Run run, Change change) {
        if (operation.changed()) {
          history.dropFuture();
        }
        history.push(run.label, new Object(), change);
        Call ended = run.arguments.toCall(true);
        host.lastOperation().record(run, ended, !change.isEmpty());
        if (call.equals(operation.call())) {
          log(run, Call.of("ed.adjust").setAll(edits));
        } else {
          if (operation.changed()) {
            log(run, Call.of("ed.undo"));
          }
          log(run, ended);
        }
      }

      @Override
      public void dropped() {
        history.jump(position);
      }
    }.launch().done();
  }

  /** Remembers and logs a run whose change, if it made one, is the latest step. */
  void conclude(Run run, boolean changed) {
    Call ended = run.arguments.toCall(true);
    if (changed || !run.isUtility()) {
      host.lastOperation().record(run, ended, changed);
    }
    log(run, ended);
  }

  private void log(Run run, Call call) {
    if (run.logged && logging) {
      COMMANDS.info("{}", CommandText.format(run.arguments.withoutSecrets(call)));
    }
  }

  private class Attempt implements Transactions.Work {
    private final Supplier<Run> prepare;
    private @Nullable Run started;
    private Result result = Result.CANCELLED;

    Attempt(Supplier<Run> prepare) {
      this.prepare = prepare;
    }

    Outcome launch() {
      CompletableFuture<?> done = host.transactions().outermost(this);
      return new Outcome(result, done);
    }

    @Override
    public boolean run() {
      started = prepare.get();
      result = host.performer().start(started);
      return result == Result.FINISHED || result == Result.RUNNING;
    }

    @Override
    public void committed(Change change) {
      if (result == Result.RUNNING) {
        host.modals().add(requireNonNull(started), change);
      } else {
        finished(requireNonNull(started), change);
      }
    }

    void finished(Run run, Change change) {
      host.history().push(run.label, new Object(), change);
      conclude(run, !change.isEmpty());
    }
  }
}
