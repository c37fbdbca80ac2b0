package mortise.swing.widgets;

import javax.swing.JComponent;
import mortise.swing.look.PlainText;
import mortise.swing.look.PushButton;
import mortise.wm.model.Widget;

/** A button that opens a menu or a popover. */
final class OpenerView implements WidgetView {
  private final PushButton button = new PushButton();
  private Widget.Opener opener;

  OpenerView(ViewContext context, Widget.Opener first) {
    opener = first;
    button.addArrow();
    button.addActionListener(
        event -> {
          if (opener.target() == Widget.Target.PANEL) {
            context.openers().openPanel(button, opener.id());
          } else {
            context.openers().openMenu(button, () -> context.popups().entriesOf(opener));
          }
        });
  }

  @Override
  public JComponent component() {
    return button;
  }

  @Override
  public void update(Widget widget) {
    opener = (Widget.Opener) widget;
    button.show(opener.text(), opener.look(), false);
    button.getAccessibleContext().setAccessibleName(opener.name());
    button.setToolTipText(
        PlainText.tooltip(
            button, opener.text().isEmpty() ? opener.name() : "", opener.look().tooltip()));
  }

  @Override
  public void refresh(Widget unchanged) {}

  @Override
  public int growPriority() {
    return button.hasText() ? 2 : 0;
  }
}
