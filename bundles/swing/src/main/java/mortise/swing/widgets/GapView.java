package mortise.swing.widgets;

import java.awt.Graphics;
import javax.swing.JComponent;
import javax.swing.JLabel;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.wm.model.Widget;

/** A dividing line, or a spacer. */
final class GapView implements WidgetView {
  /** A spacer has the highest grow priority, so it takes all the spare width of its row. */
  static final int SPACER_PRIORITY = 3;

  private final boolean line;
  private final boolean stacked;
  private final JComponent component =
      new JLabel() {
        @Override
        protected void paintComponent(Graphics g) {
          if (line) {
            int thickness = Math.max(1, Theme.px(1));
            g.setColor(Palette.LINE.get());
            g.fillRect(
                stacked ? 0 : getWidth() / 2,
                stacked ? getHeight() / 2 : 0,
                stacked ? getWidth() : thickness,
                stacked ? thickness : getHeight());
          }
        }
      };

  GapView(boolean line, boolean stacked) {
    this.line = line;
    this.stacked = stacked;
  }

  @Override
  public JComponent component() {
    return component;
  }

  @Override
  public void update(Widget widget) {}

  @Override
  public int width() {
    return line ? Theme.px(5) : 0;
  }

  @Override
  public int heightFor(int width) {
    return Theme.px(stacked ? 5 : 18);
  }

  @Override
  public int growPriority() {
    return line ? 0 : SPACER_PRIORITY;
  }
}
