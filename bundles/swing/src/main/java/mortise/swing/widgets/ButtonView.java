package mortise.swing.widgets;

import javax.swing.JComponent;
import mortise.swing.look.PushButton;
import mortise.wm.WindowManager;
import mortise.wm.layout.Widget;

/** A button, or a boolean as a button that stays down. */
final class ButtonView implements View {
  private final PushButton button = new PushButton();
  private Widget widget;

  ButtonView(WindowManager host, Widget first) {
    widget = first;
    button.addActionListener(event -> Invocation.press(host, widget, button));
    Invocation.highlightOnHover(button, () -> widget);
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void update(Widget next) {
    widget = next;
    boolean down =
        next instanceof Widget.Action action
            ? action.on()
            : ((Widget.Input) next).value().equals(true);
    button.show(
        next.text(),
        next instanceof Widget.Action action ? Invocation.lookOf(action) : next.look(),
        down);
    button.setSelected(down);
    Invocation.explain(next, button);
  }

  @Override
  public int appetite() {
    return button.hasText() ? 2 : 0;
  }
}
