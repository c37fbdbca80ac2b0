package mortise.swing.widgets;

import com.formdev.flatlaf.FlatClientProperties;
import java.util.function.BiConsumer;
import javax.swing.AbstractButton;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import mortise.wm.WindowManager;
import mortise.wm.call.CommandText;
import mortise.wm.layout.Widget;

/** Whatever is pressed: a button, a tick box or the opener of a menu. */
final class ButtonView implements View {
  private final AbstractButton button;
  private Widget widget;

  private ButtonView(
      AbstractButton button, Widget first, BiConsumer<Widget, AbstractButton> pressed) {
    this.button = button;
    this.widget = first;
    button.addActionListener(event -> pressed.accept(widget, button));
  }

  static ButtonView forAction(WindowManager host, Widget.Action action) {
    return new ButtonView(
        action.checked().isPresent() ? tickBox() : new JButton(),
        action,
        (now, button) -> Invocation.run(host, (Widget.Action) now, button));
  }

  static ButtonView forValue(WindowManager host, Widget.Input input) {
    return new ButtonView(
        tickBox(),
        input,
        (now, button) -> host.calls().runAndReport(input.set(button.isSelected())));
  }

  static ButtonView forMenu(WindowManager host, Widget.MenuLink link, boolean flat) {
    var opener = new JButton();
    if (flat) {
      opener.putClientProperty(
          FlatClientProperties.BUTTON_TYPE, FlatClientProperties.BUTTON_TYPE_TOOLBAR_BUTTON);
    } else {
      opener.setIcon(UIManager.getIcon("Tree.expandedIcon"));
      opener.setHorizontalTextPosition(SwingConstants.LEADING);
    }
    return new ButtonView(opener, link, (now, button) -> Menus.openBelow(host, link, button));
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void update(Widget next) {
    widget = next;
    button.setText(PlainText.line(next.text()));
    if (next instanceof Widget.Action action) {
      present(action, button);
    } else if (next instanceof Widget.Input input) {
      button.setSelected(input.value().equals(true));
      button.setEnabled(input.enabled());
      button.setToolTipText(PlainText.tooltip(input.description(), input.path()));
      button.getAccessibleContext().setAccessibleName(input.caption());
    }
  }

  /** Gives a button or menu entry an action's state and tooltip. */
  static void present(Widget.Action action, AbstractButton button) {
    button.setEnabled(action.refusal().isEmpty());
    button.setSelected(action.checked().orElse(false));
    button.setToolTipText(
        PlainText.tooltip(
            action.description(),
            action.refusal().orElse(""),
            action.shortcut().isEmpty() ? "" : "Shortcut: " + action.shortcut(),
            CommandText.format(action.call())));
  }

  private static JCheckBox tickBox() {
    var box = new JCheckBox();
    box.setOpaque(false);
    return box;
  }
}
