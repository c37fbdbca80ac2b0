package mortise.data.property;

import mortise.api.context.MortiseException;

/**
 * The add-on or contribution that declared a group. Failures of the group's callbacks are
 * attributed to it.
 */
public interface SchemaOwner {
  /** Turns a failure of the owner's code into an error with a message for the user. */
  MortiseException fault(Throwable thrown);
}
