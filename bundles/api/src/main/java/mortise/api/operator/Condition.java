package mortise.api.operator;

import java.util.function.Predicate;
import mortise.api.context.Context;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that must hold before or after an operator runs. Operators can share one. */
@ConsumerType
@FunctionalInterface
public interface Condition {
  /** Returns whether the condition holds now and, if not, why. This cannot change any data. */
  Poll check(Context context, Values args);

  /**
   * Returns a condition that tests only the context.
   *
   * @param otherwise the sentence that the user sees when the condition does not hold
   */
  static Condition that(Predicate<Context> holds, String otherwise) {
    return (context, args) -> Poll.require(holds.test(context), otherwise);
  }
}
