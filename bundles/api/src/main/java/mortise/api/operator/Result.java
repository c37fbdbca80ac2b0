package mortise.api.operator;

/** How an operator, or one event of a {@link Modal} run, ended. */
public enum Result {
  /** Its changes are kept. */
  FINISHED,
  /** Its changes are dropped. This is no error. */
  CANCELLED,
  /** The modal run goes on, and the event is used up. */
  RUNNING,
  /**
   * The event goes on to whatever is next. A modal run goes on too; from {@code invoke}, the call
   * is dropped.
   */
  PASS_THROUGH
}
