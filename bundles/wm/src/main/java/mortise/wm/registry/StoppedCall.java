package mortise.wm.registry;

/** The failure of a call that the host has stopped. Its stack trace shows where the call was. */
final class StoppedCall extends RuntimeException {
  /** Whether the code would be called again by itself, as a draw function is, and must not be. */
  final boolean barsCode;

  /**
   * Creates the failure.
   *
   * @param reason the words that follow "was stopped"
   */
  StoppedCall(String reason, boolean barsCode) {
    super(reason);
    this.barsCode = barsCode;
  }
}
