package mortise.wm;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import mortise.api.property.Property;

/** The service of a toolkit that shows windows. Without one the host runs headless. */
public interface Display {
  /** What the user wants done with unsaved changes. */
  enum Answer {
    SAVE,
    DISCARD,
    CANCEL
  }

  /** The toolkit's event thread, which becomes the main loop. The rest is called on it. */
  Executor eventThread();

  /** Opens the main window. */
  void show(WindowManager host);

  /** Opens a window on an editor, or raises the one that shows it. */
  void openWindow(String editor);

  /** The editors of the windows besides the main one. */
  List<String> otherEditors();

  /** Draws everything again. */
  void redraw();

  void report(Report report);

  /**
   * Asks for the file or folder that a property names; empty if the user cancels. No transaction
   * may be open.
   */
  Optional<Path> choose(String title, Property<?> property);

  /** Asks about a document's unsaved changes. No transaction may be open. */
  Answer askToSave(String document);

  /** Closes the windows for good. */
  void close();
}
