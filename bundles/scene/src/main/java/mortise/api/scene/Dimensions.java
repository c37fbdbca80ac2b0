package mortise.api.scene;

import java.util.List;
import org.joml.Matrix3d;
import org.joml.Vector3d;

/**
 * Reads and sets {@link SceneObject#DIMENSIONS}, which include the scales of the object's parents.
 */
final class Dimensions {
  private Dimensions() {}

  static List<Double> of(SceneObject object) {
    return Vectors.list(atUnitScale(object).mul(scaleOf(object).absolute()));
  }

  static void set(SceneObject object, List<Double> dimensions) {
    Vector3d scale = scaleOf(object);
    Vector3d size = atUnitScale(object);
    for (int axis = 0; axis < 3; axis++) {
      if (size.get(axis) > 0) {
        scale.setComponent(
            axis, Math.copySign(dimensions.get(axis) / size.get(axis), scale.get(axis)));
      }
    }
    object.values().set(SceneObject.SCALE, Vectors.list(scale));
  }

  private static Vector3d scaleOf(SceneObject object) {
    return Vectors.of(object.values().get(SceneObject.SCALE));
  }

  private static Vector3d atUnitScale(SceneObject object) {
    Vector3d size = object.mesh().max().sub(object.mesh().min());
    return object.parent().isEmpty() && !object.values().isSet(SceneObject.SHEAR)
        ? size
        : size.mul(
            Parenting.frameOf(object)
                .get3x3(new Matrix3d())
                .mul(Parenting.axesOf(object))
                .getScale(new Vector3d()));
  }
}
