package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.Rectangle;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JProgressBar;
import javax.swing.SwingConstants;
import javax.swing.UIManager;
import mortise.swing.look.ControlPainter;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;

/** A bar that is partly filled, with a text over it. */
final class ProgressView implements WidgetView {
  private final JProgressBar bar =
      new JProgressBar(0, 1000) {
        @Override
        protected void paintComponent(Graphics g) {
          FieldBox.paintBar(this, g, Palette.FIELD.get(), getPercentComplete(), look);
          ControlPainter.paintOutline(
              this,
              g,
              false,
              Optional.of(Palette.LINE).filter(line -> Theme.ofApplication().isEmpty()));
          g.setColor(Palette.textOf(look));
          PlainText.paint(this, g, getString(), new Rectangle(getSize()), SwingConstants.CENTER);
        }
      };
  private Look look = Look.PLAIN;

  ProgressView() {
    ControlPainter.markControl(bar);
    bar.setBorderPainted(false);
    bar.setFont(UIManager.getFont("Label.font"));
  }

  @Override
  public JComponent component() {
    return bar;
  }

  @Override
  public void update(Widget widget) {
    look = widget.look();
    bar.setValue((int) Math.round(((Widget.Progress) widget).fraction() * bar.getMaximum()));
    bar.setString(PlainText.line(widget.text()));
    bar.getAccessibleContext().setAccessibleName(widget.text());
    bar.setToolTipText(PlainText.tooltip(bar, look.tooltip()));
  }

  @Override
  public int width() {
    return Math.max(Theme.px(120), PlainText.widthOf(bar, bar.getString()) + Theme.px(20));
  }

  @Override
  public int heightFor(int width) {
    return Theme.rowHeight(look);
  }
}
