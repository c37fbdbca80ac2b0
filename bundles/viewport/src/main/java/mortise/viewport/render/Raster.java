package mortise.viewport.render;

import java.util.Arrays;

/**
 * A frame buffer with a colour, a depth and an object id for each pixel. Depths are linear across
 * the screen, and a greater depth is nearer to the eye.
 */
final class Raster {
  /**
   * A position beyond any image. Cutting off the fraction of a distance from here rounds a position
   * up, and is quicker than {@link Math#ceil}.
   */
  private static final int FAR_PIXEL = 1 << 24;

  final int width;
  final int height;
  final int[] colors;

  /** For each pixel, the index of the drawable that it shows plus 1, or 0 for none. */
  final int[] objectIds;

  final float[] depths;

  /** The pixels that this raster paints. What it paints there does not depend on the clip. */
  final PixelRect clip;

  Raster(int width, int height) {
    this(width, height, new float[width * height]);
  }

  private Raster(int width, int height, float[] depths) {
    this.width = width;
    this.height = height;
    this.colors = new int[width * height];
    this.objectIds = new int[width * height];
    this.depths = depths;
    this.clip = new PixelRect(0, 0, width, height);
  }

  private Raster(Raster whole, PixelRect clip) {
    this.width = whole.width;
    this.height = whole.height;
    this.colors = whole.colors;
    this.objectIds = whole.objectIds;
    this.depths = whole.depths;
    this.clip = clip;
  }

  /** Returns a raster that shares this one's depths, and has colours and object ids of its own. */
  Raster withSameDepths() {
    return new Raster(width, height, depths);
  }

  /**
   * Returns a raster that shares this one's pixels, and paints only those in a region. Different
   * threads can paint different regions at once.
   */
  Raster within(PixelRect region) {
    return new Raster(this, clip.intersection(region));
  }

  void clear(int background) {
    for (int row = clip.top() * width; row < clip.bottom() * width; row += width) {
      Arrays.fill(colors, row + clip.left(), row + clip.right(), background);
      Arrays.fill(objectIds, row + clip.left(), row + clip.right(), 0);
      Arrays.fill(depths, row + clip.left(), row + clip.right(), Float.NEGATIVE_INFINITY);
    }
  }

  /** Colours the pixel at a position of the arrays, if it lies in the clip. */
  void setColor(int at, int color) {
    if (clip.contains(at % width, at / width)) {
      colors[at] = color;
    }
  }

  /** Takes the colours and object ids from a raster of the same size. */
  void copyFrom(Raster source) {
    for (int y = clip.top(); y < clip.bottom(); y++) {
      int at = y * width + clip.left();
      System.arraycopy(source.colors, at, colors, at, clip.right() - clip.left());
      System.arraycopy(source.objectIds, at, objectIds, at, clip.right() - clip.left());
    }
  }

  /** Returns the first row of the clip whose centre is not above a position. */
  int rowAt(double y) {
    return firstPixelFrom(y, clip.top(), clip.bottom());
  }

  /** Returns the first column of the clip whose centre is not left of a position. */
  int columnAt(double x) {
    return firstPixelFrom(x, clip.left(), clip.right());
  }

  /**
   * Whether no face lies in front of a depth at a pixel. A point on a steep face or at a rim lies
   * between pixels, so it is enough that this holds for one of the pixels around.
   */
  boolean isUncovered(int column, int row, double depth) {
    for (int y = Math.max(0, row - 1); y < Math.min(height, row + 2); y++) {
      for (int x = Math.max(0, column - 1); x < Math.min(width, column + 2); x++) {
        if (depth >= depths[y * width + x]) {
          return true;
        }
      }
    }
    return false;
  }

  /**
   * Whether each pixel of a rectangle, which must not be empty, shows a face that is not behind a
   * depth.
   */
  boolean covers(int left, int top, int right, int bottom, double depth) {
    for (int row = top * width; row < bottom * width; row += width) {
      int at = row + left;
      do {
        if (depth > depths[at]) {
          return false;
        }
      } while (++at != row + right);
    }
    return true;
  }

