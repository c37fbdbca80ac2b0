package mortise.swing;

import java.awt.KeyEventDispatcher;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.Optional;
import javax.swing.KeyStroke;
import javax.swing.MenuSelectionManager;
import javax.swing.text.JTextComponent;
import mortise.api.operator.Event;
import mortise.swing.widgets.Invocation;
import mortise.swing.widgets.KeyStrokes;
import mortise.swing.widgets.TextInputView;
import mortise.wm.WindowManager;
import mortise.wm.call.Outcome;
import mortise.wm.keymap.Chord;

/** Sends keys through the keymaps, unless a menu, a dialog or a text field wants them. */
final class KeyInput implements KeyEventDispatcher {

  private static final int COMMAND_KEYS = InputEvent.CTRL_DOWN_MASK | InputEvent.META_DOWN_MASK;

  private final WindowManager host;

  KeyInput(WindowManager host) {
    this.host = host;
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    Optional<String> editor = Invocation.editorOf(event.getComponent());
    if (event.getID() != KeyEvent.KEY_PRESSED || editor.isEmpty() || isWanted(event)) {
      return false;
    }
    Optional<Chord> chord = KeyStrokes.chordOf(event);
    if (chord.isEmpty() || host.keymaps().callsFor(chord.get(), editor.get()).isEmpty()) {
      return false;
    }
    TextInputView.commitFocused();
    Outcome outcome =
        host.input().toKeymaps(host.input().atPointer(Event.Type.PRESS, chord.get()), editor.get());
    host.reports().ifItFails(outcome.done());
    if (!outcome.isUsed()) {
      host.input().refusalFor(chord.get(), editor.get()).ifPresent(host.reports()::info);
    }
    return outcome.isUsed();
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
