package mortise.api.operator;

/** How an operator call ended, or how a {@link Modal} run answered one event. */
public enum Result {
  /** The call is complete, and its changes are kept. */
  FINISHED,
  /** The call has ended, and its changes are dropped. This is not an error. */
  CANCELLED,
  /** The modal run continues, and nothing else gets the event. */
  RUNNING,
  /**
   * The event is passed on to the next modal run, keymap item or widget. A modal run that returns
   * this continues. If {@code invoke} returns it, the call is dropped.
   */
  PASS_THROUGH
}
