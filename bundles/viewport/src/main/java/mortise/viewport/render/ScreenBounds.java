package mortise.viewport.render;

import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Vector3d;

/**
 * Finds the pixels that a drawable may affect, by projecting the boxes of its {@link MeshParts}.
 * Any thread may use it.
 */
final class ScreenBounds {
  private final View view;
  private final PixelRect whole;
  private final double margin;
  private final Matrix4d toEye;
  private final double focal;
  private final double near;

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

  PixelRect of(Drawable drawable) {
    return of(drawable, MeshParts.of(drawable.mesh()), MeshParts.ALL);
  }

  /** Returns the parts of a drawable's mesh that may affect a region, given that the mesh may. */
  int partsIn(PixelRect region, Drawable drawable) {
    int count = MeshParts.countIn(drawable.mesh());
    if (count == 1) {
      return MeshParts.ALL;
    }
    MeshParts mesh = MeshParts.of(drawable.mesh());
    int parts = 0;
    for (int part = 0; part < count; part++) {
      parts |= of(drawable, mesh, mesh.blocksOf(1 << part)).overlaps(region) ? 1 << part : 0;
    }
    return parts;
  }

  /** Blocks that reach through the near plane may affect the whole image. */
  private PixelRect of(Drawable drawable, MeshParts mesh, int blocks) {
    Matrix4d meshToEye = toEye.mulAffine(drawable.matrix(), new Matrix4d());
    var corner = new Vector3d();
    var least = new Vector3d(Double.POSITIVE_INFINITY);
    var most = new Vector3d(Double.NEGATIVE_INFINITY);
    for (int block = 0; block < mesh.min.length; block++) {
      for (int at = 0; at < 8 && MeshParts.contains(blocks, block); at++) {
        meshToEye.transformPosition(
            corner.set(
                ((at & 1) == 0 ? mesh.min : mesh.max)[block].x,
                ((at & 2) == 0 ? mesh.min : mesh.max)[block].y,
                ((at & 4) == 0 ? mesh.min : mesh.max)[block].z));
        double scale = view.orthographic() ? focal : focal / corner.z;
        corner.mul(scale, -scale, 1);
        least.min(corner);
        most.max(corner);
      }
    }
    if (most.z < near) {
      return PixelRect.EMPTY;
    }
    if (least.z < near || !least.isFinite() || !most.isFinite()) {
      return whole;
    }
    double x = whole.right() / 2.0;
    double y = whole.bottom() / 2.0;
    return whole.intersection(
        new PixelRect(
            (int) (x + least.x - margin),
            (int) (y + least.y - margin),
            (int) (x + most.x + margin + 1),
            (int) (y + most.y + margin + 1)));
  }
}
