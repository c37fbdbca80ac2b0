package mortise.swing;

import java.awt.Rectangle;
import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import mortise.wm.model.CanvasMark;

/** Finds the part of a canvas that must be painted again when its marks change. */
final class CanvasDamage {
  /** Anti-aliasing and rounding to pixels reach this far beyond a shape. */
  private static final int MARGIN = 3;

  private final Rectangle whole;
  private final double scale;
  private final Rectangle damage = new Rectangle(0, 0, -1, -1);

  private CanvasDamage(Rectangle whole, double scale) {
    this.whole = whole;
    this.scale = scale;
  }

  /**
   * Returns the part of a component in which two lists of marks may look different. It is empty if
   * the lists are equal.
   *
   * @param scale how many of the component's pixels one unit of the marks covers
   */
  static Rectangle between(
      List<CanvasMark> before, List<CanvasMark> after, Rectangle whole, double scale) {
    var found = new CanvasDamage(whole, scale);
    int shared = Math.min(before.size(), after.size());
    for (int i = 0; i < shared; i++) {
      found.addChange(before.get(i), after.get(i));
    }
    before.subList(shared, before.size()).forEach(found::add);
    after.subList(shared, after.size()).forEach(found::add);
    return found.damage;
  }

  private void addChange(CanvasMark before, CanvasMark after) {
    if (before instanceof CanvasMark.Pixels old
        && after instanceof CanvasMark.Pixels next
        && old.columns() == next.columns()
        && old.argb().limit() == next.argb().limit()
        && placeOf(old).equals(placeOf(next))) {
      addChangedPixels(old.argb().array(), next);
    } else if (!before.equals(after)) {
      add(before);
      add(after);
    }
  }

  private void addChangedPixels(int[] old, CanvasMark.Pixels image) {
    int[] next = image.argb().array();
    int columns = image.columns();
    int rows = next.length / columns;
    var changed = new Rectangle(0, 0, -1, -1);
    for (int row = 0; row < rows; row++) {
      int start = row * columns;
      int first = Arrays.mismatch(old, start, start + columns, next, start, start + columns);
      if (first >= 0) {
        changed.add(new Rectangle(first, row, 1, 1));
        int rest = start + changed.x + changed.width;
        if (!Arrays.equals(old, rest, start + columns, next, rest, start + columns)) {
          changed.add(lastMismatch(old, next, start + columns) - start + 1, row);
        }
      }
    }
    if (!changed.isEmpty()) {
      // A stretched image blends each pixel with its neighbours.
      changed.grow(1, 1);
      double across = image.width() / columns;
      double down = image.height() / rows;
      add(
          image.x() + across * changed.getMinX(),
          image.y() + down * changed.getMinY(),
          image.x() + across * changed.getMaxX(),
          image.y() + down * changed.getMaxY());
    }
  }

  /** Returns the last position before an end at which two arrays differ. There must be one. */
  private static int lastMismatch(int[] one, int[] other, int end) {
    int last = end - 1;
    while (one[last] == other[last]) {
      last--;
    }
    return last;
  }

  private void add(CanvasMark mark) {
    if (mark instanceof CanvasMark.Outline outline) {
      DoubleBuffer points = outline.points();
      for (int i = 0; i < points.limit(); i += 2) {
        addAround(points.get(i), points.get(i + 1), outline.width());
      }
    } else if (mark instanceof CanvasMark.Circle circle) {
      addAround(circle.x(), circle.y(), Math.abs(circle.radius()) + circle.width());
    } else if (mark instanceof CanvasMark.Text text) {
      // Measuring a text would take longer than painting these rows.
      add(0, text.y() - 3 * text.size(), Integer.MAX_VALUE, text.y() + 2 * text.size());
    } else if (mark instanceof CanvasMark.Pixels image) {
      add(image.x(), image.y(), image.x() + image.width(), image.y() + image.height());
    }
  }

  private void addAround(double x, double y, double reach) {
    add(x - reach, y - reach, x + reach, y + reach);
  }

  /** Adds the rectangle between two corners. A corner outside the canvas counts as on its edge. */
  private void add(double x1, double y1, double x2, double y2) {
    if (Double.isNaN(x1 + y1 + x2 + y2)) {
      damage.add(whole);
      return;
    }
    var part = new Rectangle(pixelAt(x1, whole.width), pixelAt(y1, whole.height), 0, 0);
    part.add(pixelAt(x2, whole.width), pixelAt(y2, whole.height));
    part.grow(MARGIN, MARGIN);
    damage.add(part);
  }

  private int pixelAt(double position, int size) {
    return (int) Math.max(0, Math.min(size, position * scale));
  }

  private static List<Double> placeOf(CanvasMark.Pixels image) {
    return List.of(image.x(), image.y(), image.width(), image.height());
  }
}
