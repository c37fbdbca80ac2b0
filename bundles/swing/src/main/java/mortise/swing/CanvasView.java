package mortise.swing;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics;
import java.awt.Graphics2D;
import java.awt.Rectangle;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.font.FontRenderContext;
import java.awt.geom.AffineTransform;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.DataBufferInt;
import java.awt.image.DirectColorModel;
import java.awt.image.Raster;
import java.nio.DoubleBuffer;
import java.util.List;
import java.util.Optional;
import javax.swing.JPanel;
import javax.swing.UIManager;
import mortise.api.property.Rgba;
import mortise.swing.look.Palette;
import mortise.swing.look.PlainText;
import mortise.swing.look.Theme;
import mortise.wm.model.CanvasMark;

/** Paints the lines, shapes, text and images that an editor has recorded for its canvas. */
final class CanvasView extends JPanel {
  /** An image in this model is copied to the screen, which is quicker than blending it. */
  private static final DirectColorModel OPAQUE = new DirectColorModel(24, 0xff0000, 0xff00, 0xff);

  private List<CanvasMark> marks = List.of();

  CanvasView() {
    setBackground(Palette.MAIN.get());
    getAccessibleContext().setAccessibleName("Canvas");
  }

  void show(List<CanvasMark> next) {
    Rectangle damage = CanvasDamage.between(marks, next, new Rectangle(getSize()), Theme.scale());
    marks = next;
    repaint(damage);
  }

  @Override
  protected void paintComponent(Graphics graphics) {
    super.paintComponent(graphics);
    Graphics2D g = (Graphics2D) graphics.create();
    g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    g.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    g.scale(Theme.scale(), Theme.scale());
    g.setRenderingHint(
        RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    marks.forEach(mark -> paint(g, mark));
    g.dispose();
  }

  private static void paint(Graphics2D g, CanvasMark mark) {
    if (mark instanceof CanvasMark.Outline outline && outline.points().limit() > 0) {
      DoubleBuffer points = outline.points();
      var path = new Path2D.Double();
      path.moveTo(points.get(0), points.get(1));
      for (int i = 2; i < points.limit(); i += 2) {
        path.lineTo(points.get(i), points.get(i + 1));
      }
      paint(g, path, outline.color(), outline.width());
    } else if (mark instanceof CanvasMark.Circle circle) {
      double radius = circle.radius();
      paint(
          g,
          new Ellipse2D.Double(circle.x() - radius, circle.y() - radius, 2 * radius, 2 * radius),
          circle.color(),
          circle.width());
    } else if (mark instanceof CanvasMark.Text text) {
      g.setColor(colorOf(text.color()));
      g.setFont(fontOf(text.size()));
      g.drawString(PlainText.line(text.text()), (float) text.x(), (float) text.y());
    } else if (mark instanceof CanvasMark.Pixels pixels) {
      paint(g, pixels);
    }
  }

  private static void paint(Graphics2D g, CanvasMark.Pixels pixels) {
    int[] argb = pixels.argb().array();
    var part = new Rectangle(pixels.columns(), argb.length / pixels.columns());
    var place =
        new AffineTransform(
            pixels.width() / part.width,
            0,
            0,
            pixels.height() / part.height,
            pixels.x(),
            pixels.y());
    AffineTransform toDevice = g.getTransform();
    toDevice.concatenate(place);
    if ((toDevice.getType() & ~AffineTransform.TYPE_TRANSLATION) == 0) {
      // Java would send all of the image to the screen, however small the clip.
      var clipped = (Graphics2D) g.create();
      clipped.transform(place);
      Rectangle clip = clipped.getClipBounds(new Rectangle(part));
      clipped.dispose();
      clip.grow(1, 1);
      part = part.intersection(clip);
    }
    if (!part.isEmpty()) {
      place.translate(part.x, part.y);
      g.drawImage(imageOf(argb, pixels.columns(), part), place, null);
    }
  }

  /** Returns an image that shares a part of some pixels. */
  private static BufferedImage imageOf(int[] argb, int columns, Rectangle part) {
    var colors =
        isOpaque(argb, part.y * columns, (part.y + part.height) * columns)
            ? OPAQUE
            : (DirectColorModel) ColorModel.getRGBdefault();
    return new BufferedImage(
            colors,
            Raster.createPackedRaster(
                new DataBufferInt(argb, argb.length),
                columns,
                argb.length / columns,
                columns,
                colors.getMasks(),
                null),
            false,
            null)
        .getSubimage(part.x, part.y, part.width, part.height);
  }

  private static void paint(Graphics2D g, Shape shape, Optional<Rgba> color, double width) {
    g.setColor(colorOf(color));
    if (width > 0) {
      g.setStroke(new BasicStroke((float) width, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
      g.draw(shape);
    } else {
      g.fill(shape);
    }
  }

  private static boolean isOpaque(int[] argb, int from, int to) {
    int all = -1;
    for (int i = from; i < to; i++) {
      all &= argb[i];
    }
    return all >>> 24 == 0xff;
  }

  /** Fractional metrics make the width of a text the same at every scale. */
  static double widthOf(String text, double size) {
    return fontOf(size)
        .getStringBounds(PlainText.line(text), new FontRenderContext(null, true, true))
        .getWidth();
  }

  private static Font fontOf(double size) {
    return UIManager.getFont("Panel.font").deriveFont((float) size);
  }

  private static Color colorOf(Optional<Rgba> color) {
    return color.map(Rgba::parts).map(Palette::of).orElse(Palette.TEXT.get());
  }
}
