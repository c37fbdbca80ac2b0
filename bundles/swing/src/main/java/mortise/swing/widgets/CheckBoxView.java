package mortise.swing.widgets;

import java.awt.Graphics;
import java.util.Optional;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JComponent;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.Widget;

/** Shows a check box, for a boolean field or for a button that displays a state. */
final class CheckBoxView implements WidgetView {
  private final JCheckBox box =
      new JCheckBox() {
        @Override
        protected void paintComponent(Graphics g) {
          super.paintComponent(g);
          ControlPainter.paintOutline(this, g, false, Optional.empty());
        }
      };
  private Widget widget;

  CheckBoxView(ViewContext context, Widget first) {
    widget = first;
    box.setOpaque(false);
    box.setBorder(BorderFactory.createEmptyBorder());
    box.setIconTextGap(6);
    box.setRequestFocusEnabled(false);
    box.addActionListener(event -> ControlActions.press(context, widget, box));
    ControlActions.highlightOnHover(box, () -> widget);
  }

  @Override
  public JComponent component() {
    return box;
  }

  @Override
  public void update(Widget next) {
    widget = next;
    box.setText(PlainText.line(next.text()));
    box.setSelected(
        next instanceof Widget.Action action
            ? action.on()
            : ((Widget.Input) next).value().equals(true));
    box.setEnabled(next.look().enabled());
    box.setForeground(Palette.textOf(next.look()));
    ControlActions.describe(next, box);
  }

  @Override
  public int heightFor(int width) {
    return Theme.rowHeight(widget.look()) - Theme.px(2);
  }

  @Override
  public int growPriority() {
    return widget.text().isEmpty() ? 0 : 1;
  }
}
