package mortise.api.operator;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An operator that runs others in order, as one undo step. If one cancels, all are rolled back; if
 * one goes modal, the rest wait for it. A step's arguments are given to the macro after the step's
 * id with {@code _} for dots: {@code object_add.name=Lamp}. An operator that comes again gets
 * {@code _2}.
 */
@ConsumerType
public interface Macro extends Operator {
  /** The calls. Their arguments are the defaults. */
  List<Call> steps();

  /** Runs the steps as they are declared. The host runs them itself, with the macro's arguments. */
  @Override
  default Result execute(Context context, Values args) {
    return steps().stream().allMatch(step -> context.call(step) == Result.FINISHED)
        ? Result.FINISHED
        : Result.CANCELLED;
  }
}
