package mortise.api.scene;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * The arguments that every operator which adds an object shares. An operator that also implements
 * this interface has them after its own, and gives its new object to {@link #place}.
 */
@ConsumerType
public interface ObjectPlacement {
  /** Where the new object goes, which by default is at the 3D cursor. */
  @Declared
  Property<List<Double>> LOCATION =
      SceneObject.LOCATION
          .notRemembered()
          .defaultFrom((context, args) -> Vectors.list(Scene.cursor(context)));

  /** The new object's rotation. */
  @Declared
  Property<List<Double>> ROTATION =
      Property.ofFloatVector("rotation", 0, 0, 0)
          .unit(Unit.ANGLE)
          .step(Math.toRadians(1))
          .notRemembered();

  /**
   * Moves and turns an object as the arguments say, makes it the active and only selected one, and
   * returns it.
   */
  static SceneObject place(Context context, Values args, SceneObject object) {
    object
        .values()
        .set(
            object.parent().isEmpty() ? SceneObject.LOCATION : SceneObject.WORLD_LOCATION,
            args.get(LOCATION));
    if (!args.get(ROTATION).equals(ROTATION.defaultValue())) {
      object.values().set(SceneObject.ROTATION, args.get(ROTATION));
    }
    SceneObject.select(context, List.of(object));
    return object;
  }
}
