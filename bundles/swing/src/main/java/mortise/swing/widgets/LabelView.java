package mortise.swing.widgets;

import javax.swing.JComponent;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.TextLabel;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/**
 * Shows a label or an error. The text wraps if the widget is in a column. An error takes at most
 * three lines, and its tooltip shows the full message.
 */
final class LabelView implements WidgetView {
  private final TextLabel label;
  private Look look = Look.PLAIN;

  LabelView(boolean fault, boolean stacked) {
    label = new TextLabel(!stacked ? 1 : fault ? 3 : 200);
  }

  @Override
  public JComponent component() {
    return label;
  }

  @Override
  public void update(Widget widget) {
    look = widget.look();
    boolean fault = widget instanceof Widget.Fault;
    label.show(
        widget.text(),
        fault ? "alert-circle-outline" : look.icon(),
        fault ? Palette.ERROR.get() : Palette.textOf(look));
    label.setToolTipText(PlainText.tooltip(label, fault ? widget.text() : look.tooltip()));
  }

  @Override
  public void refresh(Widget unchanged) {}

  @Override
  public int heightFor(int width) {
    return Math.max(
        label.heightFor(width) + Theme.px(2), look.height() > 1 ? Theme.rowHeight(look) : 0);
  }

  @Override
  public int growPriority() {
    return label.getText().isEmpty() ? 0 : 1;
  }
}
