package mortise.viewport.render;

import java.util.Arrays;

/**
 * A frame buffer with a colour, a depth and an object id for each pixel. Depths are linear across
 * the screen, and a greater depth is nearer to the eye.
 */
final class Raster {
  final int width;
  final int height;
  final int[] colors;

  /** For each pixel, the index of the drawable that it shows plus 1, or 0 for none. */
  final int[] objectIds;

  final float[] depths;

  /** The first row that this raster paints. It paints up to, but not including, {@link #bottom}. */
  final int top;

  final int bottom;

  Raster(int width, int height) {
    this.width = width;
    this.height = height;
    this.colors = new int[width * height];
    this.objectIds = new int[width * height];
    this.depths = new float[width * height];
    this.top = 0;
    this.bottom = height;
  }

  private Raster(Raster whole, int top, int bottom) {
    this.width = whole.width;
    this.height = whole.height;
    this.colors = whole.colors;
    this.objectIds = whole.objectIds;
    this.depths = whole.depths;
    this.top = top;
    this.bottom = bottom;
  }

  /**
   * Returns one of several horizontal bands that share this raster's pixels. Different threads can
   * paint different bands at once.
   */
  Raster band(int number, int count) {
    return new Raster(this, height * number / count, height * (number + 1) / count);
  }

  void clear(int background) {
    Arrays.fill(colors, top * width, bottom * width, background);
    Arrays.fill(objectIds, top * width, bottom * width, 0);
    Arrays.fill(depths, top * width, bottom * width, Float.NEGATIVE_INFINITY);
  }

  /** Returns the first of this raster's rows whose centre is not above a position. */
  int rowAt(double y) {
    int row = firstPixelFrom(y, height);
    return row < top ? top : Math.min(row, bottom);
  }

  /** Returns the first column whose centre is not left of a position. */
  int columnAt(double x) {
    return firstPixelFrom(x, width);
  }

  /**
   * Fills a triangle. Each corner is given as the position in {@code p} at which its x, y and depth
   * start.
   *
   * @param shade computes the triangle's colours, and is called only for pixels that are visible
   */
  void triangle(double[] p, int a, int b, int c, TriangleShader shade, int objectId) {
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
    // Stored depths are pushed back a little. So of two faces in one plane the later wins at every
    // pixel, whatever the rounding.
    double slack = 2e-6 * Math.abs(p[a + 2]) + 3e-7;
    int upper = p[a + 1] <= p[b + 1] ? a : b;
    int lower = a + b - upper;
    int middle = p[c + 1] < p[upper + 1] ? upper : p[c + 1] > p[lower + 1] ? lower : c;
    upper = middle == upper ? c : upper;
    lower = middle == lower ? c : lower;
    int color = 0;
    boolean uniform = shade.isUniform();
    for (int y = rowAt(p[upper + 1]), end = rowAt(p[lower + 1]); y < end; y++) {
      int one = columnAt(edgeXAt(p, upper, lower, y + 0.5));
      int other =
          columnAt(
              y + 0.5 < p[middle + 1]
                  ? edgeXAt(p, upper, middle, y + 0.5)
                  : edgeXAt(p, middle, lower, y + 0.5));
      if (one == other) {
        continue;
      }
      int x = Math.min(one, other);
      double depth = p[a + 2] + (x + 0.5 - p[a]) * perX + (y + 0.5 - p[a + 1]) * perY;
      for (int at = y * width + x, last = y * width + Math.max(one, other);
          at < last;
          at++, depth += perX) {
        if (depth > depths[at]) {
          color = color != 0 && uniform ? color : shade.colorAt(at - y * width + 0.5, y + 0.5);
          depths[at] = (float) (depth - slack);
          colors[at] = color;
          objectIds[at] = objectId;
        }
      }
    }
  }

  /** Whether a line between two heights lies wholly outside this raster's rows. */
  boolean missesLine(double one, double other, double width) {
    return Math.max(one, other) < top - width - 1 || Math.min(one, other) > bottom + width + 1;
  }

