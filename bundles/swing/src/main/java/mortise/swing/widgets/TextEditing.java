package mortise.swing.widgets;

import java.awt.Container;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusEvent;
import java.awt.event.FocusListener;
import java.util.Optional;
import java.util.stream.Stream;
import javax.swing.JComponent;
import javax.swing.JRootPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.text.JTextComponent;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/**
 * Handles the editing of text in one field. Enter or leaving the field sets the value, and Escape
 * discards the typed text. A redraw never replaces text that the user is typing.
 */
public final class TextEditing {
  private final ViewContext context;
  private final JTextComponent text;
  private Widget.Input input;
  private boolean edited;
  private boolean updating;

  /**
   * Whether the typed text has been refused. It then stays in the field to be corrected, until
   * Escape or a new value.
   */
  private boolean refused;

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
          if (commit()) {
            releaseFocus(text);
          }
        });
    onKey(
        "ESCAPE",
        () -> {
          discard();
          update(input);
          releaseFocus(text);
        });
  }

  /**
   * Sets the focused field to its typed text. Call this before an action that may use the value.
   * Returns false if the value was refused.
   */
  public static boolean commitFocused() {
    return focused().map(TextEditing::commit).orElse(true);
  }

  /** Discards the typed text of the focused field, so that the text is not committed. */
  public static void discardFocused() {
    focused().ifPresent(TextEditing::discard);
  }

  /** Whether the focused field is one that looks like a label while it has no focus. */
  public static boolean isRenaming() {
    return focused().filter(editing -> editing.input.look().flat()).isPresent();
  }

  /** Whether the focused field holds typed text that has not been set as its value yet. */
  public static boolean hasUncommittedText() {
    return focused().filter(editing -> editing.edited && !editing.refused).isPresent();
  }

  /**
   * If the focus is inside a component, moves the focus to the list, pop-up or window that encloses
   * the component.
   */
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

  /** Returns the path of the focused field, if that field lies inside a component. */
  static Optional<String> focusedPathIn(JComponent outer) {
    return focused()
        .filter(editing -> SwingUtilities.isDescendingFrom(editing.text, outer))
        .map(editing -> editing.input.path());
  }

  /**
   * Returns the first field inside a component whose text applies with each key, as that of a
   * search does.
   */
  public static Optional<JComponent> firstSearchFieldIn(java.awt.Component outer) {
    return outer instanceof JComponent field
            && field.getClientProperty(TextEditing.class) instanceof TextEditing editing
        ? Optional.of(field).filter(found -> editing.input.live())
        : Stream.of(
                outer instanceof Container parent
                    ? parent.getComponents()
                    : new java.awt.Component[0])
            .filter(java.awt.Component::isVisible)
            .flatMap(inner -> firstSearchFieldIn(inner).stream())
            .findFirst();
  }

  Widget.Input input() {
    return input;
  }

  boolean isRefused() {
    return refused;
  }

  /** The field's look, which is that of an error while it holds a refused text. */
  Look look() {
    Look look = input.look();
    return refused
        ? new Look(
            look.enabled(),
            true,
            true,
            false,
            look.width(),
            look.height(),
            look.icon(),
            look.tooltip())
        : look;
  }

  void update(Widget.Input next) {
    if (refused && !(next.path().equals(input.path()) && next.value().equals(input.value()))) {
      discard();
    }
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
      refused = false;
      if (input.live()) {
        commit();
      }
    }
  }

  private void discard() {
    edited = false;
    refused = false;
  }

  private boolean commit() {
    if (edited && !refused) {
      edited = false;
      Object value =
          input.value() instanceof Number ? input.number().typed(text.getText()) : text.getText();
      refused = !ControlActions.set(context, input.set(value), text);
      edited = refused;
      context.host().redraws().request();
    }
    return !refused;
  }
}
