package mortise.wm.call;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import mortise.api.context.Registration;
import mortise.api.operator.Event;
import mortise.api.operator.Modal;
import mortise.api.operator.Result;
import mortise.data.Change;
import mortise.data.Node;
import mortise.data.Store;
import mortise.data.UndoHistory;
import mortise.wm.WindowManager;
import mortise.wm.registry.Owner;
import org.jspecify.annotations.Nullable;

/**
 * The modal runs that are going on. Each gathers its edits in a draft, which becomes one undo step
 * or is taken back.
 */
public final class Modals {
  private final WindowManager host;

  /** Newest first. */
  private final Deque<Entry> running = new ArrayDeque<>();

  public Modals(WindowManager host) {
    this.host = host;
  }

  /** The operators' ids, newest first. */
  public List<String> ids() {
    return running.stream().map(entry -> entry.run.operator.id()).toList();
  }

  /** Offers an event to each run until one uses it. */
  public Outcome dispatch(HostEvent event) {
    // A dialog's fields need the events, also if an older run would use them up.
    for (Entry entry : running.stream().takeWhile(entry -> !entry.isAsking()).toList()) {
      if (running.contains(entry)) {
        Outcome outcome = entry.take(event);
        if (outcome.isUsed()) {
          return outcome;
        }
        host.reports().ifItFails(outcome.done());
      }
    }
    return Outcome.of(Result.PASS_THROUGH);
  }

  /** The dialog on top. */
  public Optional<OpenDialog> dialog() {
    return running.stream()
        .filter(Entry::isAsking)
        .findFirst()
        .map(
            entry -> {
              Run run = entry.run.innermost();
              return new OpenDialog(
                  run.serial,
                  run.dialog.orElseThrow(),
                  run.operator,
                  run.arguments.values().at(OpenDialog.PATH),
                  run.overrides,
                  () -> host.polls().refusalOfDialog(run));
            });
  }

  /**
   * Ends a dialog, unless it has ended. If its operator fails, it stays open with what was typed.
   */
  public void answer(long serial, boolean confirmed) {
    for (Entry entry : List.copyOf(running)) {
      if (entry.isAsking() && entry.run.innermost().serial == serial) {
        if (confirmed) {
          host.reports().ifItFails(entry.take(HostEvent.NONE).done());
        } else {
          entry.cancel();
        }
      }
    }
  }

  public void cancelAll() {
    cancel(entry -> true);
  }

  /** Before the history moves, which would pull the document from under them. */
  public void cancelThoseWithEdits() {
    cancel(entry -> host.history().hasEdits(entry.draft));
  }

  public void cancelThoseOf(Owner owner) {
    cancel(entry -> entry.run.involves(owner));
  }

  void add(Run run, Change change) {
    var entry = new Entry(run, host.history().open());
    host.history().extend(entry.draft, change);
    running.addFirst(entry);
    entry.arm();
  }

  /**
   * Calls a run's {@code cancel} unless that has been done. What this does to the document is
   * dropped.
   */
  void tellCancelled(Run run) {
    Modal modal = run.modal;
    run.modal = null;
    if (modal != null && run.operator.owner().isRunning()) {
      host.reports()
          .ifItFails(
              host.transactions()
                  .outermost(
                      () -> host.performer().cancel(run, modal),
                      change -> host.data().store().replace(Store.DOCUMENT, change.before())));
    }
  }

  private void cancel(Predicate<Entry> which) {
    List.copyOf(running).stream().filter(which).forEach(Entry::cancel);
  }

  private final class Entry {
    private final Run run;
    private final UndoHistory.Draft draft;
    private @Nullable Run timed;
    private Registration tick = () -> {};

    Entry(Run run, UndoHistory.Draft draft) {
      this.run = run;
      this.draft = draft;
    }

    boolean isAsking() {
      return run.innermost().isAsking();
    }

    Outcome take(HostEvent given) {
      Event event = given.in(run.overrides.area(), host.geometry());
      var step =
          new Transactions.Work() {
            Result result = Result.CANCELLED;
            boolean failed = true;

            @Override
            public boolean run() {
              result = host.performer().resume(run, event);
              failed = false;
              return result != Result.CANCELLED;
            }

            @Override
            public void committed(Change change) {
              host.history().extend(draft, change);
              if (result == Result.FINISHED) {
                finish();
              } else {
                arm();
              }
            }

            @Override
            public void dropped() {
              result = Result.CANCELLED;
              if (!failed || !isAsking()) {
                host.transactions().whenIdle(Entry.this::cancel);
              }
            }
          };
      CompletableFuture<?> done = host.transactions().outermost(step);
      host.calls().follow(run, done);
      return new Outcome(step.result, done);
    }

    /** Starts the timer of the run that now takes the events, unless it is going. */
    void arm() {
      Run innermost = run.innermost();
      if (!innermost.equals(timed)) {
        timed = innermost;
        tick.cancel();
        innermost.timer.ifPresent(
            pause ->
                tick =
                    host.clock()
                        .after(
                            pause,
                            () -> {
                              timed = null;
                              host.reports().ifItFails(take(host.input().tick()).done());
                            }));
      }
    }

    void cancel() {
      if (running.remove(this)) {
        tick.cancel();
        tellCancelled(run.innermost());
        host.history().drop(draft);
        host.changed();
      }
    }

    private void finish() {
      running.remove(this);
      tick.cancel();
      boolean changed = host.history().hasEdits(draft);
      Node before = host.history().present();
      host.history().finish(draft, run.label, new Object());
      host.calls().conclude(run, before, changed);
    }
  }
}
