package mortise.viewport.transform;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The selected objects with their state before a transform. Each transform starts from that state,
 * so a modal run can apply one value after another. The objects rotate and scale around the mean of
 * their locations.
 */
final class TransformTargets {
  private record InitialState(
      SceneObject object,
      Vector3dc location,
      List<Double> angles,
      Matrix3dc rotation,
      Vector3dc scale) {}

  private final List<InitialState> initialStates;
  private final Vector3d pivot = new Vector3d();

  TransformTargets(Context context) {
    initialStates =
        SceneObject.selected(context).stream()
            .map(
                object ->
                    new InitialState(
                        object,
                        object.location(),
                        object.values().get(SceneObject.ROTATION),
                        object.rotation(),
                        Vectors.of(object.values().get(SceneObject.SCALE))))
            .toList();
    initialStates.forEach(initial -> pivot.fma(1.0 / initialStates.size(), initial.location()));
  }

  Vector3dc pivot() {
    return pivot;
  }

  void move(Vector3dc offset) {
    initialStates.forEach(
        initial -> initial.object().setLocation(new Vector3d(initial.location()).add(offset)));
  }

  void rotate(double angle, Vector3dc axis) {
    Matrix3d turn = new Matrix3d().rotation(angle, axis);
    for (InitialState initial : initialStates) {
      initial
          .object()
          .setLocation(turn.transform(new Vector3d(initial.location()).sub(pivot)).add(pivot));
      // setRotation chooses the angles closest to the present ones. Adding the angle first keeps a
      // turn of 270 degrees from being stored as -90.
      initial
          .object()
          .values()
          .set(
              SceneObject.ROTATION,
              Vectors.list(
                  Vectors.of(initial.angles())
                      .fma(Math.abs(axis.get(axis.maxComponent())) == 1 ? angle : 0, axis)));
      initial.object().setRotation(new Matrix3d(turn).mul(initial.rotation()));
    }
  }

  /**
   * Scales by factors along the scene's axes. An object cannot be sheared, so each of its own axes
   * is scaled by as much as the factors stretch that axis.
   */
  void scale(Vector3dc factors) {
    for (InitialState initial : initialStates) {
      Vector3d scale = new Vector3d(initial.scale());
      for (int axis = 0; axis < 3; axis++) {
        Vector3d own = initial.rotation().getColumn(axis, new Vector3d());
        Vector3d stretched = new Vector3d(own).mul(factors);
        scale.setComponent(
            axis, scale.get(axis) * Math.copySign(stretched.length(), stretched.dot(own)));
      }
      initial
          .object()
          .setLocation(new Vector3d(initial.location()).sub(pivot).mul(factors).add(pivot))
          .values()
          .set(SceneObject.SCALE, Vectors.list(scale));
    }
  }
}
