package mortise.api.operator;

import mortise.api.context.Context;
import mortise.api.property.Values;
import mortise.conventions.CheckedExceptions;
import org.osgi.annotation.versioning.ConsumerType;

/** An operator that needs only one method. Its call finishes unless that method throws. */
@ConsumerType
@FunctionalInterface
public interface SimpleOperator extends Operator {
  /** Does the work, as {@link Operator#execute} does. */
  void run(Context context, Values args) throws Exception;

  /**
   * Calls {@link #run}. A checked exception passes through undeclared, so that a lambda can call
   * this.
   */
  @Override
  default Result execute(Context context, Values args) {
    return CheckedExceptions.letPass(
        () -> {
          run(context, args);
          return Result.FINISHED;
        });
  }
}
