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

  /** Where the edge lies. */
  public int of(Rect rect) {
    return switch (this) {
      case LEFT -> rect.x();
      case TOP -> rect.y();
      case RIGHT -> rect.right();
      case BOTTOM -> rect.bottom();
    };
  }

  /** Where the edge starts, along its own direction. */
  int from(Rect rect) {
    return isVertical() ? rect.y() : rect.x();
  }

  int to(Rect rect) {
    return isVertical() ? rect.bottom() : rect.right();
  }

  /** The rectangle with this edge moved. */
  Rect moved(Rect rect, int position) {
    return Rect.between(
        this == LEFT ? position : rect.x(),
        this == TOP ? position : rect.y(),
        this == RIGHT ? position : rect.right(),
        this == BOTTOM ? position : rect.bottom());
  }
}
