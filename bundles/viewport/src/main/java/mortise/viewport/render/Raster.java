package mortise.viewport.render;

import java.util.Arrays;

/**
 * Pixels with a depth and an owner each. Depths are linear across the screen, and greater is
 * nearer.
 */
final class Raster {
  final int width;
  final int height;
  final int[] colors;

  /** For each pixel, 1 more than the position of the figure that it shows; 0 for none. */
  final int[] owners;

  final float[] depths;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    this.colors = new int[width * height];
    this.owners = new int[width * height];
    this.depths = new float[width * height];
  }

  void clear(int background) {
    Arrays.fill(colors, background);
    Arrays.fill(owners, 0);
    Arrays.fill(depths, Float.NEGATIVE_INFINITY);
  }

  /** Whether a triangle's box holds the middle of any pixel. Most of a dense mesh's do not. */
  boolean touches(double[] p, int a, int b, int c) {
    return spans(p[a + 1], p[b + 1], p[c + 1], height) && spans(p[a], p[b], p[c], width);
  }

  /** Fills a triangle. Each corner is where its x, y and depth start in an array. */
  void triangle(double[] p, int a, int b, int c, int color, int owner) {
    double area = (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
    if (area == 0) {
      return;
    }
    double perX =
        ((p[b + 2] - p[a + 2]) * (p[c + 1] - p[a + 1])
                - (p[c + 2] - p[a + 2]) * (p[b + 1] - p[a + 1]))
            / area;
    double perY =
        ((p[c + 2] - p[a + 2]) * (p[b] - p[a]) - (p[b + 2] - p[a + 2]) * (p[c] - p[a])) / area;
    // Of two faces in one plane the later wins everywhere, and rounding decides nothing.
    double slack = 2e-6 * Math.abs(p[a + 2]) + 3e-7;
    int top = p[a + 1] <= p[b + 1] ? a : b;
    int bottom = a + b - top;
    int middle = p[c + 1] < p[top + 1] ? top : p[c + 1] > p[bottom + 1] ? bottom : c;
    top = middle == top ? c : top;
    bottom = middle == bottom ? c : bottom;
    for (int y = first(p[top + 1], height), end = first(p[bottom + 1], height); y < end; y++) {
      double one = across(p, top, bottom, y + 0.5);
      double other =
          y + 0.5 < p[middle + 1]
              ? across(p, top, middle, y + 0.5)
              : across(p, middle, bottom, y + 0.5);
      int x = first(one < other ? one : other, width);
      double depth = p[a + 2] + (x + 0.5 - p[a]) * perX + (y + 0.5 - p[a + 1]) * perY;
      for (int at = y * width + x, last = y * width + first(one < other ? other : one, width);
          at < last;
          at++, depth += perX) {
        if (depth > depths[at]) {
          depths[at] = (float) (depth - slack);
          colors[at] = color;
          owners[at] = owner;
        }
      }
    }
  }

  /** Paints a smooth line between two points of an array. */
  void line(double[] p, int a, int b, Pen pen) {
    boolean steep = Math.abs(p[b + 1] - p[a + 1]) > Math.abs(p[b] - p[a]);
    int along = steep ? 1 : 0;
    int from = p[a + along] <= p[b + along] ? a : b;
    int to = a + b - from;
    double length = p[to + along] - p[from + along];
    double slope = (p[to + 1 - along] - p[from + 1 - along]) / length;
    double sink = (p[to + 2] - p[from + 2]) / length;
    double half = pen.width() * Math.sqrt(1 + slope * slope) / 2;
    int steps = steep ? height : width;
    int sides = steep ? width : height;
    for (int step = first(p[from + along], steps), end = first(p[to + along], steps);
        step < end;
        step++) {
      double gone = step + 0.5 - p[from + along];
      double middle = p[from + 1 - along] + gone * slope;
      double depth = p[from + 2] + gone * sink + pen.lift();
      for (int side = (int) Math.max(0, middle - half);
          side < sides && side < middle + half;
          side++) {
        plot(
            steep ? step * width + side : side * width + step,
            depth,
            Math.min(side + 1, middle + half) - Math.max(side, middle - half),
            pen);
      }
    }
  }

  /** A colour that lies some way, from 0 to 1, towards another. */
  static int mix(int from, int to, double share) {
    int part = (int) (share * 256);
    int redBlue = (from & 0xff00ff) * (256 - part) + (to & 0xff00ff) * part;
    int green = (from & 0xff00) * (256 - part) + (to & 0xff00) * part;
    return 0xff000000 | (redBlue >>> 8 & 0xff00ff) | (green >>> 8 & 0xff00);
  }

  private void plot(int at, double depth, double cover, Pen pen) {
    boolean seen = depth >= depths[at];
    colors[at] = mix(colors[at], pen.color(), cover * pen.opacity() * (seen ? 1 : pen.behind()));
    if (pen.owner() > 0 && cover > 0.3 && (seen || pen.behind() > 0)) {
      owners[at] = pen.owner();
    }
  }

  private static boolean spans(double a, double b, double c, int size) {
    return first(a < b ? (a < c ? a : c) : (b < c ? b : c), size)
        < first(a > b ? (a > c ? a : c) : (b > c ? b : c), size);
  }

  /** The first pixel whose middle is not before a position. */
  private static int first(double position, int size) {
    return position <= 0.5 ? 0 : position >= size ? size : size - (int) (size + 0.5 - position);
  }

  /**
   * Two triangles that share an edge get the very same number for it, so no gap opens between them.
   */
  private static double across(double[] p, int upper, int lower, double y) {
    return p[upper] + (y - p[upper + 1]) * (p[lower] - p[upper]) / (p[lower + 1] - p[upper + 1]);
  }
}
