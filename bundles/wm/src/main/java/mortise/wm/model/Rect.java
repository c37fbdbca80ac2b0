package mortise.wm.model;

import java.util.List;

/** A rectangle. */
public record Rect(int x, int y, int width, int height) {
  public static Rect between(int left, int top, int right, int bottom) {
    return new Rect(left, top, right - left, bottom - top);
  }

  public int right() {
    return x + width;
  }

  public int bottom() {
    return y + height;
  }

  public boolean contains(int pointX, int pointY) {
    return pointX >= x && pointX < right() && pointY >= y && pointY < bottom();
  }

  /**
   * Moves this rectangle by the top left corner of another. That converts a position inside the
   * other rectangle to the other's own coordinate system.
   */
  public Rect offsetBy(Rect outer) {
    return new Rect(outer.x + x, outer.y + y, width, height);
  }

  public List<Integer> parts() {
    return List.of(x, y, width, height);
  }

  boolean overlaps(Rect other) {
    return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
  }
}
