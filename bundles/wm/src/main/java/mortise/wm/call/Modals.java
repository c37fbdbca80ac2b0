package mortise.wm.call;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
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
import mortise.wm.model.ModalHints;
import mortise.wm.model.Outcome;
import mortise.wm.registry.Owner;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.Transactions;
import mortise.wm.window.Geometry;
import org.jspecify.annotations.Nullable;

/**
 * The modal runs in progress. Each collects its edits in a draft, which becomes one undo step if
 * the run finishes and is discarded if it is cancelled.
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

  /** The runs in progress, newest first. */
  private final Deque<ModalRun> running = new ArrayDeque<>();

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

  /** Returns the ids of the runs' operators, newest first. */
  public List<String> ids() {
    return running.stream().map(modal -> modal.run.operator.id()).toList();
  }

  /** Returns the status text and pointer shape of the newest runs that give them. */
  public ModalHints hints() {
    return running.stream()
        .map(modal -> modal.run.shownHints())
        .reduce(ModalHints.NONE, ModalHints::orElse);
  }

  /**
   * Offers an event to each run until one uses it. A run that has seen a press gets its release in
   * any case, even if a run that the press began has used it.
   */
  public Outcome dispatch(HostEvent event) {
    Outcome outcome = offerInTurn(event);
    if (event.type() == Event.Type.RELEASE) {
      for (ModalRun modal : List.copyOf(running)) {
        if (running.contains(modal)
            && modal.heldKeys.contains(event.key())
            && !modal.showsDialog()) {
          reports.ifItFails(modal.handle(event).done());
        }
      }
    }
    return outcome;
  }

  private Outcome offerInTurn(HostEvent event) {
    // Runs that are older than an open dialog get no events, because the dialog's fields need them.
    for (ModalRun modal : running.stream().takeWhile(modal -> !modal.showsDialog()).toList()) {
      if (running.contains(modal)) {
        Outcome outcome = modal.handle(event);
        if (outcome.isUsed()) {
          return outcome;
        }
        reports.ifItFails(outcome.done());
      }
    }
    return Outcome.of(Result.PASS_THROUGH);
  }

  /** Returns the newest open dialog. */
  public Optional<OpenDialog> dialog() {
    return running.stream()
        .filter(ModalRun::showsDialog)
        .findFirst()
        .map(
            modal -> {
              OperatorRun run = modal.run.innermost();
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
   * Confirms or cancels a dialog, if it is still open. If its operator fails, the dialog stays open
   * with what was typed.
   */
  public void answer(long serial, boolean confirmed) {
    for (ModalRun modal : List.copyOf(running)) {
      if (modal.showsDialog() && modal.run.innermost().serial == serial) {
        if (confirmed) {
          reports.ifItFails(modal.handle(HostEvent.NONE).done());
        } else {
          modal.cancel();
        }
      }
    }
  }

  public void cancelAll() {
    cancel(modal -> true);
  }

  /**
   * Cancels the runs that have edited the document. Call this before an undo or redo, which would
   * discard their edits.
   */
  public void cancelThoseWithEdits() {
    cancel(modal -> history.hasEdits(modal.draft));
  }

  public void cancelThoseOf(Owner owner) {
    cancel(modal -> modal.run.involves(owner));
  }

  void add(OperatorRun run, Change change) {
    var modal = new ModalRun(run, history.open());
    history.extend(modal.draft, change);
    running.addFirst(modal);
    modal.startTimer();
  }

  private void cancel(Predicate<ModalRun> which) {
    List.copyOf(running).stream().filter(which).forEach(ModalRun::cancel);
  }

  private final class ModalRun {
    private final OperatorRun run;
    private final UndoHistory.Draft draft;
    private final Set<String> heldKeys = new HashSet<>();
    private @Nullable OperatorRun timerOwner;
    private Registration nextTick = () -> {};

    ModalRun(OperatorRun run, UndoHistory.Draft draft) {
      this.run = run;
      this.draft = draft;
    }

    boolean showsDialog() {
      return run.innermost().showsDialog();
    }

    Outcome handle(HostEvent given) {
      Event event = given.in(run.overrides.area(), geometry::mainRegionOf);
      if (event.type() == Event.Type.PRESS) {
        heldKeys.add(event.key());
      } else if (event.type() == Event.Type.RELEASE) {
        heldKeys.remove(event.key());
      }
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
                startTimer();
              }
            }

            @Override
            public void dropped() {
              result = Result.CANCELLED;
              if (!failed || !showsDialog()) {
                transactions.whenIdle(ModalRun.this::cancel);
              }
            }
          };
      CompletableFuture<?> done = transactions.outermost(step);
      recorder.announceEnd(run, done);
      return new Outcome(step.result, done);
    }

    /**
     * Starts the timer of the innermost run, which receives the events, unless that timer is
     * already running.
     */
    void startTimer() {
      OperatorRun innermost = run.innermost();
      if (!innermost.equals(timerOwner)) {
        timerOwner = innermost;
        nextTick.cancel();
        innermost.timerInterval.ifPresent(
            interval ->
                nextTick =
                    clock.after(
                        interval,
                        () -> {
                          timerOwner = null;
                          reports.ifItFails(
                              handle(pointer.event(Event.Type.TIMER, Chord.NONE)).done());
                        }));
      }
    }

    void cancel() {
      if (running.remove(this)) {
        nextTick.cancel();
        operatorStack.notifyCancelled(run.innermost());
        history.drop(draft);
        redraws.request();
      }
    }

    private void finish() {
      running.remove(this);
      nextTick.cancel();
      boolean changed = history.hasEdits(draft);
      Node before = history.present();
      history.finish(draft, run.label, new Object());
      recorder.recordFinished(run, before, changed);
    }
  }
}
