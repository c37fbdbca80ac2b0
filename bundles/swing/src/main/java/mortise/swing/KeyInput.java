package mortise.swing;

import java.awt.KeyEventDispatcher;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import java.util.function.Supplier;
import javax.swing.JRootPane;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import mortise.api.operator.Call;
import mortise.swing.widgets.Invocation;
import mortise.swing.widgets.KeyStrokes;
import mortise.swing.widgets.TextInputView;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;

/** Sends keys through the keymaps, unless a menu, a dialog or a text field wants them. */
final class KeyInput implements KeyEventDispatcher {
  /** The client property of a window's root pane that supplies the id of its editor. */
  static final String EDITOR = "mortise.editor";

  private static final int COMMAND_KEYS = InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK;

  private final WindowManager host;

  KeyInput(WindowManager host) {
    this.host = host;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    JRootPane root = SwingUtilities.getRootPane(event.getComponent());
    if (event.getID() != KeyEvent.KEY_PRESSED
        || root == null
        || !(root.getClientProperty(EDITOR) instanceof Supplier<?> editor)
        || isWanted(event)) {
      return false;
    }
    Optional<Chord> chord = KeyStrokes.chordOf(event);
    String id = String.valueOf(editor.get());
    if (chord.isEmpty() || !host.keymaps().isBound(chord.get(), id)) {
      return false;
    }
    TextInputView.commitFocused();
    Optional<Call> call = host.keymaps().callFor(chord.get(), id);
    if (call.isEmpty()) {
      host.keymaps().refusalFor(chord.get(), id).ifPresent(host.reports()::info);
      return false;
    }
    Invocation.run(host, call.get(), root);
    return true;
  }

  private static boolean isWanted(KeyEvent event) {
    if (MenuSelectionManager.defaultManager().getSelectedPath().length > 0) {
      return true;
    }
    if (!(event.getComponent() instanceof JTextComponent field)) {
      return false;
    }
    // With alt or AltGr many layouts type characters.
    boolean typing =
        ((event.getModifiersEx() & COMMAND_KEYS) == 0 || event.isAltGraphDown())
            && !event.isActionKey();
    return typing || field.getInputMap().get(KeyStroke.getKeyStrokeForEvent(event)) != null;
  }
}
