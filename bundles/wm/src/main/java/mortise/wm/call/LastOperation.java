package mortise.wm.call;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.path.Place;
import mortise.wm.WindowManager;
import mortise.wm.context.Overrides;
import org.jspecify.annotations.Nullable;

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

  private final WindowManager host;
  private final Map<String, Map<String, Object>> remembered = new HashMap<>();
  private final Map<String, Call> latest = new HashMap<>();
  private Optional<Operation> last = Optional.empty();
  private @Nullable Adjustment pending;

  public LastOperation(WindowManager host) {
    this.host = host;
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
                      if (!operation.state().equals(host.history().source())
                          || (operation.changed() && host.history().position() == 0)) {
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

  public CompletableFuture<?> adjust(Map<String, Object> edits) {
    return host.calls().rerun(requireAdjustable(), last.orElseThrow().call(), edits);
  }

  /**
   * What the path {@code last_operation} leads to. A transaction that changes it adjusts the call.
   */
  public Place place() {
    if (pending != null) {
      return pending.place();
    }
    Optional<Adjustment> found = adjustable().flatMap(call -> Adjustment.of(host, call));
    if (found.isPresent() && host.data().store().isWritable()) {
      Adjustment adjustment = found.get();
      Optional<Operation> meant = last;
      pending = adjustment;
      host.transactions().onRollback(() -> pending = null);
      host.transactions().onCommit(() -> pending = null);
      host.transactions()
          .afterCommit(
              () -> {
                Map<String, Object> edits = adjustment.edits();
                if (!edits.isEmpty() && !last.equals(meant)) {
                  throw new MortiseException(
                      "Only a utility operator that leaves the document alone can change last_operation.");
                }
                return edits.isEmpty() ? CompletableFuture.completedFuture(true) : adjust(edits);
              });
    }
    return found.map(Adjustment::place).orElse(Place.Constant.NOTHING);
  }

  /** Like {@link #adjust}, with every argument that the call leaves out back at its default. */
  public CompletableFuture<?> replace(Call call) {
    return host.calls().rerun(requireAdjustable(), call, Map.of());
  }

  public CompletableFuture<?> repeat() {
    return host.calls().run(last.orElseThrow().again(), last.orElseThrow().overrides());
  }

  /** The last operation as a line of the log; empty if there is none. */
  public String command() {
    return last.flatMap(Operation::open).map(CommandText::format).orElse("");
  }

  /** An operator's latest call, without its passwords. */
  public Optional<Call> latestOf(String operator) {
    return Optional.ofNullable(latest.get(operator));
  }

  Map<String, Object> remembered(String operator) {
    return remembered.getOrDefault(operator, Map.of());
  }

  void record(Run run, Call call, boolean changed) {
    Call again = run.arguments.toCall(false);
    Overrides area = run.overrides.areaAlone();
    last =
        Optional.of(
            new Operation(
                call,
                again,
                Optional.of(run.arguments.withoutSecrets(call)).filter(open -> run.logged),
                area,
                host.history().source(),
                changed,
                host.transactions().hasEffects(),
                run.replayable));
    if (!run.isUtility()) {
      remembered.put(call.operator(), run.arguments.toRemember(again));
      latest.put(call.operator(), run.arguments.withoutSecrets(again));
    }
  }

  /**
   * Asked again here, since the timer or handler that called for it may have made a step meanwhile.
   */
  private Operation requireAdjustable() {
    whyNotAdjustable()
        .ifPresent(
            reason -> {
              throw new MortiseException("Cannot run ed.adjust: " + reason);
            });
    return last.orElseThrow();
  }
}
