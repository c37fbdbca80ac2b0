package mortise.wm.call;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.tree.UndoHistory;
import mortise.wm.model.CommandText;
import mortise.wm.model.Overrides;
import mortise.wm.transaction.Transactions;

/**
 * What the user ran last, to adjust or repeat, and each operator's last-used values. All is plain
 * data, and outlives reloads.
 */
public final class LastOperation {
  /**
   * A finished call.
   *
   * @param again the call with its computed defaults left to be computed anew
   * @param open the call without its passwords; empty if all of it is secret
   * @param state the source of the history's state just after it
   * @param changed whether that state is its own undo step
   */
  record Operation(
      Call call,
      Call again,
      Optional<Call> open,
      Overrides overrides,
      Object state,
      boolean changed,
      boolean hasEffects,
      boolean replayable) {}

  private final UndoHistory history;
  private final Transactions transactions;
  private final Map<String, Map<String, Object>> remembered = new HashMap<>();
  private final Map<String, Call> latest = new HashMap<>();
  private Optional<Operation> last = Optional.empty();

  public LastOperation(UndoHistory history, Transactions transactions) {
    this.history = history;
    this.transactions = transactions;
  }

  public Optional<Call> adjustable() {
    return whyNotAdjustable().isPresent() ? Optional.empty() : last.map(Operation::call);
  }

  public Optional<String> whyNotAdjustable() {
    return whyNotRepeatable()
        .or(
            () ->
                last.flatMap(
                    operation -> {
                      String id = operation.call().operator();
                      if (!operation.state().equals(history.source())
                          || (operation.changed() && history.position() == 0)) {
                        return Optional.of("The document has changed since " + id + " ran.");
                      }
                      return operation.hasEffects()
                          ? Optional.of(id + " started something that undo cannot take back.")
                          : Optional.empty();
                    }));
  }

  public Optional<String> whyNotRepeatable() {
    return last.isEmpty() ? Optional.of("No operator has run yet.") : Optional.empty();
  }

  /** The last operation as a line of the log; empty if there is none. */
  public String command() {
    return last.flatMap(Operation::open).map(CommandText::format).orElse("");
  }

  /** An operator's latest call, without its passwords. */
  public Optional<Call> latestOf(String operator) {
    return Optional.ofNullable(latest.get(operator));
  }

  Optional<Operation> operation() {
    return last;
  }

  Map<String, Object> remembered(String operator) {
    return remembered.getOrDefault(operator, Map.of());
  }

  void record(OperatorRun run, Call call, boolean changed) {
    Call again = run.arguments.toCall(false);
    Overrides area = run.overrides.areaAlone();
    last =
        Optional.of(
            new Operation(
                call,
                again,
                Optional.of(run.arguments.withoutSecrets(call)).filter(open -> run.logged),
                area,
                history.source(),
                changed,
                transactions.hasEffects(),
                run.replayable));
    if (!run.isUtility()) {
      remembered.put(call.operator(), run.arguments.toRemember(again));
      latest.put(call.operator(), run.arguments.withoutSecrets(again));
    }
  }

  /**
   * Asked again here, since the timer or handler that called for it may have made a step meanwhile.
   */
  Operation requireAdjustable() {
    whyNotAdjustable()
        .ifPresent(
            reason -> {
              throw new MortiseException("Cannot run ed.adjust: " + reason);
            });
    return last.orElseThrow();
  }
}
