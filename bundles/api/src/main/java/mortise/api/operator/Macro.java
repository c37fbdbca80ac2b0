package mortise.api.operator;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An operator that runs other operators in order, as one undo step. If a step cancels, all steps
 * are rolled back. If a step starts a modal run, the later steps wait for that run to finish. The
 * macro also waits for the jobs that a step starts, as {@link Context#run} does.
 *
 * <p>To give an argument to a step, put the step's operator id before the argument's name, with
 * {@code _} for the dots of the id: {@code object_add.name=Lamp}. If the macro calls one operator
 * twice, the second step's name ends in {@code _2}, as in {@code object_add_2.name}.
 */
@ConsumerType
public interface Macro extends Operator {
  /** Returns the steps in order. Their arguments apply unless the macro's caller gives others. */
  List<Call> steps();

  /**
   * Runs the steps with the arguments that they declare. The host does not call this method. It
   * runs the steps itself, so that it can pass on the arguments that the macro was given.
   */
  @Override
  default Result execute(Context context, Values args) {
    return steps().stream().allMatch(step -> context.call(step) == Result.FINISHED)
        ? Result.FINISHED
        : Result.CANCELLED;
  }
}
