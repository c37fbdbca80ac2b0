package mortise.api.scene;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Finds the angles of a rotation. JOML's own gives no control over which of the equal sets it
 * returns.
 */
final class EulerAngles {
  private EulerAngles() {}

  /** The angles around X, Y and Z that make a rotation and are nearest to some others. */
  static Vector3d of(Matrix3dc m, Vector3dc near) {
    double level = Math.hypot(m.m00(), m.m01());
    double y = Math.atan2(-m.m02(), level);
    if (level < 1e-7) {
      // Straight up or down, X and Z turn around one axis. Z stays, and X takes the rest.
      Matrix3d rest = new Matrix3d().rotationZ(-near.z()).mul(m);
      return nearest(new Vector3d(Math.atan2(-rest.m21(), rest.m11()), y, near.z()), near);
    }
    var first = new Vector3d(Math.atan2(m.m12(), m.m22()), y, Math.atan2(m.m01(), m.m00()));
    Vector3d second =
        nearest(new Vector3d(first.x + Math.PI, Math.PI - y, first.z + Math.PI), near);
    return nearest(first, near).distance(near) <= second.distance(near) + 1e-9 ? first : second;
  }

  private static Vector3d nearest(Vector3d angles, Vector3dc near) {
    for (int axis = 0; axis < 3; axis++) {
      angles.setComponent(
          axis,
          angles.get(axis)
              + 2 * Math.PI * Math.rint((near.get(axis) - angles.get(axis)) / (2 * Math.PI)));
    }
    return angles;
  }
}
