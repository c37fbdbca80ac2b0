package mortise.swing.widgets;

import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import mortise.wm.model.Widget;

/**
 * The typing in one field. Enter or leaving the field sets the value, and Escape takes the typing
 * back. A redraw never replaces what is being typed.
 */
public final class TextEditing {
  private final ViewContext context;
  private final JTextComponent text;
  private Widget.Input input;
  private boolean edited;
  private boolean updating;

  TextEditing(ViewContext context, JTextComponent text, Widget.Input first) {
    this.context = context;
    this.text = text;
    this.input = first;
    text.putClientProperty(TextEditing.class, this);
    text.getDocument().putProperty("filterNewlines", false);
    text.getDocument().addUndoableEditListener(event -> onEdit());
    text.addFocusListener(
        new FocusListener() {
          @Override
          public void focusGained(FocusEvent event) {
            if (input.value() instanceof Number || input.look().flat()) {
              update(input);
              text.selectAll();
            }
          }

          @Override
          public void focusLost(FocusEvent event) {
            commit();
            context.host().redraws().request();
          }
        });
    onKey(
        text instanceof JTextArea ? "ctrl ENTER" : "ENTER",
        () -> {
          commit();
          releaseFocus(text);
        });
    onKey(
        "ESCAPE",
        () -> {
          edited = false;
          update(input);
          releaseFocus(text);
        });
  }

  /**
   * Sets the value of the field that is being typed in, before something else happens. Returns
   * false if it was refused.
   */
  public static boolean commitFocused() {
    return focused().map(TextEditing::commit).orElse(true);
  }

  /** Forgets what is being typed. */
  public static void discardFocused() {
    focused().ifPresent(editing -> editing.edited = false);
  }

  /** Whether the focus is in a field that otherwise looks like a label. */
  public static boolean isRenaming() {
    return focused().filter(editing -> editing.input.look().flat()).isPresent();
  }

  /** Whether the focus is in a field with typing that has not been set yet. */
  public static boolean hasUncommittedText() {
    return focused().filter(editing -> editing.edited).isPresent();
  }

  /** If the focus is inside a component, moves it to the list, pop-up or window around that. */
  public static void releaseFocus(JComponent left) {
    java.awt.Component owner =
        KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner();
    if (owner != null && SwingUtilities.isDescendingFrom(owner, left)) {
      Container up = left.getParent();
      while (up != null && !(up instanceof FocusFallback || up instanceof JRootPane)) {
        up = up.getParent();
      }
      if (up != null) {
        up.requestFocusInWindow();
      }
    }
  }

  /** The path of the field inside a component that is being typed in. */
  static Optional<String> focusedPathIn(JComponent outer) {
    return focused()
        .filter(editing -> SwingUtilities.isDescendingFrom(editing.text, outer))
        .map(editing -> editing.input.path());
  }

  Widget.Input input() {
    return input;
  }

  void update(Widget.Input next) {
    input = next;
    ControlActions.describe(next, text);
    String shown =
        !(next.value() instanceof Number number)
            ? next.value().toString()
            : text.isFocusOwner()
                ? next.number().showForEditing(number.doubleValue())
                : next.number().show(number.doubleValue());
    if (!edited && !text.getText().equals(shown)) {
      updating = true;
      text.setText(shown);
      text.setCaretPosition(text.isFocusOwner() ? shown.length() : 0);
      if (text.isFocusOwner() && next.value() instanceof Number) {
        text.selectAll();
      }
      updating = false;
    }
  }

  void onKey(String keys, Runnable action) {
    text.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(keys), JComponent.WHEN_FOCUSED);
  }

  private static Optional<TextEditing> focused() {
    return KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
                instanceof JComponent owner
            && owner.getClientProperty(TextEditing.class) instanceof TextEditing editing
        ? Optional.of(editing)
        : Optional.empty();
  }

  private void onEdit() {
    if (!updating) {
      edited = true;
      if (input.live()) {
        commit();
      }
    }
  }

  private boolean commit() {
    if (!edited) {
      return true;
    }
    edited = false;
    return ControlActions.set(
        context,
        input.set(
            input.value() instanceof Number
                ? input.number().typed(text.getText())
                : text.getText()),
        text);
  }
}
