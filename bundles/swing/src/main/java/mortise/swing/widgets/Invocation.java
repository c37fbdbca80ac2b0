package mortise.swing.widgets;

import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.SwingUtilities;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;
import org.jspecify.annotations.Nullable;

/**
 * Runs a button's call for the user, after asking its question. No transaction is open meanwhile.
 */
public final class Invocation {
  /** The client property of a window's root pane that supplies the id of its editor. */
  public static final String EDITOR = "mortise.editor";

  private Invocation() {}

  /** The editor of the window that holds a component; empty in a dialog. */
  public static Optional<String> editorOf(java.awt.@Nullable Component source) {
    JRootPane root = source == null ? null : SwingUtilities.getRootPane(source);
    return root != null && root.getClientProperty(EDITOR) instanceof Supplier<?> editor
        ? Optional.of(String.valueOf(editor.get()))
        : Optional.empty();
  }

  static void run(WindowManager host, Widget.Action action, JComponent source) {
    String title = action.text().replace("\u2026", "");
    if (action.question().isEmpty()
        || Dialogs.ask(title, action.question(), title, "Cancel") == 0) {
      host.reports()
          .ifItFails(host.input().activate(action.call(), title, editorOf(source).orElse("")));
    }
    // A tick box has already changed its look, whether or not the call runs.
    host.changed();
  }
}
