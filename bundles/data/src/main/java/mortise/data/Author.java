package mortise.data;

import mortise.api.context.MortiseException;

/** Whoever declared a group, and so answers for its callbacks. */
public interface Author {
  /** A failure of the author's code, in words for the user. */
  MortiseException fault(Throwable thrown);
}
