package mortise.api.viewport;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.ui.Canvas;
import org.joml.Vector3dc;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Paints lines and points of the scene from an overlay of the viewport, and leaves out what faces
 * hide. It uses the canvas's colour and line width. Get this service with {@code @Reference}.
 */
@ProviderType
public interface ScenePainter {
  /**
   * Paints a line between each two points: the first and second, the third and fourth, and so on.
   */
  void lines(Context context, Canvas canvas, List<? extends Vector3dc> ends);

  /** Paints a dot with a radius in pixels at each point. */
  void points(Context context, Canvas canvas, List<? extends Vector3dc> points, double radius);
}
