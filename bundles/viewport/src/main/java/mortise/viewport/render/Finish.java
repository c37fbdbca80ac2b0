package mortise.viewport.render;

/** What is done to the picture of the faces, before lines are painted over it. */
final class Finish {
  private static final int CONTRAST = 40;
  private static final int REACH = 8;
  private static final float TOUCHING = 0.01f;

  private Finish() {}

  /** Lets the background show through the faces. */
  static void fade(Raster raster, int background) {
    for (int at = 0; at < raster.colors.length; at++) {
      if (raster.owners[at] != 0) {
        raster.colors[at] = Raster.mix(raster.colors[at], background, 0.55);
      }
    }
  }

  /** Draws around the owners that have a colour other than 0. */
  static void outline(Raster raster, int[] colorsByOwner, int width) {
    int[] owners = raster.owners;
    for (int y = 0; y < raster.height; y++) {
      int down = y + width < raster.height ? width * raster.width : 0;
      for (int at = y * raster.width, end = at + raster.width; at < end; at++) {
        int beside = at + width < end ? at + width : at;
        if (owners[at] != owners[beside] || owners[at] != owners[at + down]) {
          mark(raster, colorsByOwner, at, beside, owners);
          mark(raster, colorsByOwner, at, at + down, owners);
        }
      }
    }
  }

  /**
   * Softens the steps of edges, by how far along its step each pixel lies. It costs far less than
   * more samples would.
   *
   * @param copy all the colours as they were, also those outside the raster's rows
   */
  static void smooth(Raster raster, int[] copy) {
    int width = raster.width;
    for (int y = Math.max(1, raster.top); y < Math.min(raster.height - 1, raster.bottom); y++) {
      for (int at = y * width + 1, end = at + width - 2; at < end; at++) {
        int own = copy[at];
        if (standsOut(own, copy[at - 1])
            || standsOut(own, copy[at + 1])
            || standsOut(own, copy[at - width])
            || standsOut(own, copy[at + width])) {
          raster.colors[at] = smoothed(copy, at, width);
        }
      }
    }
  }

  private static boolean standsOut(int one, int other) {
    return one != other && gap(one, other) >= CONTRAST;
  }

  private static void mark(Raster raster, int[] colorsByOwner, int one, int other, int[] owners) {
    if (owners[one] != owners[other]) {
      // Where another object hides it, it gets no outline, or that one would look selected.
      float lead = raster.depths[one] - raster.depths[other];
      int color =
          Math.min(
              lead > -TOUCHING ? colorsByOwner[owners[one]] : 0,
              lead < TOUCHING ? colorsByOwner[owners[other]] : 0);
      if (color != 0) {
        raster.colors[one] = color;
        raster.colors[other] = color;
      }
    }
  }

  private static int smoothed(int[] colors, int at, int width) {
    int own = colors[at];
    int side = gap(own, colors[at - 1]) > gap(own, colors[at + 1]) ? -1 : 1;
    int level = gap(own, colors[at - width]) > gap(own, colors[at + width]) ? -width : width;
    boolean flat =
        gap(colors[at - width], colors[at + width])
                + gap(colors[at - width - 1], colors[at + width - 1])
                + gap(colors[at - width + 1], colors[at + width + 1])
            > gap(colors[at - 1], colors[at + 1])
                + gap(colors[at - width - 1], colors[at - width + 1])
                + gap(colors[at + width - 1], colors[at + width + 1]);
    int across = flat ? level : side;
    int contrast = gap(own, colors[at + across]);
    if (contrast < CONTRAST) {
      return own;
    }
    int back = run(colors, at, across, flat ? -1 : -width, contrast / 2);
    int ahead = run(colors, at, across, flat ? 1 : width, contrast / 2);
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

  /** How far an edge goes on: positive if this pixel's own row ends it, and else negative. */
  private static int run(int[] colors, int at, int across, int step, int tolerance) {
    for (int gone = 1; gone < REACH; gone++) {
      int next = at + gone * step;
      if (Math.min(next, next + across) < 0
          || Math.max(next, next + across) >= colors.length
          || gap(colors[next + across], colors[at + across]) > tolerance) {
        return -gone;
      }
      if (gap(colors[next], colors[at]) > tolerance) {
        return gone;
      }
    }
    return -REACH;
  }

  private static int gap(int one, int other) {
    return Math.abs((one >> 16 & 255) - (other >> 16 & 255))
        + Math.abs((one >> 8 & 255) - (other >> 8 & 255))
        + Math.abs((one & 255) - (other & 255));
  }
}
