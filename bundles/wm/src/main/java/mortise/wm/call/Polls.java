package mortise.wm.call;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Condition;
import mortise.api.operator.Operator;
import mortise.api.operator.Poll;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.data.property.PathTarget;
import mortise.data.property.PathWalker;
import mortise.data.property.PropertyCell;
import mortise.data.tree.Store;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Overrides;
import mortise.wm.model.Widget;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;

/** Asks operators about calls without running them. */
public final class Polls {
  private final Registry registry;
  private final Store store;
  private final Contexts contexts;
  private final RunFactory runs;

  public Polls(Registry registry, Store store, Contexts contexts, RunFactory runs) {
    this.registry = registry;
    this.store = store;
    this.contexts = contexts;
    this.runs = runs;
  }

  /**
   * Returns the reason why a call cannot run now; empty if it can. A required argument that is
   * still missing does not count as a reason.
   */
  public Optional<String> refusal(Call call, Overrides overrides, boolean interactive) {
    return prepareAndAsk(
        call, overrides, interactive, this::refusal, fault -> Optional.of(fault.getMessage()));
  }

  /**
   * What an operator says about a button for a call.
   *
   * @param refusal like {@link #refusal}, and it also says whether the call is invalid or its poll
   *     threw
   * @param description the button's tooltip
   */
  public record ButtonState(Optional<Widget.Refusal> refusal, String description) {}

  /** Asks an operator about a button that is being drawn. */
  public ButtonState stateOfButton(Call call) {
    return prepareAndAsk(
        call,
        contexts.ambient(),
        true,
        run ->
            new ButtonState(
                ask(
                    run,
                    same -> refusal(same).map(reason -> new Widget.Refusal(reason, false)),
                    Polls::refusalFor),
                ask(run, this::descriptionOf, fault -> "")),
        fault -> new ButtonState(refusalFor(fault), ""));
  }

  /** Returns what is wrong with a call's operator id or arguments, without polling the operator. */
  public Optional<String> flawOf(Call call) {
    return prepareAndAsk(
        call,
        contexts.ambient(),
        true,
        run -> Optional.empty(),
        fault -> Optional.of(fault.getMessage()));
  }

  /** The items that an enum argument of a call could have. */
  public List<EnumItem> choices(Call call, String argument) {
    OperatorRun run = runs.prepare(call, contexts.ambient(), Optional.of(HostEvent.NONE));
    PropertyCell cell =
        PathWalker.resolve(PathTarget.membersOf(run.arguments.values()), argument).cell(argument);
    if (cell.property().kind() != PropertyInfo.Kind.ENUM) {
      throw new MortiseException(
          "The argument " + Messages.quote(argument) + " of " + call.operator() + " is no enum.");
    }
    return cell.choices();
  }

  /** Returns a poll result that refuses for the given reason, or passes if there is none. */
  public static Poll toPoll(Optional<String> refusal) {
    return Poll.require(refusal.isEmpty(), refusal.orElse(""));
  }

  Optional<String> refusalOfDialog(OperatorRun run) {
    try {
      return run.arguments
          .firstMissing()
          .map(property -> property.label() + " is needed.")
          .or(() -> refusal(run));
    } catch (MortiseException fault) {
      registry.reportOnce(run.operator, fault);
      return Optional.of(fault.getMessage());
    }
  }

  Optional<String> refusal(OperatorRun run) {
    Optional<String> own =
        firstFailedCondition(
            run,
            code -> {
              var conditions = new ArrayList<Condition>(code.preconditions());
              conditions.add(code::poll);
              return conditions;
            });
    return own.or(() -> refusalOfFirstStep(run));
  }

  /** Checks an operator's conditions in order, and returns the reason of the first that fails. */
  Optional<String> firstFailedCondition(
      OperatorRun run, Function<Operator, List<Condition>> conditions) {
    return runReadOnly(
        run,
        code -> {
          for (Condition condition : conditions.apply(code)) {
            Poll answer =
                requireNonNull(condition.check(run.context, run.args()), "a poll returned null");
            if (answer.refusal().isPresent()) {
              return answer.refusal();
            }
          }
          return Optional.empty();
        });
  }

  private static Optional<Widget.Refusal> refusalFor(MortiseException fault) {
    return Optional.of(new Widget.Refusal(fault.getMessage(), true));
  }

  private String descriptionOf(OperatorRun run) {
    return runReadOnly(
        run,
        code -> code.description(run.context, run.args()).orElse(run.operator.text("description")));
  }

  private Optional<String> refusalOfFirstStep(OperatorRun run) {
    Map<String, Call> steps = MacroSteps.of(run.operator);
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    Map.Entry<String, Call> step = steps.entrySet().iterator().next();
    Call first = MacroSteps.complete(step.getKey(), step.getValue(), run.arguments.forwarded());
    // A first step that is itself a macro is not polled, because a macro may start with itself.
    return isMacro(first) ? Optional.empty() : refusal(first, run.overrides, run.event.isPresent());
  }

  private boolean isMacro(Call call) {
    return registry
        .find(Role.OPERATOR, call.operator())
        .filter(operator -> !MacroSteps.of(operator).isEmpty())
        .isPresent();
  }

  /** Runs an operator's code with the run's overrides, and forbids it to write. */
  private <T> T runReadOnly(OperatorRun run, Function<Operator, T> question) {
    return contexts.within(run.overrides, () -> store.reading(() -> run.operator.use(question)));
  }

  private <T> T prepareAndAsk(
      Call call,
      Overrides overrides,
      boolean interactive,
      Function<OperatorRun, T> question,
      Function<MortiseException, T> otherwise) {
    return store.reading(
        () -> {
          OperatorRun run;
          try {
            run =
                runs.prepare(
                    call, overrides, interactive ? Optional.of(HostEvent.NONE) : Optional.empty());
          } catch (MortiseException wrongCall) {
            return otherwise.apply(wrongCall);
          }
          return ask(run, question, otherwise);
        });
  }

  private <T> T ask(
      OperatorRun run, Function<OperatorRun, T> question, Function<MortiseException, T> otherwise) {
    try {
      return question.apply(run);
    } catch (MortiseException fault) {
      registry.reportOnce(run.operator, fault);
      return otherwise.apply(fault);
    }
  }
}
