package mortise.wm.call;

import java.util.HashMap;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.api.operator.Event;
import mortise.api.operator.Operator;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Overrides;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.Contexts;

/** Prepares the run of a call: finds the operator, checks the arguments and makes the context. */
public final class RunFactory {
  private final Registry registry;
  private final Contexts contexts;
  private final OperatorCatalog operators;
  private final LastOperation lastOperation;

  public RunFactory(
      Registry registry,
      Contexts contexts,
      OperatorCatalog operators,
      LastOperation lastOperation) {
    this.registry = registry;
    this.contexts = contexts;
    this.operators = operators;
    this.lastOperation = lastOperation;
  }

  /** The arguments with which a key or button would start a call. */
  public Arguments interactiveArguments(Call call, Overrides overrides) {
    return prepare(call, overrides, Optional.of(HostEvent.NONE)).arguments;
  }

  /**
   * Prepares a run, or throws if the operator or one of the arguments is wrong.
   *
   * @param event present for an interactive call, whose missing arguments take their last-used
   *     values
   */
  OperatorRun prepare(Call call, Overrides overrides, Optional<Event> event) {
    Contribution<Operator> operator = registry.require(Role.OPERATOR, call.operator());
    Arguments arguments = operators.argumentsOf(operator);
    return contexts.within(
        overrides,
        () -> {
          if (event.isPresent()) {
            var older = new HashMap<>(lastOperation.remembered(call.operator()));
            older.keySet().removeAll(call.arguments().keySet());
            arguments.offer(older, false);
          }
          arguments.assign(call.arguments());
          return new OperatorRun(
              operator, arguments, overrides, contexts.of(operator.owner(), overrides), event);
        });
  }
}
