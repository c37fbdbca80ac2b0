package mortise.api.operator;

/** How the mouse pointer looks. Later versions may add more. */
public enum PointerShape {
  /** The usual arrow. */
  DEFAULT,
  /** A cross, for picking a point. */
  CROSSHAIR,
  /** A pointing hand. */
  HAND,
  /** Arrows in four directions. */
  MOVE,
  /** Arrows to the left and right. */
  RESIZE_HORIZONTAL,
  /** Arrows up and down. */
  RESIZE_VERTICAL,
  /** The bar for placing a caret. */
  TEXT,
  /** The sign that work is going on. */
  WAIT
}
