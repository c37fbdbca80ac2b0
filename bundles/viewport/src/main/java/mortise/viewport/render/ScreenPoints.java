package mortise.viewport.render;

import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/** Projects points to the pixels of a view. The z of a result is a depth as the raster keeps it. */
final class ScreenPoints {
  private final View view;
  private final Matrix4d toEye;

  /** Creates a projection for points in the coordinates that a matrix converts to the scene's. */
  ScreenPoints(View view, Matrix4dc toScene) {
    this.view = view;
    this.toEye = view.matrix().mulAffine(toScene);
  }

  /** Changes a point into its pixel. All three numbers are NaN if the point is behind the eye. */
  Vector3d project(Vector3d point) {
    return fromEyeSpace(toEye.transformPosition(point));
  }

  /**
   * Changes the ends of a line into the pixels of its part in front of the eye. Returns false if
   * there is no such part.
   */
  boolean projectLine(Vector3d from, Vector3d to) {
    toEye.transformPosition(from);
    toEye.transformPosition(to);
    double near = 2 * near();
    if (Math.max(from.z, to.z) < near) {
      return false;
    }
    if (Math.min(from.z, to.z) < near) {
      Vector3d behind = from.z < near ? from : to;
      behind.set(new Vector3d(from).lerp(to, (near - from.z) / (to.z - from.z)));
    }
    return fromEyeSpace(from).isFinite() && fromEyeSpace(to).isFinite();
  }

  private double near() {
    return view.orthographic() ? Double.NEGATIVE_INFINITY : view.distance() * 0.001;
  }

  private Vector3d fromEyeSpace(Vector3d seen) {
    double scale = view.pixelsPerMeter(seen.z);
    return seen.z < near()
        ? seen.set(Double.NaN)
        : seen.set(
            view.width() / 2.0 + seen.x * scale,
            view.height() / 2.0 - seen.y * scale,
            view.orthographic() ? 1 - seen.z / view.distance() : view.distance() / seen.z);
  }
}
