package mortise.wm.toolkit;

import java.net.URI;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Supplier;
import mortise.wm.model.FileRequest;
import mortise.wm.model.Popup;
import mortise.wm.model.Rect;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;

/**
 * The service of a toolkit that shows windows. The kernel uses this service only if the launcher
 * asks for a window.
 */
public interface Display {
  /**
   * The service property that is {@code true} for a display that shows add-ons in the application's
   * own windows.
   */
  String IN_APPLICATION = "mortise.display.application";

  /**
   * Returns the toolkit's event thread, which becomes the main loop. All other methods but {@link
   * #showStall} are called on that thread.
   */
  Executor eventThread();

  /** Whether the calling thread is the event thread. Any thread may ask. */
  boolean isEventThread();

  /** Starts showing the host's windows. The kernel calls this once, at the end of its start. */
  void show(ToolkitHost host);

  /** Draws everything again, and opens and closes windows and dialogs to match the host's state. */
  void redraw();

  /** Like {@link #redraw}, but the result is on the screen before this method returns. */
  void redrawNow();

  /** Brings a window to the front, and restores the window if it is minimised. */
  void raise(int window);

  /** Opens a pop-up in the window that holds a location. */
  void open(Popup popup, UiLocation location);

  /** Shows a report in the status bar of every window. */
  void report(Report report);

  /** Returns the part of the screen that windows may cover, in the screen's pixels. */
  Rect screen();

  /** Returns the size of the desktop's font relative to the usual size. */
  double desktopScale();

  /**
   * Returns the number of device pixels along one screen pixel, such as 2 on a high-density
   * monitor.
   */
  double density();

  String clipboard();

  void setClipboard(String text);

  /**
   * Asks the user for files or a folder; empty if the user cancels. Do not call this while a
   * transaction is open.
   *
   * @param options draws the widgets to show beside the files. It is asked again at each redraw.
   */
  List<Path> choose(FileRequest request, UiLocation location, Supplier<List<Widget>> options);

  /**
   * Opens a web address in the browser, or a folder in the file manager. The result fails if the
   * desktop cannot.
   */
  CompletableFuture<?> openOnDesktop(URI address);

  /**
   * Asks the user a question, and gives the index of the answer. The first answer is the default,
   * and the last stands for closing the question.
   */
  CompletableFuture<Integer> ask(UiLocation location, String title, String text, String... answers);

  /**
   * Shows a message if the event thread is too busy to handle events, and drops the keys and clicks
   * that wait for it. Another thread calls this many times a second during a long call.
   *
   * @return whether the user has asked to stop the call
   */
  boolean showStall(String message);

  /**
   * The state of the windows while the main loop waits for a script or a job. The windows are still
   * painted, and input is kept until the wait ends.
   */
  interface Freeze {
    /**
     * Lets the toolkit process its pending events, and returns whether the user has asked to
     * cancel.
     */
    boolean isCancelRequested();

    /** Replaces the message. */
    void show(String message);

    /** Ends the wait, and delivers the input that was kept. */
    void end();
  }

  /** Starts holding back input, and shows a message in the status bars until the wait ends. */
  Freeze freeze(String message);

  /** Closes all windows permanently. */
  void close();
}
