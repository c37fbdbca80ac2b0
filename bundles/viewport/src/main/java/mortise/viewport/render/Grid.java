package mortise.viewport.render;

import mortise.api.viewport.View;
import org.joml.Vector2d;
import org.joml.Vector3d;

/**
 * Paints the grid on the ground, or on the plane that an orthographic view faces. The spacing
 * follows the zoom in powers of ten, and the lines fade with distance.
 */
public final class Grid {
  private static final int SEGMENTS_PER_LINE = 16;
  private static final int MAX_LINES = 150;

  /** A fainter line would change no pixel. */
  private static final double LEAST_OPACITY = 1.0 / 256;

  private Grid() {}

  /**
   * Returns the distance between the grid's lines, which is also the step to which a move snaps.
   */
  public static double spacingOf(View view) {
    return Math.pow(10, Math.floor(levelOf(view)));
  }

  private static double levelOf(View view) {
    return Math.log10(view.distance() / 2.5);
  }

  static void paint(
      Projector projector, View view, Colors colors, double width, double hiddenOpacity) {
    boolean facing = view.orthographic() && view.axis().isPresent();
    int normal = facing ? view.axis().getAsInt() : 2;
    double level = levelOf(view);
    double spacing = spacingOf(view);
    double fine = Math.min(0.55, 1.1 * (1 - (level - Math.floor(level))));
    double reach = view.distance() * 3.5;
    for (int turn = 1; turn <= 2; turn++) {
      int along = (normal + turn) % 3;
      int across = 3 - normal - along;
      long middle = Math.round(view.target().get(across) / spacing);
      int count = (int) Math.min(MAX_LINES, reach / spacing);
      for (long line = middle - count; line <= middle + count; line++) {
        Vector3d from = new Vector3d().setComponent(across, line * spacing);
        for (int segment = 0; segment < SEGMENTS_PER_LINE; segment++) {
          double start = reach * (2.0 * segment / SEGMENTS_PER_LINE - 1);
          double far =
              Vector2d.length(
                      start + reach / SEGMENTS_PER_LINE, line * spacing - view.target().get(across))
                  / reach;
          double opacity = (line % 10 == 0 ? 0.9 : fine) * (facing ? 1 : Math.max(0, 1 - far));
          if (opacity < LEAST_OPACITY) {
            continue;
          }
          from.setComponent(along, view.target().get(along) + start);
          projector.line(
              from,
              new Vector3d(from)
                  .setComponent(along, from.get(along) + 2 * reach / SEGMENTS_PER_LINE),
              new LineStyle(
                  line == 0 ? Colors.ofAxis(along) : colors.grid(),
                  width,
                  opacity,
                  facing ? -1e9 : -0.004,
                  hiddenOpacity,
                  0));
        }
      }
    }
  }
}
