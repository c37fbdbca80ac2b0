package mortise.viewport.render;

/** A rectangle of pixels. The column {@code right} and the row {@code bottom} lie outside it. */
record PixelRect(int left, int top, int right, int bottom) {
  static final PixelRect EMPTY = new PixelRect(0, 0, 0, 0);

  boolean isEmpty() {
    return left >= right || top >= bottom;
  }

  int area() {
    return isEmpty() ? 0 : (right - left) * (bottom - top);
  }

  boolean contains(int x, int y) {
    return x >= left && x < right && y >= top && y < bottom;
  }

  boolean overlaps(PixelRect other) {
    return Math.max(left, other.left) < Math.min(right, other.right)
        && Math.max(top, other.top) < Math.min(bottom, other.bottom);
  }

  PixelRect intersection(PixelRect other) {
    return overlaps(other)
        ? new PixelRect(
            Math.max(left, other.left),
            Math.max(top, other.top),
            Math.min(right, other.right),
            Math.min(bottom, other.bottom))
        : EMPTY;
  }

  /** Returns the smallest rectangle that holds the pixels of both. */
  PixelRect union(PixelRect other) {
    if (isEmpty() || other.isEmpty()) {
      return isEmpty() ? other : this;
    }
    return new PixelRect(
        Math.min(left, other.left),
        Math.min(top, other.top),
        Math.max(right, other.right),
        Math.max(bottom, other.bottom));
  }

  /** Returns one of several vertical bands that together make up this rectangle. */
  PixelRect band(int number, int count) {
    int columns = right - left;
    return new PixelRect(
        left + columns * number / count, top, left + columns * (number + 1) / count, bottom);
  }
}