  /**
   * Fills a triangle. Each corner is given as the position in {@code p} at which its x, y and depth
   * start.
   *
   * @param shade computes the triangle's colours, and is called only for pixels that are visible
   */
  void triangle(double[] p, int a, int b, int c, TriangleShader shade, int objectId) {
    double area = signedArea(p, a, b, c);
    if (area == 0) {
      return;
    }
    double ax = p[a];
    double ay = p[a + 1];
    double az = p[a + 2];
    double by = p[b + 1];
    double cy = p[c + 1];
    double perX = ((p[b + 2] - az) * (cy - ay) - (p[c + 2] - az) * (by - ay)) / area;
    double perY = ((p[c + 2] - az) * (p[b] - ax) - (p[b + 2] - az) * (p[c] - ax)) / area;
    int upper = ay <= by ? a : b;
    int lower = a + b - upper;
    int middle = cy < p[upper + 1] ? upper : cy > p[lower + 1] ? lower : c;
    upper = middle == upper ? c : upper;
    lower = middle == lower ? c : lower;
    double upperX = p[upper];
    double upperY = p[upper + 1];
    double middleX = p[middle];
    double middleY = p[middle + 1];
    // Stored depths are pushed back a little. So of two faces in one plane the later wins at every
    // pixel, whatever the rounding.
    double slack = 2e-6 * Math.abs(az) + 3e-7;
    int color = 0;
    boolean uniform = shade.isUniform();
    double longSlope = slopeOf(p, upper, lower);
    double upperSlope = slopeOf(p, upper, middle);
    double lowerSlope = slopeOf(p, middle, lower);
    for (int y = rowAt(upperY), end = rowAt(p[lower + 1]); y < end; y++) {
      double centre = y + 0.5;
      // Two triangles that share an edge compute it from the same end, so no gap opens between
      // them.
      int one = columnAt(upperX + (centre - upperY) * longSlope);
      int other =
          columnAt(
              centre < middleY
                  ? upperX + (centre - upperY) * upperSlope
                  : middleX + (centre - middleY) * lowerSlope);
      double rowDepth = az + (centre - ay) * perY;
      for (int x = Math.min(one, other), last = Math.max(one, other); x < last; x++) {
        double depth = rowDepth + (x + 0.5 - ax) * perX;
        int at = y * width + x;
        if (depth > depths[at]) {
          color = color != 0 && uniform ? color : shade.colorAt(x + 0.5, centre);
          depths[at] = (float) (depth - slack);
          colors[at] = color;
          objectIds[at] = objectId;
        }
      }
    }
  }

  /** Whether a line lies wholly on one side of the clip. */
  boolean missesLine(double[] p, int a, int b, double lineWidth) {
    double reach = lineWidth + 1;
    return (p[a + 1] < clip.top() - reach && p[b + 1] < clip.top() - reach)
        || (p[a + 1] > clip.bottom() + reach && p[b + 1] > clip.bottom() + reach)
        || (p[a] < clip.left() - reach && p[b] < clip.left() - reach)
        || (p[a] > clip.right() + reach && p[b] > clip.right() + reach);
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
    int least = steep ? clip.left() : clip.top();
    int sides = steep ? clip.right() : clip.bottom();
    int stepSize = steep ? width : 1;
    int sideSize = steep ? 1 : width;
    for (int step = steep ? rowAt(p[from + 1]) : columnAt(p[from]); step < end; step++) {
      double distance = step + 0.5 - p[from + along];
      double middle = p[from + 1 - along] + distance * slope;
      double depth = p[from + 2] + distance * depthSlope + style.depthBias();
      for (int side = Math.max(least, (int) (middle - half));
          side < sides && side < middle + half;
          side++) {
        double start = middle - half > side ? middle - half : side;
        double stop = middle + half < side + 1 ? middle + half : side + 1;
        plot(step * stepSize + side * sideSize, depth, stop - start, style);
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
    double opacity =
        isUncovered((int) x, (int) y, depth + style.depthBias()) ? 1 : style.hiddenOpacity();
    double half = style.width() / 2;
    for (int row = rowAt(y - half); opacity > 0 && row < rowAt(y + half); row++) {
      for (int at = row * width + columnAt(x - half); at < row * width + columnAt(x + half); at++) {
        colors[at] = mix(colors[at], style.color(), opacity);
      }
    }
  }

  /**
   * Returns twice a triangle's area, which is positive if its corners run clockwise in the image.
   */
  static double signedArea(double[] p, int a, int b, int c) {
    return (p[b] - p[a]) * (p[c + 1] - p[a + 1]) - (p[c] - p[a]) * (p[b + 1] - p[a + 1]);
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
    if (!seen && style.hiddenOpacity() == 0) {
      return;
    }
    colors[at] =
        mix(
            colors[at],
            style.color(),
            coverage * style.opacity() * (seen ? 1 : style.hiddenOpacity()));
    if (style.objectId() > 0 && coverage > 0.3) {
      objectIds[at] = style.objectId();
    }
  }

  /** Returns the first pixel whose centre is not before a position, within two limits. */
  private static int firstPixelFrom(double position, int least, int most) {
    return position <= least
        ? least
        : position >= most ? most : FAR_PIXEL - (int) (FAR_PIXEL + 0.5 - position);
  }

  /** Returns how far an edge runs to the right in each row. */
  private static double slopeOf(double[] p, int upper, int lower) {
    return (p[lower] - p[upper]) / (p[lower + 1] - p[upper + 1]);
  }
}
