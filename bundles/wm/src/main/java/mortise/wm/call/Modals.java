package mortise.wm.call;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import mortise.api.context.Registration;
import mortise.api.operator.Event;
import mortise.api.operator.Result;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.UndoHistory;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;
import mortise.wm.model.Chord;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.registry.Owner;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.Transactions;
import mortise.wm.window.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * The modal runs that are going on. Each gathers its edits in a draft, which becomes one undo step
 * or is taken back.
 */
public final class Modals {
  private final Redraws redraws;
  private final Reports reports;
  private final UndoHistory history;
  private final Transactions transactions;
  private final Clock clock;
  private final Geometry geometry;
  private final Polls polls;
  private final CallRecorder recorder;
  private final OperatorStack operatorStack;
  private final Pointer pointer;

  /** Newest first. */
  private final Deque<Entry> running = new ArrayDeque<>();

  public Modals(
      Redraws redraws,
      Reports reports,
      UndoHistory history,
      Transactions transactions,
      Clock clock,
      Geometry geometry,
      Polls polls,
      CallRecorder recorder,
      OperatorStack operatorStack,
      Pointer pointer) {
    this.redraws = redraws;
    this.reports = reports;
    this.history = history;
    this.transactions = transactions;
    this.clock = clock;
    this.geometry = geometry;
    this.polls = polls;
    this.recorder = recorder;
    this.operatorStack = operatorStack;
    this.pointer = pointer;
    operatorStack.onDetachedModal(run -> add(run, new Change(Node.EMPTY, Node.EMPTY)));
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
        reports.ifItFails(outcome.done());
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
              OperatorRun run = entry.run.innermost();
              return new OpenDialog(
                  run.serial,
                  run.dialog.orElseThrow(),
                  run.operator,
                  run.arguments.values().at(OpenDialog.PATH),
                  run.overrides,
                  () -> polls.refusalOfDialog(run));
            });
  }

  /**
   * Ends a dialog, unless it has ended. If its operator fails, it stays open with what was typed.
   */
  public void answer(long serial, boolean confirmed) {
    for (Entry entry : List.copyOf(running)) {
      if (entry.isAsking() && entry.run.innermost().serial == serial) {
        if (confirmed) {
          reports.ifItFails(entry.take(HostEvent.NONE).done());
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
    cancel(entry -> history.hasEdits(entry.draft));
  }

  public void cancelThoseOf(Owner owner) {
    cancel(entry -> entry.run.involves(owner));
  }

  void add(OperatorRun run, Change change) {
    var entry = new Entry(run, history.open());
    history.extend(entry.draft, change);
    running.addFirst(entry);
    entry.arm();
  }

  private void cancel(Predicate<Entry> which) {
    List.copyOf(running).stream().filter(which).forEach(Entry::cancel);
  }

  private final class Entry {
    private final OperatorRun run;
    private final UndoHistory.Draft draft;
    private @Nullable OperatorRun timed;
    private Registration tick = () -> {};

    Entry(OperatorRun run, UndoHistory.Draft draft) {
      this.run = run;
      this.draft = draft;
    }

    boolean isAsking() {
      return run.innermost().isAsking();
    }

    Outcome take(HostEvent given) {
      Event event = given.in(run.overrides.area(), geometry::mainRegionOf);
      var step =
          new Transactions.Work() {
            Result result = Result.CANCELLED;
            boolean failed = true;

            @Override
            public boolean run() {
              result = operatorStack.resume(run, event);
              failed = false;
              return result != Result.CANCELLED;
            }

            @Override
            public void committed(Change change) {
              history.extend(draft, change);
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
                transactions.whenIdle(Entry.this::cancel);
              }
            }
          };
      CompletableFuture<?> done = transactions.outermost(step);
      recorder.announceEnd(run, done);
      return new Outcome(step.result, done);
    }

    /** Starts the timer of the run that now takes the events, unless it is going. */
    void arm() {
      OperatorRun innermost = run.innermost();
      if (!innermost.equals(timed)) {
        timed = innermost;
        tick.cancel();
        innermost.timer.ifPresent(
            pause ->
                tick =
                    clock.after(
                        pause,
                        () -> {
                          timed = null;
                          reports.ifItFails(
                              take(pointer.event(Event.Type.TIMER, Chord.NONE)).done());
                        }));
      }
    }

    void cancel() {
      if (running.remove(this)) {
        tick.cancel();
        operatorStack.tellCancelled(run.innermost());
        history.drop(draft);
        redraws.request();
      }
    }

    private void finish() {
      running.remove(this);
      tick.cancel();
      boolean changed = history.hasEdits(draft);
      Node before = history.present();
      history.finish(draft, run.label, new Object());
      recorder.recordFinished(run, before, changed);
    }
  }
}
