package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Macro;
import mortise.api.operator.Modal;
import mortise.api.operator.Operator;
import mortise.api.operator.Result;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Dialog;
import mortise.data.tree.Store;
import mortise.wm.loop.Reports;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Overrides;
import mortise.wm.model.Report;
import mortise.wm.state.Contexts;
import mortise.wm.toolkit.Display;
import mortise.wm.transaction.CallTicket;
import mortise.wm.transaction.Clock;
import mortise.wm.transaction.HistoryEvents;
import mortise.wm.transaction.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Runs operators' code, one inside another, each in a transaction of its own within the open one.
 */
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

  /** The failure on its way out that already says whose it is. */
  private @Nullable MortiseException named;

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

  /** Sets what takes over a modal run that another operator has started and does not wait for. */
  void onDetachedModal(Consumer<OperatorRun> taker) {
    detachedModals = taker;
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
   * Keeps the running call out of the log: it holds a password, or what it sets off is logged in
   * its place.
   */
  public void keepOutOfLog() {
    top().logged = false;
  }

  /**
   * Notes that the outermost running call depends on something that its line cannot say. The log
   * then keeps its change too.
   */
  public void markUnreplayable() {
    if (!stack.isEmpty()) {
      stack.get(0).replayable = false;
    }
  }

  /**
   * Gives, whenever it is asked later, the tickets of the listeners that would replay the call
   * which is the outermost one now. There are none until that call has committed.
   */
  public Supplier<List<CallTicket>> replayedTickets() {
    Optional<OperatorRun> outermost = stack.stream().findFirst();
    return () ->
        outermost.stream()
            .flatMap(run -> run.tickets.stream())
            .filter(CallTicket::isReplayed)
            .toList();
  }

  /** Gives the running call's undo step a name other than the operator's label. */
  public void nameUndoStep(String label) {
    top().label = label;
  }

  /** Keeps an error until the running operator has ended, if there is one. */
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
    if (!historyEvents.canReplay(run.operator)) {
      markUnreplayable();
    }
    Result result = start(run);
    if (result == Result.RUNNING) {
      caller
          .filter(outer -> outer.starting && !outer.isWaiting())
          .ifPresentOrElse(
              outer -> outer.inner = run,
              () -> transactions.onCommit(() -> detachedModals.accept(run)));
    }
    return result;
  }

  public Result startModal(Modal modal) {
    if (stack.isEmpty() || !top().starting || top().isWaiting()) {
      throw new MortiseException("A modal run starts in an operator's invoke, and only once.");
    }
    OperatorRun run = top();
    run.timer = modal.timer().map(Clock::requirePause);
    run.modal = modal;
    transactions.onRollback(() -> transactions.whenIdle(() -> tellCancelled(run)));
    return Result.RUNNING;
  }

  public Result showDialog(Dialog dialog) {
    if (stack.isEmpty() || top().event.isEmpty() || !top().starting || top().isWaiting()) {
      throw new MortiseException("A dialog is shown from an operator's invoke, and only once.");
    }
    OperatorRun run = top();
    if (display.isEmpty()) {
      return run.operator.instance().execute(run.context, run.args());
    }
    run.dialog = Optional.of(dialog);
    return startModal(
        (context, event) -> {
          requirePollPasses(run);
          return run.operator.instance().execute(context, run.args());
        });
  }

  /**
   * Polls, and then invokes or executes. The window asks for required arguments that are missing.
   */
  Result start(OperatorRun run) {
    boolean asks =
        run.event.isPresent()
            && display.isPresent()
            && run.arguments
                .lacking()
                .filter(property -> !property.has(PropertyInfo.Flag.HIDDEN))
                .isPresent();
    if (stack.size() == MAX_DEPTH) {
      throw name(
          new MortiseException(
              "Operators call each other more than " + MAX_DEPTH + " deep: " + chain() + "."));
    }
    if (!asks) {
      requirePollPasses(run);
    }
    return inside(
        run,
        EnumSet.of(Result.FINISHED, Result.RUNNING),
        () -> {
          Operator code = run.operator.instance();
          Result result =
              requireNonNull(
                  asks
                      ? showDialog(Dialog.ofArguments())
                      : code instanceof Macro
                          ? runMacroSteps(run)
                          : run.event.isPresent()
                              ? code.invoke(run.context, run.args(), run.event.get())
                              : code.execute(run.context, run.args()),
                  "it returned null");
          run.starting = false;
          if (result == Result.RUNNING && !run.isWaiting()) {
            throw new MortiseException("It returned RUNNING with no call of context.startModal.");
          }
          return result != Result.FINISHED
              ? result
              : run.isWaiting() ? Result.RUNNING : finish(run);
        });
  }

  /** Gives a modal run an event. */
  Result resume(OperatorRun run, Event event) {
    return inside(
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
            result = runMacroSteps(run);
          }
          return result == Result.FINISHED
              ? finish(run)
              : result == Result.PASS_THROUGH && !run.isWaiting() ? Result.CANCELLED : result;
        });
  }

  /**
   * Calls the {@code cancel} of a run's modal, at most once. Its changes to the document are
   * dropped.
   */
  void tellCancelled(OperatorRun run) {
    Modal modal = run.modal;
    run.modal = null;
    if (modal != null && run.operator.owner().isRunning()) {
      Supplier<Result> cancel =
          () -> {
            modal.cancel(run.context);
            return Result.FINISHED;
          };
      reports.ifItFails(
          transactions.outermost(
              () -> inside(run, EnumSet.of(Result.FINISHED), cancel),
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

  /** Runs a macro's steps until one goes modal, or all are done. */
  private Result runMacroSteps(OperatorRun macro) {
    List<Map.Entry<String, Call>> steps = List.copyOf(MacroSteps.of(macro.operator).entrySet());
    while (macro.stepsDone < steps.size()) {
      String key = steps.get(macro.stepsDone).getKey();
      OperatorRun step = macro.inner;
      if (step == null) {
        step =
            runs.prepare(
                MacroSteps.complete(
                    key, steps.get(macro.stepsDone).getValue(), macro.arguments.forwarded()),
                macro.overrides,
                macro.event);
        Result result = start(step);
        if (result != Result.FINISHED) {
          macro.inner = result == Result.RUNNING ? step : null;
          return result;
        }
      }
      macro.arguments.recordStep(key, step.arguments);
      macro.inner = null;
      macro.stepsDone++;
    }
    return Result.FINISHED;
  }

  private Result finish(OperatorRun run) {
    Optional<String> broken = polls.firstBroken(run, Operator::postconditions);
    if (broken.isPresent()) {
      throw new MortiseException(
          "A postcondition does not hold, so nothing was changed: " + broken.get());
    }
    run.modal = null;
    run.inner = null;
    return Result.FINISHED;
  }

  private Result inside(OperatorRun run, Set<Result> keeping, Supplier<Result> code) {
    var result = new AtomicReference<>(Result.CANCELLED);
    stack.add(run);
    try {
      contexts.within(
          run.overrides,
          () ->
              transactions.nested(
                  () -> {
                    result.set(code.get());
                    return keeping.contains(result.get());
                  }));
      if (result.get() == Result.CANCELLED && !run.errors.isEmpty()) {
        throw new MortiseException(run.errors.remove(run.errors.size() - 1));
      }
      return requireNonNull(result.get());
    } catch (Throwable thrown) {
      throw attribute(run, thrown);
    } finally {
      stack.remove(stack.size() - 1);
      named = stack.isEmpty() ? null : named;
      run.errors.forEach(message -> reports.show(Report.Level.ERROR, message));
      run.errors.clear();
    }
  }

  /**
   * A failure is named after the innermost add-on that it passes. The host's own messages need no
   * name.
   */
  private MortiseException attribute(OperatorRun run, Throwable thrown) {
    if (!(thrown instanceof MortiseException known)) {
      return name(run.operator.fault(thrown));
    }
    return known.equals(named) || run.operator.owner().builtIn()
        ? known
        : name(
            new MortiseException(
                run.operator.id() + " of " + run.operator.owner() + ": " + known.getMessage(),
                known));
  }

  private MortiseException name(MortiseException failure) {
    named = failure;
    return failure;
  }

  /** The running operators, up to the first that comes again. */
  private String chain() {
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
