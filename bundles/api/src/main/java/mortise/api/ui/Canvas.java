package mortise.api.ui;

import mortise.api.property.Rgba;
import org.osgi.annotation.versioning.ProviderType;

/**
 * The surface that a {@link CanvasEditor} or an {@link Overlay} paints on. A canvas is valid only
 * during that call of {@code paint}. Positions are measured from the top left corner, in pixels at
 * an interface scale of 1, like the positions of events.
 */
@ProviderType
public interface Canvas {
  /** Returns the width of the canvas. */
  int width();

  /** Returns the height of the canvas. */
  int height();

  /**
   * Returns how many pixels of the screen make one pixel of the canvas. For a sharp image, multiply
   * its width and height in pixels by this factor.
   */
  double density();

  /** Returns whether the theme, and so the background, is dark. */
  boolean isDark();

  /** Sets the colour for all that is painted next. At first it is the theme's text colour. */
  Canvas color(Rgba color);

  /** Sets the width of the lines that are painted next. At first it is 1. */
  Canvas lineWidth(double width);

  /**
   * Sets the size of the text that is painted and measured next, from 1 to 1000. At first it is 13,
   * like the text of buttons. Letters reach about that far from their top to their bottom.
   */
  Canvas textSize(double size);

  /** Returns how wide {@link #text} would paint a text. */
  double textWidth(String text);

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

  /** Paints one line of text. The position is the left end of the text's baseline. */
  void text(String text, double x, double y);

  /**
   * Stretches an image over a rectangle.
   *
   * @param argb the image's pixels, row by row from the top. The array is copied.
   * @param columns the number of pixels in each row
   */
  void image(int[] argb, int columns, double x, double y, double width, double height);
}
