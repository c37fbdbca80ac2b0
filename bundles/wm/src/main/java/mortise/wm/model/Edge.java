package mortise.wm.model;

/** An edge of a rectangle. */
public enum Edge {
  LEFT,
  TOP,
  RIGHT,
  BOTTOM;

  /** Whether the edge runs up and down. */
  public boolean isVertical() {
    return this == LEFT || this == RIGHT;
  }

  Edge opposite() {
    return switch (this) {
      case LEFT -> RIGHT;
      case TOP -> BOTTOM;
      case RIGHT -> LEFT;
      case BOTTOM -> TOP;
    };
  }

  /** Returns the x of a vertical edge of the rectangle, or the y of a horizontal one. */
  public int of(Rect rect) {
    return switch (this) {
      case LEFT -> rect.x();
      case TOP -> rect.y();
      case RIGHT -> rect.right();
      case BOTTOM -> rect.bottom();
    };
  }

  /** Returns the y at which a vertical edge starts, or the x for a horizontal one. */
  int start(Rect rect) {
    return isVertical() ? rect.y() : rect.x();
  }

  int end(Rect rect) {
    return isVertical() ? rect.bottom() : rect.right();
  }

  /** Returns the rectangle with this edge moved to a new position. */
  Rect moved(Rect rect, int position) {
    return Rect.between(
        this == LEFT ? position : rect.x(),
        this == TOP ? position : rect.y(),
        this == RIGHT ? position : rect.right(),
        this == BOTTOM ? position : rect.bottom());
  }
}
