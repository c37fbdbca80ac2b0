package mortise.wm.call;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.property.PathTarget;
import mortise.data.tree.Store;
import mortise.wm.transaction.Transactions;
import org.jspecify.annotations.Nullable;

/**
 * Runs the last operation again, either to replace its result using other arguments or to repeat
 * it.
 */
public final class Adjuster {
  private final Store store;
  private final Transactions transactions;
  private final OperatorCatalog operators;
  private final LastOperation lastOperation;
  private final Calls calls;

  /** The arguments that the open transaction may be changing through {@link #place}. */
  private @Nullable Adjustment pending;

  public Adjuster(
      Store store,
      Transactions transactions,
      OperatorCatalog operators,
      LastOperation lastOperation,
      Calls calls) {
    this.store = store;
    this.transactions = transactions;
    this.operators = operators;
    this.lastOperation = lastOperation;
    this.calls = calls;
  }

  /** The arguments of the last operation, for fields to show; empty if it cannot be adjusted. */
  public Optional<Adjustment> current() {
    return lastOperation.adjustable().flatMap(call -> Adjustment.of(operators, call));
  }

  /** Undoes the last operation and runs it again with some arguments changed. */
  public CompletableFuture<?> adjust(Map<String, Object> edits) {
    LastOperation.Operation operation = lastOperation.requireAdjustable();
    return calls.rerun(operation, operation.call(), edits);
  }

  /** Like {@link #adjust}, with every argument that the call leaves out back at its default. */
  public CompletableFuture<?> replace(Call call) {
    return calls.rerun(lastOperation.requireAdjustable(), call, Map.of());
  }

  /** Runs the last operation once more, as a new undo step. */
  public CompletableFuture<?> repeat() {
    LastOperation.Operation operation = lastOperation.operation().orElseThrow();
    return calls.run(operation.repeatCall(), operation.overrides());
  }

  /**
   * What the path {@code last_operation} leads to. A transaction that changes a value there adjusts
   * the last operation once it has committed.
   */
  public PathTarget place() {
    if (pending != null) {
      return pending.place();
    }
    Optional<Adjustment> found = current();
    if (found.isPresent() && store.isWritable()) {
      adjustAfterCommit(found.get());
    }
    return found.map(Adjustment::place).orElse(PathTarget.Constant.NOTHING);
  }

  private void adjustAfterCommit(Adjustment adjustment) {
    Optional<LastOperation.Operation> target = lastOperation.operation();
    pending = adjustment;
    transactions.onRollback(() -> pending = null);
    transactions.onCommit(() -> pending = null);
    transactions.afterCommit(
        () -> {
          Map<String, Object> edits = adjustment.edits();
          if (!edits.isEmpty() && !lastOperation.operation().equals(target)) {
            throw new MortiseException(
                "Only a utility operator that leaves the document alone can change last_operation.");
          }
          return edits.isEmpty() ? CompletableFuture.completedFuture(true) : adjust(edits);
        });
  }
}
