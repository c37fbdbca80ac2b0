package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.CallResult;
import mortise.api.operator.Event;
import mortise.api.operator.Macro;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Dialog;
import mortise.conventions.CheckedExceptions;
import mortise.data.tree.Store;
import mortise.wm.loop.Reports;
import mortise.wm.model.HostEvent;
import mortise.wm.model.ModalHints;
import mortise.wm.model.Overrides;
import mortise.wm.model.Report;
import mortise.wm.state.Contexts;
import mortise.wm.toolkit.Display;
import mortise.wm.transaction.CallTicket;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;

/** Runs operators, which may call each other. Each runs in a nested transaction of its own. */
public final class OperatorStack {
  private static final int MAX_DEPTH = 64;

  private final Optional<Display> display;
  private final Reports reports;
  private final Store store;
  private final Contexts contexts;
  private final Transactions transactions;
  private final HistoryEvents historyEvents;
  private final RunFactory runs;
  private final Polls polls;
  private final List<OperatorRun> stack = new ArrayList<>();

  private Consumer<OperatorRun> detachedModals = run -> {};

  private final FailureAttribution attribution = new FailureAttribution();
  private JobWaiter jobWaiter = Supplier::get;

  public OperatorStack(
      Optional<Display> display,
      Reports reports,
      Store store,
      Contexts contexts,
      Transactions transactions,
      HistoryEvents historyEvents,
      RunFactory runs,
      Polls polls) {
    this.display = display;
    this.reports = reports;
    this.store = store;
    this.contexts = contexts;
    this.transactions = transactions;
    this.historyEvents = historyEvents;
    this.runs = runs;
    this.polls = polls;
  }

  /**
   * Sets the receiver of modal runs that were started by other code which does not wait for them.
   */
  void onDetachedModal(Consumer<OperatorRun> receiver) {
    detachedModals = receiver;
  }

  /** Sets what waits for the jobs of a call. */
  public void awaitJobsWith(JobWaiter waiter) {
    jobWaiter = waiter;
  }

  /**
   * Notes that a failure's message already names the add-on at fault, so that the operators that it
   * passes through leave it as it is.
   */
  public MortiseException markAttributed(MortiseException failure) {
    return stack.isEmpty() ? failure : attribution.mark(failure);
  }

  /** Returns the number of the outermost running call, or 0 if no call is running. */
  public long outermostSerial() {
    return stack.isEmpty() ? 0 : stack.get(0).serial;
  }

  /** How many operators are running inside each other. */
  public int depth() {
    return stack.size();
  }

  /** The arguments of the running operator. */
  public Arguments arguments() {
    return top().arguments;
  }

  /**
   * Keeps the running call from being announced to the history listeners, such as the Info log. Use
   * this if the call holds a password, or if the calls that it causes are recorded instead.
   */
  public void keepOutOfLog() {
    top().logged = false;
  }

  /**
   * Notes that the outermost running call depends on something that its command text cannot
   * express. A listener that replays calls must then record the call's change instead.
   */
  public void markUnreplayable() {
    if (!stack.isEmpty()) {
      stack.get(0).replayable = false;
    }
  }

  /**
   * Returns a supplier of the tickets for the outermost call that is running now, from the
   * listeners that would replay that call. The supplier gives none until the call has committed.
   */
  public Supplier<List<CallTicket>> replayedTickets() {
    Optional<OperatorRun> outermost = stack.stream().findFirst();
    return () ->
        outermost.stream()
            .flatMap(run -> run.tickets.stream())
            .filter(CallTicket::isReplayed)
            .toList();
  }

  /**
   * The name that the outermost running call's undo step would have; empty if no call is running.
   */
  public String undoLabel() {
    return stack.isEmpty() ? "" : stack.get(0).label;
  }

  /** Gives the running call's undo step a name other than the operator's label. */
  public void nameUndoStep(String label) {
    top().label = label;
  }

  /**
   * Defers an error message until the running operator has ended. Returns false if no operator is
   * running.
   */
  public boolean holdError(String message) {
    return !stack.isEmpty() && top().errors.add(message);
  }

