package mortise.api.ui;

import mortise.api.property.Rgba;
import org.osgi.annotation.versioning.ProviderType;

/**
 * What a {@link CanvasEditor} paints on, valid only during that call. Positions are in pixels at a
 * scale of 1 from the top left corner, as those of events are.
 */
@ProviderType
public interface Canvas {
  /** Its width. */
  int width();

  /** Its height. */
  int height();

  /** How many of the screen's pixels make one of these. A crisp image has that many more. */
  double density();

  /** Whether the theme, and so the background, is dark. */
  boolean isDark();

  /** Paints what follows in this colour. At first it is that of text. */
  Canvas color(Rgba color);

  /** Makes the lines that follow this wide. At first they are 1. */
  Canvas lineWidth(double width);

  /** Paints a line through points, each given as x and y. */
  void line(double... points);

  /** Fills a polygon whose corners are each given as x and y. */
  void fill(double... points);

  /** Fills a rectangle. */
  default void fillRect(double x, double y, double width, double height) {
    fill(x, y, x + width, y, x + width, y + height, x, y + height);
  }

  /** Paints the outline of a circle. */
  void circle(double x, double y, double radius);

  /** Fills a circle. */
  void fillCircle(double x, double y, double radius);

  /** Writes one line, from the left end of its baseline. */
  void text(String text, double x, double y);

  /**
   * Stretches an image over a rectangle.
   *
   * @param argb its pixels row by row from the top, which are copied
   * @param columns how many make a row
   */
  void image(int[] argb, int columns, double x, double y, double width, double height);
}
