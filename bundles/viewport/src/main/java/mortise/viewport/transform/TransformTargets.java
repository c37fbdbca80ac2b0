package mortise.viewport.transform;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Condition;
import mortise.api.scene.Scene;
import org.joml.Vector3dc;

/**
 * What a transform changes, with its state before the transform. Each transform starts from that
 * state, so a modal run can apply one value after another. All values are in the scene's
 * coordinates.
 */
public interface TransformTargets {
  /** What must hold for there to be anything to transform. */
  List<Condition> PRECONDITIONS =
      List.of(
          Condition.that(
              context ->
                  Scene.edited(context).isPresent()
                      || !context.get(Scene.SELECTED_OBJECTS).isEmpty(),
              "No object is selected."),
          Condition.that(
              context ->
                  Scene.edited(context)
                      .filter(object -> object.meshSelection().isEmpty())
                      .isEmpty(),
              "No element is selected."));

  /** The selected elements in edit mode, and otherwise the selected objects. */
  static TransformTargets of(Context context) {
    return Scene.edited(context)
        .<TransformTargets>map(ElementTargets::new)
        .orElseGet(() -> new ObjectTargets(context));
  }

  /** The point around which the targets rotate and scale. */
  Vector3dc pivot();

  void move(Vector3dc offset);

  void rotate(double angle, Vector3dc axis);

  void scale(Vector3dc factors);
}