  /** Runs a call from an add-on's code. */
  public Result nested(Call call, Overrides overrides, boolean interactive) {
    Optional<OperatorRun> caller = stack.isEmpty() ? Optional.empty() : Optional.of(top());
    OperatorRun run =
        runs.prepare(
            call,
            overrides,
            interactive
                ? caller.flatMap(outer -> outer.event).or(() -> Optional.of(HostEvent.NONE))
                : Optional.empty());
    return startNested(run, caller);
  }

  /** Runs a call from an add-on's code together with its jobs, and collects what it prints. */
  public CallResult runToEnd(Call call, Overrides overrides) {
    OperatorRun run = runs.prepare(call, overrides, Optional.empty());
    run.awaitsJobs = true;
    List<String> printed = Collections.synchronizedList(new ArrayList<>());
    Result result =
        reports.printingTo(
            printed::add, () -> startNested(run, stack.stream().reduce((outer, inner) -> inner)));
    return new EndedCall(call.operator(), result, run.args(), List.copyOf(printed));
  }

  private Result startNested(OperatorRun run, Optional<OperatorRun> caller) {
    if (!historyEvents.canReplay(run.operator)) {
      markUnreplayable();
    }
    Result result = start(run);
    if (result == Result.RUNNING) {
      caller
          .filter(outer -> outer.starting && !outer.isModal())
          .ifPresentOrElse(
              outer -> outer.inner = run,
              () -> transactions.onCommit(() -> detachedModals.accept(run)));
    }
    return result;
  }

  public Result startModal(Modal modal) {
    if (stack.isEmpty() || !top().starting || top().isModal()) {
      throw new MortiseException("A modal run starts in an operator's invoke, and only once.");
    }
    OperatorRun run = top();
    run.timerInterval = modal.timer().map(Clock::requireInterval);
    run.modal = modal;
    transactions.onRollback(() -> transactions.whenIdle(() -> notifyCancelled(run)));
    return Result.RUNNING;
  }

  /** Changes what the running operator's modal run shows. */
  public void changeHints(UnaryOperator<ModalHints> change) {
    if (stack.isEmpty()) {
      throw new MortiseException(
          "Only a modal run has a status text and a pointer shape. Set them in its invoke or modal.");
    }
    top().hints = change.apply(top().hints);
  }

  public Result showDialog(Dialog dialog) {
    if (stack.isEmpty() || top().event.isEmpty() || !top().starting || top().isModal()) {
      throw new MortiseException("A dialog is shown from an operator's invoke, and only once.");
    }
    OperatorRun run = top();
    run.arguments.requireSearchable(dialog.searchedArgument());
    if (display.isEmpty()) {
      return CheckedExceptions.letPass(
          () -> run.operator.instance().execute(run.context, run.args()));
    }
    run.dialog = Optional.of(dialog);
    return startModal(
        (context, event) -> {
          requirePollPasses(run);
          return run.operator.instance().execute(context, run.args());
        });
  }

  /**
   * Polls the operator, and then invokes or executes it. If an interactive call in a window lacks a
   * required argument, a dialog asks for the arguments first.
   */
  Result start(OperatorRun run) {
    boolean needsDialog =
        run.event.isPresent()
            && display.isPresent()
            && run.arguments
                .firstMissing()
                .filter(property -> !property.has(PropertyInfo.Flag.HIDDEN))
                .isPresent();
    if (stack.size() == MAX_DEPTH) {
      throw attribution.mark(
          new MortiseException(
              "Operators call each other more than "
                  + MAX_DEPTH
                  + " deep: "
                  + describeCycle()
                  + "."));
    }
    if (!needsDialog) {
      requirePollPasses(run);
    }
    return runOnStack(
        run,
        EnumSet.of(Result.FINISHED, Result.RUNNING),
        () -> {
          Operator code = run.operator.instance();
          Result result =
              requireNonNull(
                  needsDialog
                      ? showDialog(Dialog.ofArguments())
                      : code instanceof Macro
                          ? MacroSteps.runRemaining(run, runs, this::start)
                          : run.event.isPresent()
                              ? code.invoke(run.context, run.args(), run.event.get())
                              : code.execute(run.context, run.args()),
                  "it returned null");
          run.starting = false;
          if (result == Result.RUNNING && !run.isModal()) {
            throw new MortiseException("It returned RUNNING with no call of context.startModal.");
          }
          return result != Result.FINISHED ? result : run.isModal() ? Result.RUNNING : finish(run);
        });
  }

