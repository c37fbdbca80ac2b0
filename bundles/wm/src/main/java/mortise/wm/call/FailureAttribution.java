package mortise.wm.call;

import mortise.api.context.MortiseException;
import mortise.api.operator.Operator;
import mortise.wm.registry.Contribution;
import org.jspecify.annotations.Nullable;

/**
 * Makes sure that the message of an operator's failure names one add-on: the innermost that it
 * comes from.
 */
final class FailureAttribution {
  /** The exception being propagated whose message needs no further add-on's name. */
  private @Nullable MortiseException attributed;

  /**
   * Adds an operator's add-on to the message of a failure that passes through it. A {@link
   * MortiseException} from a built-in operator is left as it is.
   */
  MortiseException of(Contribution<Operator> operator, Throwable thrown) {
    if (!(thrown instanceof MortiseException known)) {
      return mark(operator.fault(thrown));
    }
    return known.equals(attributed) || operator.owner().builtIn()
        ? known
        : mark(
            new MortiseException(
                operator.id() + " of " + operator.owner() + ": " + known.getMessage(), known));
  }

  /** Notes that a failure's message is complete. */
  MortiseException mark(MortiseException failure) {
    attributed = failure;
    return failure;
  }

  /** Lets go of the last failure, whose trace refers to an add-on's classes. */
  void clear() {
    attributed = null;
  }
}
