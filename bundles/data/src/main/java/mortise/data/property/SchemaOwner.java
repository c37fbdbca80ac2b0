package mortise.data.property;

import mortise.api.context.MortiseException;

/** Whoever declared a group, and so answers for its callbacks. */
public interface SchemaOwner {
  /** A failure of the author's code, in words for the user. */
  MortiseException fault(Throwable thrown);
}
