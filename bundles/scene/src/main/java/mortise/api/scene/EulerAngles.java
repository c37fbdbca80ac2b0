package mortise.api.scene;

import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Converts a rotation to Euler angles. Many sets of angles give the same rotation, and JOML's
 * conversion does not let the caller choose among them.
 */
final class EulerAngles {
  private EulerAngles() {}

  /**
   * Returns the angles around X, Y and Z that give the rotation and are closest to {@code near}.
   */
  static Vector3d of(Matrix3dc m, Vector3dc near) {
    double level = Math.hypot(m.m00(), m.m01());
    double y = Math.atan2(-m.m02(), level);
    if (level < 1e-7) {
      // Gimbal lock: X and Z turn around the same axis. Z keeps its angle, and X makes up the rest
      // of the rotation.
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
