package mortise.data.property;

import java.util.function.Supplier;
import mortise.api.context.MortiseException;

/**
 * The add-on or contribution that declared a group. Failures of the group's callbacks are
 * attributed to it.
 */
public interface SchemaOwner {
  /** Turns a failure of the owner's code into an error with a message for the user. */
  MortiseException fault(Throwable thrown);

  /** Runs one of the group's callbacks. The caller passes what this throws to {@link #fault}. */
  default <R> R call(Supplier<R> code) {
    return code.get();
  }

  /** Names the group and its add-on for the user. */
  default String describeGroup() {
    return "a group";
  }
}