  /** Paints an anti-aliased line. Its ends are given like the corners of a {@link #triangle}. */
  void line(double[] p, int a, int b, LineStyle style) {
    boolean steep = Math.abs(p[b + 1] - p[a + 1]) > Math.abs(p[b] - p[a]);
    int along = steep ? 1 : 0;
    int from = p[a + along] <= p[b + along] ? a : b;
    int to = a + b - from;
    double length = p[to + along] - p[from + along];
    double slope = (p[to + 1 - along] - p[from + 1 - along]) / length;
    double depthSlope = (p[to + 2] - p[from + 2]) / length;
    double half = style.width() * Math.sqrt(1 + slope * slope) / 2;
    int end = steep ? rowAt(p[to + 1]) : columnAt(p[to]);
    int least = steep ? 0 : top;
    int sides = steep ? width : bottom;
    for (int step = steep ? rowAt(p[from + 1]) : columnAt(p[from]); step < end; step++) {
      double distance = step + 0.5 - p[from + along];
      double middle = p[from + 1 - along] + distance * slope;
      double depth = p[from + 2] + distance * depthSlope + style.depthBias();
      for (int side = Math.max(least, (int) (middle - half));
          side < sides && side < middle + half;
          side++) {
        plot(
            steep ? step * width + side : side * width + step,
            depth,
            coverageOf(side, middle - half, middle + half),
            style);
      }
    }
  }

  /**
   * Paints a square around a point. It is hidden or shown as a whole, so that the faces around a
   * vertex do not cut it.
   */
  void square(double x, double y, double depth, LineStyle style) {
    if (!(x >= 0 && y >= 0 && x < width && y < height)) {
      return;
    }
    int middle = ((int) y) * width + ((int) x);
    float farthest =
        Math.min(
            Math.min(
                depths[Math.max(0, middle - 1)], depths[Math.min(depths.length - 1, middle + 1)]),
            Math.min(
                depths[Math.max(0, middle - width)],
                depths[Math.min(depths.length - 1, middle + width)]));
    double opacity = depth + style.depthBias() >= farthest ? 1 : style.hiddenOpacity();
    double half = style.width() / 2;
    for (int row = rowAt(y - half); opacity > 0 && row < rowAt(y + half); row++) {
      for (int at = row * width + columnAt(x - half); at < row * width + columnAt(x + half); at++) {
        colors[at] = mix(colors[at], style.color(), opacity);
      }
    }
  }

  /** Interpolates between two colours by a share from 0 to 1. */
  static int mix(int from, int to, double share) {
    int part = (int) (share * 256);
    int redBlue = (from & 0xff00ff) * (256 - part) + (to & 0xff00ff) * part;
    int green = (from & 0xff00) * (256 - part) + (to & 0xff00) * part;
    return 0xff000000 | (redBlue >>> 8 & 0xff00ff) | (green >>> 8 & 0xff00);
  }

  private void plot(int at, double depth, double coverage, LineStyle style) {
    boolean seen = depth >= depths[at];
    colors[at] =
        mix(
            colors[at],
            style.color(),
            coverage * style.opacity() * (seen ? 1 : style.hiddenOpacity()));
    if (style.objectId() > 0 && coverage > 0.3 && (seen || style.hiddenOpacity() > 0)) {
      objectIds[at] = style.objectId();
    }
  }

  private static double coverageOf(int pixel, double from, double to) {
    return (to < pixel + 1 ? to : pixel + 1) - (from > pixel ? from : pixel);
  }

  /** Returns the first pixel whose centre is not before a position. */
  private static int firstPixelFrom(double position, int size) {
    return position <= 0.5 ? 0 : position >= size ? size : size - (int) (size + 0.5 - position);
  }

  /**
   * Returns the x at which an edge crosses a row. Two triangles that share the edge get exactly the
   * same result, so no gap opens between them.
   */
  private static double edgeXAt(double[] p, int upper, int lower, double y) {
    return p[upper] + (y - p[upper + 1]) * (p[lower] - p[upper]) / (p[lower + 1] - p[upper + 1]);
  }
}
