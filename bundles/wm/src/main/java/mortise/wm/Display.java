package mortise.wm;

import java.util.concurrent.Executor;

/** The service of a toolkit that shows windows. Without one the host runs headless. */
public interface Display {
  /** The toolkit's event thread, which becomes the main loop. The rest is called on it. */
  Executor eventThread();

  /** Opens the main window. */
  void show(WindowManager host);

  /** Opens a window on an editor, or raises the one that shows it. */
  void openWindow(String editor);

  /** Draws everything again. */
  void redraw();

  void report(Report report);

  /** Closes the windows for good. */
  void close();
}
