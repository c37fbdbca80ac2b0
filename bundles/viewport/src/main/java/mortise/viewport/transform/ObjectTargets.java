package mortise.viewport.transform;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.Vectors;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * The selected objects, which rotate and scale around the mean of their locations. One whose parent
 * is selected too only moves with that.
 */
final class ObjectTargets implements TransformTargets {
  /** The location and the axes are in the scene's coordinates, and the rest is the object's own. */
  private record InitialState(
      SceneObject object,
      Vector3dc location,
      Matrix3dc axes,
      List<Double> angles,
      Vector3dc scale,
      List<Double> shear) {}

  private final List<InitialState> initialStates;
  private final Vector3d pivot = new Vector3d();

  ObjectTargets(Context context) {
    List<Values> selected = context.get(Scene.SELECTED_OBJECTS);
    List<SceneObject> objects = SceneObject.selected(context);
    initialStates =
        objects.stream()
            .filter(
                object ->
                    object.ancestors().stream()
                        .noneMatch(ancestor -> selected.contains(ancestor.values())))
            .map(
                object ->
                    new InitialState(
                        object,
                        object.worldLocation(),
                        object
                            .parent()
                            .map(parent -> parent.matrix().get3x3(new Matrix3d()))
                            .orElseGet(Matrix3d::new)
                            .mul(object.rotation()),
                        object.values().get(SceneObject.ROTATION),
                        Vectors.of(object.values().get(SceneObject.SCALE)),
                        object.values().get(SceneObject.SHEAR)))
            .toList();
    objects.forEach(object -> pivot.fma(1.0 / objects.size(), object.worldLocation()));
  }

  @Override
  public Vector3dc pivot() {
    return pivot;
  }

  @Override
  public void move(Vector3dc offset) {
    initialStates.forEach(
        initial -> initial.object().setWorldLocation(new Vector3d(initial.location()).add(offset)));
  }

  @Override
  public void rotate(double angle, Vector3dc axis) {
    Matrix3d turn = new Matrix3d().rotation(angle, axis);
    for (InitialState initial : initialStates) {
      if (initial.object().parent().isPresent()) {
        restore(initial)
            .transform(
                new Matrix4d()
                    .translation(pivot)
                    .rotate(angle, axis)
                    .translate(new Vector3d(pivot).negate()));
        continue;
      }
      initial
          .object()
          .setWorldLocation(turn.transform(new Vector3d(initial.location()).sub(pivot)).add(pivot));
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
      initial.object().setRotation(new Matrix3d(turn).mul(initial.axes()));
    }
  }

  /**
   * Scales by factors along the scene's axes. This leaves an object's rotation and shear as they
   * are: each of its own axes is scaled by as much as the factors stretch that axis.
   */
  @Override
  public void scale(Vector3dc factors) {
    for (InitialState initial : initialStates) {
      Vector3d scale = new Vector3d(initial.scale());
      for (int axis = 0; axis < 3; axis++) {
        Vector3d own = initial.axes().getColumn(axis, new Vector3d()).normalize();
        Vector3d stretched = new Vector3d(own).mul(factors);
        scale.setComponent(
            axis, scale.get(axis) * Math.copySign(stretched.length(), stretched.dot(own)));
      }
      initial
          .object()
          .setWorldLocation(new Vector3d(initial.location()).sub(pivot).mul(factors).add(pivot))
          .values()
          .set(SceneObject.SCALE, Vectors.list(scale));
    }
  }

  private static SceneObject restore(InitialState initial) {
    Values values = initial.object().values();
    values.set(SceneObject.ROTATION, initial.angles());
    values.set(SceneObject.SCALE, Vectors.list(initial.scale()));
    values.set(SceneObject.SHEAR, initial.shear());
    if (initial.shear().equals(SceneObject.SHEAR.defaultValue())) {
      values.unset(SceneObject.SHEAR);
    }
    return initial.object().setWorldLocation(initial.location());
  }
}
