package mortise.viewport.render;

import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/** Finds the pixels that a drawable may affect, by projecting the corners of its bounding box. */
final class ScreenBounds {
  private final View view;
  private final PixelRect whole;
  private final double margin;
  private final Matrix4d toEye;
  private final double focal;
  private final double near;
  private final Matrix4d meshToEye = new Matrix4d();
  private final Vector3d corner = new Vector3d();

  /**
   * Creates the projection for an image.
   *
   * @param margin how many pixels beyond its geometry a drawable may affect
   */
  ScreenBounds(View view, PixelRect whole, double margin) {
    this.view = view;
    this.whole = whole;
    this.margin = margin;
    this.toEye = view.matrix();
    this.focal = Projector.focalLengthOf(view, whole.right());
    this.near = Projector.nearPlaneOf(view);
  }

  PixelRect whole() {
    return whole;
  }

  /** A drawable that reaches through the near plane may affect the whole image. */
  PixelRect of(Drawable drawable) {
    toEye.mulAffine(drawable.matrix(), meshToEye);
    Vector3d min = drawable.mesh().min();
    Vector3d max = drawable.mesh().max();
    double left = Double.POSITIVE_INFINITY;
    double top = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double bottom = Double.NEGATIVE_INFINITY;
    int behind = 0;
    for (int at = 0; at < 8; at++) {
      meshToEye.transformPosition(
          corner.set(
              (at & 1) == 0 ? min.x : max.x,
              (at & 2) == 0 ? min.y : max.y,
              (at & 4) == 0 ? min.z : max.z));
      behind += corner.z < near ? 1 : 0;
      double scale = view.orthographic() ? focal : focal / corner.z;
      left = Math.min(left, corner.x * scale);
      right = Math.max(right, corner.x * scale);
      top = Math.min(top, -corner.y * scale);
      bottom = Math.max(bottom, -corner.y * scale);
    }
    if (behind > 0 || !Double.isFinite(left + top + right + bottom)) {
      return behind == 8 ? PixelRect.EMPTY : whole;
    }
    double x = whole.right() / 2.0;
    double y = whole.bottom() / 2.0;
    return whole.intersection(
        new PixelRect(
            (int) (x + left - margin),
            (int) (y + top - margin),
            (int) (x + right + margin + 1),
            (int) (y + bottom + margin + 1)));
  }
}
