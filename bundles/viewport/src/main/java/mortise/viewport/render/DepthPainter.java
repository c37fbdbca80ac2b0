package mortise.viewport.render;

import java.util.Iterator;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.ui.Canvas;
import mortise.api.viewport.ScenePainter;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Tests an overlay's lines and points against the depths of the rendered image, and paints their
 * visible parts.
 */
@Component
public final class DepthPainter implements ScenePainter {
  private final Renderer renderer;

  @Activate
  public DepthPainter(@Reference Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void lines(Context context, Canvas canvas, List<? extends Vector3dc> ends) {
    if (ends.size() % 2 != 0) {
      throw new MortiseException(
          "Each line needs two ends, so " + ends.size() + " points cannot be painted as lines.");
    }
    ViewportImage image = renderer.imageOf(context, canvas);
    var screen = new ScreenPoints(image.view(), new Matrix4d());
    for (Iterator<? extends Vector3dc> next = ends.iterator(); next.hasNext(); ) {
      var from = new Vector3d(next.next());
      var to = new Vector3d(next.next());
      if (screen.projectLine(from, to)
          && clip(from, to, 0, image.view().width())
          && clip(from, to, 1, image.view().height())) {
        paintVisibleParts(image, canvas, from, to);
      }
    }
  }

  @Override
  public void points(
      Context context, Canvas canvas, List<? extends Vector3dc> points, double radius) {
    ViewportImage image = renderer.imageOf(context, canvas);
    var screen = new ScreenPoints(image.view(), new Matrix4d());
    points.stream()
        .map(point -> screen.project(new Vector3d(point)))
        .filter(pixel -> image.isVisible(pixel.x, pixel.y, pixel.z))
        .forEach(pixel -> canvas.fillCircle(pixel.x, pixel.y, radius));
  }

  /**
   * Shortens a line to the part that lies between 0 and a size on one axis. Returns false if there
   * is none.
   */
  private static boolean clip(Vector3d from, Vector3d to, int axis, int size) {
    if (Math.max(from.get(axis), to.get(axis)) < 0
        || Math.min(from.get(axis), to.get(axis)) > size) {
      return false;
    }
    for (Vector3d end : List.of(from, to)) {
      double inside = Math.max(0, Math.min(size, end.get(axis)));
      if (inside != end.get(axis) && from.get(axis) != to.get(axis)) {
        end.set(
            new Vector3d(from)
                .lerp(to, (inside - from.get(axis)) / (to.get(axis) - from.get(axis))));
      }
    }
    return true;
  }

  /** Tests the line at each pixel. */
  private static void paintVisibleParts(
      ViewportImage image, Canvas canvas, Vector3dc from, Vector3dc to) {
    int steps = 1 + (int) Math.max(Math.abs(to.x() - from.x()), Math.abs(to.y() - from.y()));
    var point = new Vector3d();
    int start = 0;
    for (int step = 0; step <= steps; step++) {
      from.lerp(to, (step + 0.5) / steps, point);
      if (step == steps || !image.isVisible(point.x, point.y, point.z)) {
        if (start < step) {
          Vector3d first = from.lerp(to, (double) start / steps, new Vector3d());
          from.lerp(to, (double) step / steps, point);
          canvas.line(first.x, first.y, point.x, point.y);
        }
        start = step + 1;
      }
    }
  }
}
