package mortise.wm.toolkit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import mortise.wm.model.FileRequest;
import mortise.wm.model.Popup;
import mortise.wm.model.Rect;
import mortise.wm.model.Report;
import mortise.wm.model.UiLocation;

/**
 * The service of a toolkit that shows windows. It is used only if the launcher asks for a window.
 */
public interface Display {
  /** What the user wants done with unsaved changes. */
  enum Answer {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** The toolkit's event thread, which becomes the main loop. The rest is called on it. */
  Executor eventThread();

  /** From now on shows the host's windows. */
  void show(ToolkitHost host);

  /** Draws everything again, and opens and closes windows and dialogs to match. */
  void redraw();

  /** Like {@link #redraw}, and the screen shows the result before this returns. */
  void redrawNow();

  void raise(int window);

  void open(Popup popup, UiLocation location);

  void report(Report report);

  /** The part of the screen that windows may cover, in its pixels. */
  Rect screen();

  /** How much larger than usual the desktop's font is. */
  double desktopScale();

  /** How many of the device's pixels make one of the screen's. */
  double density();

  String clipboard();

  void setClipboard(String text);

  /** Asks for a file or folder; empty if the user cancels. No transaction may be open. */
  Optional<Path> choose(FileRequest request);

  /** Asks about a document's unsaved changes. */
  CompletableFuture<Answer> askToSave(String document, UiLocation location);

  /** The windows while the main loop waits. They are painted, and input is kept for later. */
  interface Freeze {
    /** Lets the toolkit catch up, and tells whether the user has asked to stop. */
    boolean isCancelRequested();

    void end();
  }

  Freeze freeze(String message);

  /** Closes the windows for good. */
  void close();
}
