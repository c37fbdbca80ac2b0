package mortise.viewport.render;

import java.util.Arrays;

/**
 * Effects that are applied to the rendered faces before lines are painted over them. Each changes
 * only the pixels in the raster's clip.
 */
final class PostProcessing {
  /** How many pixels along an edge smoothing looks, in each direction. */
  static final int MAX_EDGE_SEARCH = 8;

  private static final int CONTRAST = 40;
  private static final float DEPTH_TOLERANCE = 0.01f;

  /** This many pixels of a row are skipped at once, if they and their neighbours are all alike. */
  private static final int RUN = 32;

  private PostProcessing() {}

  /** Lets the background show through the faces. */
  static void fade(Raster raster, int background) {
    PixelRect clip = raster.clip;
    for (int y = clip.top(); y < clip.bottom(); y++) {
      for (int at = y * raster.width + clip.left(); at < y * raster.width + clip.right(); at++) {
        if (raster.objectIds[at] != 0) {
          raster.colors[at] = Raster.mix(raster.colors[at], background, 0.55);
        }
      }
    }
  }

  /** Draws an outline around each object whose entry in the array is a colour other than 0. */
  static void outline(Raster raster, int[] colorsByObjectId, int width) {
    PixelRect clip = raster.clip;
    int[] objectIds = raster.objectIds;
    // Each pixel is compared with one to its right and one below, and both of a pair are coloured.
    for (int y = Math.max(0, clip.top() - width); y < clip.bottom(); y++) {
      int down = y + width < raster.height ? width * raster.width : 0;
      int row = y * raster.width;
      for (int from = row + Math.max(0, clip.left() - width);
          from < row + clip.right();
          from += RUN) {
        int to = Math.min(from + RUN, row + clip.right());
        if (isConstant(objectIds, from, Math.min(to + width, row + raster.width))
            && repeats(objectIds, from, to, down)) {
          continue;
        }
        for (int at = from; at < to; at++) {
          outlineBetween(
              raster, colorsByObjectId, at, at + width < row + raster.width ? at + width : at);
          outlineBetween(raster, colorsByObjectId, at, at + down);
        }
      }
    }
  }

  /**
   * Anti-aliases edges: each pixel of a jagged edge is blended with its neighbour, according to how
   * far along its step it lies. This costs far less than taking more samples.
   *
   * @param copy all colours before smoothing, including those outside the raster's clip
   */
  static void smooth(Raster raster, int[] copy) {
    int width = raster.width;
    PixelRect inner = raster.clip.intersection(new PixelRect(1, 1, width - 1, raster.height - 1));
    for (int y = inner.top(); y < inner.bottom(); y++) {
      for (int from = y * width + inner.left(); from < y * width + inner.right(); from += RUN) {
        int to = Math.min(from + RUN, y * width + inner.right());
        if (!(isConstant(copy, from - 1, to + 1)
            && repeats(copy, from, to, -width)
            && repeats(copy, from, to, width))) {
          smoothRun(raster, copy, from, to);
        }
      }
    }
  }

  private static void smoothRun(Raster raster, int[] copy, int from, int to) {
    int width = raster.width;
    for (int at = from; at < to; at++) {
      if (mayContrast(copy[at], copy[at - 1], copy[at + 1], copy[at - width], copy[at + width])) {
        raster.colors[at] = smoothed(copy, at, width);
      }
    }
  }

  private static boolean isConstant(int[] values, int from, int to) {
    return repeats(values, from, to - 1, 1);
  }

  /** Whether a range of an array equals the range that lies at a distance from it. */
  private static boolean repeats(int[] values, int from, int to, int distance) {
    return Arrays.equals(values, from, to, values, from + distance, to + distance);
  }

  /**
   * Returns false only if no part of a colour differs from that of a neighbour by more than 8,
   * which is too little for {@link #CONTRAST}. All parts are subtracted in one step. A difference
   * near 256 would then pass for a small one in the next part, so the highest bits are compared
   * too.
   */
  private static boolean mayContrast(int own, int left, int right, int above, int below) {
    int raised = own + 0x080808;
    int differences = (raised - left) | (raised - right) | (raised - above) | (raised - below);
    int changedBits = (own ^ left) | (own ^ right) | (own ^ above) | (own ^ below);
    return ((differences & 0xfff0f0f0) | (changedBits & 0x8080)) != 0;
  }

  private static void outlineBetween(Raster raster, int[] colorsByObjectId, int one, int other) {
    int[] objectIds = raster.objectIds;
    if (objectIds[one] != objectIds[other]) {
      // An object gets no outline where another hides it, since the object in front would then look
      // selected.
      float lead = raster.depths[one] - raster.depths[other];
      int color =
          Math.min(
              lead > -DEPTH_TOLERANCE ? colorsByObjectId[objectIds[one]] : 0,
              lead < DEPTH_TOLERANCE ? colorsByObjectId[objectIds[other]] : 0);
      if (color != 0) {
        raster.setColor(one, color);
        raster.setColor(other, color);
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
    int step = flat ? 1 : width;
    int place = flat ? at % width : at / width;
    int places = flat ? width : colors.length / width;
    int back = edgeLength(colors, at, across, -step, place, contrast / 2);
    int ahead = edgeLength(colors, at, across, step, places - 1 - place, contrast / 2);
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
   *
   * @param room how many steps lead to the border of the image
   */
  private static int edgeLength(
      int[] colors, int at, int across, int step, int room, int tolerance) {
    for (int distance = 1; distance < MAX_EDGE_SEARCH; distance++) {
      int next = at + distance * step;
      if (distance > room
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
