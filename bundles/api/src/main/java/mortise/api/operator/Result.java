package mortise.api.operator;

/** How an operator ended. */
public enum Result {
  /** Its changes are kept. */
  FINISHED,
  /** Its changes are dropped. This is no error. */
  CANCELLED
}
