package mortise.wm;

/** A service that runs, off the main loop, before the first document is made. */
public interface StartupTask {
  void run();

  /** Hears that the first document is made, and the window shown. */
  void finished();
}
