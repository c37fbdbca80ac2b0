package mortise.wm.transaction;

/** Tells a {@link HistoryListener} what becomes of one call after it has committed. */
public interface CallTicket {
  /** Whether a replay would run the call itself, and so would also get the results of its jobs. */
  boolean isReplayed();

  /** All the effects of the call are in place, or one of them has failed. */
  void ended(boolean succeeded);

  /**
   * A job of the call was cancelled, or other changes were made before its result arrived. Running
   * the call again would therefore give another document.
   */
  void jobDisturbed();
}
