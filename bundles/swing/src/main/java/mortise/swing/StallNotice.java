package mortise.swing;

import java.awt.Color;
import java.awt.Font;
import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Toolkit;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JRootPane;
import javax.swing.UIManager;
import mortise.base.Messages;
import mortise.swing.look.Palette;
import mortise.swing.look.Theme;
import mortise.wm.model.WindowMetrics;
import org.jspecify.annotations.Nullable;

/**
 * Paints a message over the status bars while the event thread is busy. No other thread may use
 * Swing's components, so the message is painted straight onto each window.
 */
public final class StallNotice {
  private record Style(
      List<JRootPane> roots, Font font, Color text, Color background, int height, int inset) {}

  private volatile @Nullable Style style;

  /** Notes the windows and their theme. Call this on the event thread. */
  public void prepare(List<JRootPane> roots) {
    style =
        new Style(
            roots,
            UIManager.getFont("Label.font"),
            Palette.BAR.get(),
            Palette.WARNING.get(),
            Theme.px(WindowMetrics.STATUS_BAR_HEIGHT),
            Theme.px(10));
  }

  /** Paints the message. Any thread may call this. */
  public void paint(String message) {
    Style shown = style;
    if (shown != null) {
      shown.roots().forEach(root -> paint(root, shown, Messages.oneLine(message)));
      Toolkit.getDefaultToolkit().sync();
    }
  }

  /** Has the windows painted again. Call this on the event thread. */
  public void erase() {
    Style shown = style;
    if (shown != null) {
      shown.roots().forEach(JRootPane::repaint);
    }
  }

  private static void paint(JRootPane root, Style style, String message) {
    Rectangle content = root.getBounds();
    if (!content.isEmpty()
        && root.getParent() instanceof java.awt.Window window
        && window.getGraphics() instanceof Graphics2D screen) {
      Graphics2D bar =
          (Graphics2D)
              screen.create(
                  content.x,
                  content.y + content.height - style.height(),
                  content.width,
                  style.height());
      // The bar is painted into an image first, so that it does not flicker.
      double scale = screen.getTransform().getScaleX();
      var image =
          new BufferedImage(
              (int) Math.ceil(content.width * scale),
              (int) Math.ceil(style.height() * scale),
              BufferedImage.TYPE_INT_RGB);
      Graphics2D g = image.createGraphics();
      g.scale(scale, scale);
      g.setColor(style.background());
      g.fillRect(0, 0, content.width + 1, style.height() + 1);
      g.setRenderingHint(
          RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
      g.setFont(style.font());
      g.setColor(style.text());
      FontMetrics metrics = g.getFontMetrics();
      g.drawString(
          message,
          style.inset(),
          (style.height() + metrics.getAscent() - metrics.getDescent()) / 2);
      bar.drawImage(image, 0, 0, content.width, style.height(), null);
      List.of(g, bar, screen).forEach(Graphics2D::dispose);
    }
  }
}
