package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.data.Change;
import mortise.data.Node;
import mortise.data.UndoHistory;
import mortise.wm.WindowManager;
import mortise.wm.context.Overrides;
import mortise.wm.journal.Line;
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

  public CompletableFuture<?> run(Call call, Overrides overrides) {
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
          run.replayable = operation.replayable();
          return run;
        };
    return new Attempt(prepare) {
      @Override
      void finished(Run run, Change change) {
        if (operation.changed()) {
          history.dropFuture();
        }
        Node before = history.present();
        history.push(run.label, new Object(), change);
        Call ended = run.arguments.toCall(true);
        host.lastOperation().record(run, ended, !change.isEmpty());
        Optional<Change> step = stepSince(before, !change.isEmpty());
        if (call.equals(operation.call()) && run.replayable) {
          log(run, Call.of("ed.adjust").setAll(edits), ended, step);
        } else {
          if (operation.changed() && logging) {
            host.journal().addUndo();
          }
          log(run, ended, ended, step);
        }
        host.transactions().whenIdle(host.journal()::rewound);
      }

      @Override
      public void dropped() {
        history.jump(position);
      }
    }.launch().done();
  }

  /** Remembers and logs a run whose change, if it made one, is the latest step. */
  void conclude(Run run, Node before, boolean changed) {
    Call ended = run.arguments.toCall(true);
    if (changed || !run.isUtility()) {
      host.lastOperation().record(run, ended, changed);
    }
    log(run, ended, ended, stepSince(before, changed));
  }

  private Optional<Change> stepSince(Node before, boolean changed) {
    return Optional.of(new Change(before, host.history().present())).filter(step -> changed);
  }

  private void log(Run run, Call call, Call whole, Optional<Change> step) {
    if (run.logged && logging) {
      Call open = run.arguments.withoutSecrets(call);
      COMMANDS.info("{}", CommandText.format(open));
      run.line =
          host.journal()
              .add(
                  run.operator,
                  open,
                  run.arguments.withoutSecrets(whole),
                  run.label,
                  run.replayable ? Line.Standing.LIVE : Line.Standing.PATCHED,
                  step);
    } else if (logging && step.isPresent()) {
      host.journal().addSecret(run.label);
    }
  }

  /** Tells the log how a run's line ends. */
  void follow(Run run, CompletableFuture<?> done) {
    run.line.ifPresent(
        line -> {
          var unused =
              done.whenCompleteAsync(
                  (result, failure) -> host.journal().ended(line, failure == null),
                  task ->
                      (host.loop().isCurrent() ? (Executor) Runnable::run : host.loop())
                          .execute(task));
        });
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
      if (started != null) {
        follow(started, done);
      }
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
      Node before = host.history().present();
      host.history().push(run.label, new Object(), change);
      conclude(run, before, !change.isEmpty());
    }
  }
}
