package mortise.base;

import java.awt.Component;
import javax.swing.JComponent;
import javax.swing.event.UndoableEditListener;
import javax.swing.undo.UndoManager;
import org.jspecify.annotations.Nullable;

/**
 * The service behind {@code SwingHost}, which documents each method. Call it on the event thread.
 */
public interface ApplicationWindows {
  /** Extends a {@code JMenu}, a {@code JPopupMenu} or a {@code JToolBar}. */
  void extend(JComponent menu, String id);

  JComponent region(String editor, String region);

  void bindKeys(JComponent component, String keymap);

  UndoableEditListener undoInto(UndoManager manager);

  /** Any thread may call this. */
  void refresh();

  void showAddons(@Nullable Component owner);
}
