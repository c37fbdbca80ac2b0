package mortise.viewport.render;

/** Effects that are applied to the rendered faces before lines are painted over them. */
final class PostProcessing {
  private static final int CONTRAST = 40;
  private static final int MAX_EDGE_SEARCH = 8;
  private static final float DEPTH_TOLERANCE = 0.01f;

  private PostProcessing() {}

  /** Lets the background show through the faces. */
  static void fade(Raster raster, int background) {
    for (int at = 0; at < raster.colors.length; at++) {
      if (raster.objectIds[at] != 0) {
        raster.colors[at] = Raster.mix(raster.colors[at], background, 0.55);
      }
    }
  }

  /** Draws an outline around each object whose entry in the array is a colour other than 0. */
  static void outline(Raster raster, int[] colorsByObjectId, int width) {
    int[] objectIds = raster.objectIds;
    for (int y = 0; y < raster.height; y++) {
      int down = y + width < raster.height ? width * raster.width : 0;
      for (int at = y * raster.width, end = at + raster.width; at < end; at++) {
        int beside = at + width < end ? at + width : at;
        if (objectIds[at] != objectIds[beside] || objectIds[at] != objectIds[at + down]) {
          outlineBetween(raster, colorsByObjectId, at, beside, objectIds);
          outlineBetween(raster, colorsByObjectId, at, at + down, objectIds);
        }
      }
    }
  }

  /**
   * Anti-aliases edges: each pixel of a jagged edge is blended with its neighbour, according to how
   * far along its step it lies. This costs far less than taking more samples.
   *
   * @param copy all colours before smoothing, including those outside the raster's rows
   */
  static void smooth(Raster raster, int[] copy) {
    int width = raster.width;
    for (int y = Math.max(1, raster.top); y < Math.min(raster.height - 1, raster.bottom); y++) {
      for (int at = y * width + 1, end = at + width - 2; at < end; at++) {
        int own = copy[at];
        if (contrasts(own, copy[at - 1])
            || contrasts(own, copy[at + 1])
            || contrasts(own, copy[at - width])
            || contrasts(own, copy[at + width])) {
          raster.colors[at] = smoothed(copy, at, width);
        }
      }
    }
  }

  private static boolean contrasts(int one, int other) {
    return one != other && colorDistance(one, other) >= CONTRAST;
  }

  private static void outlineBetween(
      Raster raster, int[] colorsByObjectId, int one, int other, int[] objectIds) {
    if (objectIds[one] != objectIds[other]) {
      // An object gets no outline where another hides it, since the object in front would then look
      // selected.
      float lead = raster.depths[one] - raster.depths[other];
      int color =
          Math.min(
              lead > -DEPTH_TOLERANCE ? colorsByObjectId[objectIds[one]] : 0,
              lead < DEPTH_TOLERANCE ? colorsByObjectId[objectIds[other]] : 0);
      if (color != 0) {
        raster.colors[one] = color;
        raster.colors[other] = color;
      }
    }
  }

  private static int smoothed(int[] colors, int at, int width) {
    int own = colors[at];
    int side = colorDistance(own, colors[at - 1]) > colorDistance(own, colors[at + 1]) ? -1 : 1;
    int level =
        colorDistance(own, colors[at - width]) > colorDistance(own, colors[at + width])
            ? -width
            : width;
    boolean flat =
        colorDistance(colors[at - width], colors[at + width])
                + colorDistance(colors[at - width - 1], colors[at + width - 1])
                + colorDistance(colors[at - width + 1], colors[at + width + 1])
            > colorDistance(colors[at - 1], colors[at + 1])
                + colorDistance(colors[at - width - 1], colors[at - width + 1])
                + colorDistance(colors[at + width - 1], colors[at + width + 1]);
    int across = flat ? level : side;
    int contrast = colorDistance(own, colors[at + across]);
    if (contrast < CONTRAST) {
      return own;
    }
    int back = edgeLength(colors, at, across, flat ? -1 : -width, contrast / 2);
    int ahead = edgeLength(colors, at, across, flat ? 1 : width, contrast / 2);
    int nearest =
        Math.abs(back) < Math.abs(ahead) || (Math.abs(back) == Math.abs(ahead) && back > 0)
            ? back
            : ahead;
    return nearest <= 0
        ? own
        : Raster.mix(
            own,
            colors[at + across],
            0.5 * (1 - (nearest - 0.5) / ((Math.abs(back) + Math.abs(ahead)) / 2.0)));
  }

  /**
   * Follows an edge from a pixel, and returns how many pixels it continues. The result is positive
   * if the edge ends with a change of colour on the pixel's own side, and otherwise negative.
   */
  private static int edgeLength(int[] colors, int at, int across, int step, int tolerance) {
    for (int distance = 1; distance < MAX_EDGE_SEARCH; distance++) {
      int next = at + distance * step;
      if (Math.min(next, next + across) < 0
          || Math.max(next, next + across) >= colors.length
          || colorDistance(colors[next + across], colors[at + across]) > tolerance) {
        return -distance;
      }
      if (colorDistance(colors[next], colors[at]) > tolerance) {
        return distance;
      }
    }
    return -MAX_EDGE_SEARCH;
  }

  private static int colorDistance(int one, int other) {
    return Math.abs((one >> 16 & 255) - (other >> 16 & 255))
        + Math.abs((one >> 8 & 255) - (other >> 8 & 255))
        + Math.abs((one & 255) - (other & 255));
  }
}
