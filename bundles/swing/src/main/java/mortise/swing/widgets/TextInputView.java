package mortise.swing.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.awt.KeyboardFocusManager;
import java.awt.event.FocusAdapter;
import java.awt.event.FocusEvent;
import java.awt.event.KeyEvent;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPasswordField;
import javax.swing.JTextField;
import javax.swing.KeyStroke;
import javax.swing.SwingConstants;
import mortise.api.property.PropertyInfo;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/**
 * A number or string as text. Enter or leaving the field sets the value, and Escape takes the
 * typing back. A redraw never replaces what is being typed.
 */
public final class TextInputView implements View {
  private final WindowManager host;
  private final JTextField field;
  private Widget.Input input;
  private boolean edited;
  private boolean updating;

  TextInputView(WindowManager host, Widget.Input first) {
    this.host = host;
    this.input = first;
    this.field = first.masked() ? new JPasswordField() : new JTextField();
    field.putClientProperty(TextInputView.class, this);
    field.getDocument().putProperty("filterNewlines", false);
    field.getDocument().addUndoableEditListener(event -> typed());
    field.addFocusListener(
        new FocusAdapter() {
          @Override
          public void focusLost(FocusEvent event) {
            commit();
          }
        });
    onKey(
        KeyEvent.VK_ENTER,
        () -> {
          commit();
          field.getRootPane().requestFocusInWindow();
        });
    onKey(
        KeyEvent.VK_ESCAPE,
        () -> {
          edited = false;
          update(input);
          field.getRootPane().requestFocusInWindow();
        });
    if (!(first.value() instanceof Number)) {
      field.setColumns(12);
      field.putClientProperty(
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
          FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_NEVER);
    } else {
      addSteppers();
    }
  }

  /** Sets the value of the field that is being typed in, before something else happens. */
  public static void commitFocused() {
    if (KeyboardFocusManager.getCurrentKeyboardFocusManager().getPermanentFocusOwner()
            instanceof JComponent focused
        && focused.getClientProperty(TextInputView.class) instanceof TextInputView view) {
      view.commit();
    }
  }

  @Override
  public JComponent component() {
    return field;
  }

  @Override
  public void update(Widget widget) {
    input = (Widget.Input) widget;
    field.putClientProperty(
        FlatClientProperties.PLACEHOLDER_TEXT, input.text().isEmpty() ? input.label() : null);
    String text = FieldText.of(input);
    if (!edited && !field.getText().equals(text)) {
      updating = true;
      field.setText(text);
      updating = false;
    }
  }

  private void addSteppers() {
    field.setColumns(4);
    field.setHorizontalAlignment(SwingConstants.CENTER);
    // A click selects the number, so that typing replaces it.
    field.putClientProperty(
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY,
        FlatClientProperties.SELECT_ALL_ON_FOCUS_POLICY_ALWAYS);

    field.putClientProperty(
        FlatClientProperties.TEXT_FIELD_LEADING_COMPONENT,
        stepper("\u2039", "Decrease", KeyEvent.VK_DOWN, -1));
    field.putClientProperty(
        FlatClientProperties.TEXT_FIELD_TRAILING_COMPONENT,
        stepper("\u203A", "Increase", KeyEvent.VK_UP, 1));
  }

  private JButton stepper(String arrow, String name, int key, int direction) {
    Runnable step =
        () -> {
          commitFocused();
          // The value that was just typed has not been drawn yet.
          host.display().orElseThrow().redraw();
          double next = input.scale().stepped(((Number) input.value()).doubleValue(), direction);
          if (input.enabled()) {
            host.calls()
                .runAndReport(
                    input.set(
                        input.kind() == PropertyInfo.Kind.INT
                            ? (Object) Math.round(next)
                            : (Object) next));
          }
        };
    onKey(key, step);
    var button = new JButton(arrow);
    button.setFocusable(false);
    button.getAccessibleContext().setAccessibleName(name);
    button.addActionListener(event -> step.run());
    return button;
  }

  private void onKey(int key, Runnable action) {
    field.registerKeyboardAction(
        event -> action.run(), KeyStroke.getKeyStroke(key, 0), JComponent.WHEN_FOCUSED);
  }

  private void typed() {
    if (!updating) {
      edited = true;
      if (input.live()) {
        commit();
      }
    }
  }

  private void commit() {
    if (edited) {
      edited = false;
      host.calls().runAndReport(FieldText.set(input, field.getText()));
    }
  }
}