  /** Gives a modal run an event. */
  Result resume(OperatorRun run, Event event) {
    return runOnStack(
        run,
        EnumSet.complementOf(EnumSet.of(Result.CANCELLED)),
        () -> {
          run.event = Optional.of(event);
          Result result =
              run.modal != null
                  ? requireNonNull(run.modal.modal(run.context, event), "it returned null")
                  : resume(requireNonNull(run.inner), event);
          if (result == Result.FINISHED
              && run.modal == null
              && run.operator.instance() instanceof Macro) {
            result = MacroSteps.runRemaining(run, runs, this::start);
          }
          return result == Result.FINISHED
              ? finish(run)
              : result == Result.PASS_THROUGH && !run.isModal() ? Result.CANCELLED : result;
        });
  }

  /**
   * Calls {@link Modal#cancel} for a run, at most once. Any changes that it makes to the document
   * are discarded.
   */
  void notifyCancelled(OperatorRun run) {
    Modal modal = run.modal;
    run.modal = null;
    if (modal != null && run.operator.owner().isRunning()) {
      Callable<Result> cancel =
          () -> {
            modal.cancel(run.context);
            return Result.FINISHED;
          };
      reports.ifItFails(
          transactions.outermost(
              () -> runOnStack(run, EnumSet.of(Result.FINISHED), cancel),
              change -> store.replace(Store.DOCUMENT, change.before())));
    }
  }

  private void requirePollPasses(OperatorRun run) {
    run.arguments.begin();
    Optional<String> refusal = polls.refusal(run);
    if (refusal.isPresent()) {
      throw new MortiseException("Cannot run " + run.operator.id() + ": " + refusal.get());
    }
  }

  private Result finish(OperatorRun run) {
    Optional<String> failed = polls.firstFailedCondition(run, Operator::postconditions);
    if (failed.isPresent()) {
      throw new MortiseException(
          "A postcondition does not hold, so nothing was changed: " + failed.get());
    }
    run.modal = null;
    run.inner = null;
    return Result.FINISHED;
  }

  private Result runOnStack(OperatorRun run, Set<Result> committing, Callable<Result> code) {
    var result = new AtomicReference<>(Result.CANCELLED);
    stack.add(run);
    try {
      contexts.within(
          run.overrides,
          () ->
              transactions.nested(
                  () -> {
                    Supplier<Result> own = () -> CheckedExceptions.letPass(code);
                    result.set(
                        run.operator.call(
                            run.awaitsJobs ? () -> jobWaiter.finishWithJobs(own) : own));
                    return committing.contains(result.get());
                  }));
      if (result.get() == Result.CANCELLED && !run.errors.isEmpty()) {
        throw new MortiseException(run.errors.remove(run.errors.size() - 1));
      }
      return requireNonNull(result.get());
    } catch (Throwable thrown) {
      throw attribution.of(run.operator, thrown);
    } finally {
      stack.remove(stack.size() - 1);
      if (stack.isEmpty()) {
        attribution.clear();
      }
      run.errors.forEach(message -> reports.show(Report.Level.ERROR, message));
      run.errors.clear();
    }
  }

  /** Lists the running operators, up to the first one that is repeated. */
  private String describeCycle() {
    var ids = new ArrayList<String>();
    for (OperatorRun run : stack) {
      boolean again = ids.contains(run.operator.id());
      ids.add(run.operator.id());
      if (again) {
        break;
      }
    }
    return String.join(" -> ", ids) + " -> and so on";
  }

  private OperatorRun top() {
    return stack.get(stack.size() - 1);
  }
}
