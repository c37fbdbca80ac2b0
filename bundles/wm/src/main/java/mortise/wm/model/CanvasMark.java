package mortise.wm.model;

import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.util.Optional;
import mortise.api.property.Rgba;

/** One shape, text or image that was painted on a canvas. An empty colour means the text colour. */
public sealed interface CanvasMark {
  /** A line through the points. A width of 0 means the filled polygon that they enclose. */
  record Outline(Optional<Rgba> color, double width, DoubleBuffer points) implements CanvasMark {}

  /** A circle's outline. A width of 0 means the filled disc. */
  record Circle(Optional<Rgba> color, double width, double x, double y, double radius)
      implements CanvasMark {}

  /** One line of text. */
  record Text(Optional<Rgba> color, String text, double size, double x, double y)
      implements CanvasMark {}

  /** Pixels that are stretched over a rectangle. */
  record Pixels(IntBuffer argb, int columns, double x, double y, double width, double height)
      implements CanvasMark {}
}
