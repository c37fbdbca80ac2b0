package mortise.wm;

/**
 * A service that runs during the host's start, before the first document is created. Its methods
 * are called outside the main loop.
 */
public interface StartupTask {
  void run();

  /** Called after the first document has been created and the window, if there is one, is shown. */
  void finished();
}
