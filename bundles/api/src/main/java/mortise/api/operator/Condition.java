package mortise.api.operator;

import java.util.function.Predicate;
import mortise.api.context.Context;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/** Something that must hold before or after an operator runs. Operators can share one. */
@ConsumerType
@FunctionalInterface
public interface Condition {
  /** Whether it holds now and, if not, why. It cannot change anything. */
  Poll check(Context context, Values args);

  /** A condition on the context alone, with a sentence for when it does not hold. */
  static Condition that(Predicate<Context> holds, String otherwise) {
    return (context, args) -> Poll.require(holds.test(context), otherwise);
  }
}
