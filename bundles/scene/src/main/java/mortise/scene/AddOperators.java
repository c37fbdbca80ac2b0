package mortise.scene;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.DocumentTemplate;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.ObjectData;
import mortise.api.scene.ObjectPlacement;
import mortise.api.scene.Primitives;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/** The operators that add objects other than meshes. */
public final class AddOperators {
  private static final Property<String> NAME = Property.ofString("name", "Object").notRemembered();

  private AddOperators() {}

  /** Adds an object at the cursor, as the active and only selected one. */
  public abstract static class AddOperator {
    private final List<Property<?>> ownProperties;

    AddOperator(Property<?>... ownProperties) {
      this.ownProperties = List.of(ownProperties);
    }

    abstract SceneObject createObject(Context context, Values args);

    public List<Property<?>> properties() {
      return Stream.concat(
              ownProperties.stream(), Stream.of(ObjectPlacement.LOCATION, ObjectPlacement.ROTATION))
          .toList();
    }

    public Result execute(Context context, Values args) {
      ObjectPlacement.place(context, args, createObject(context, args));
      return Result.FINISHED;
    }
  }

  /** Adds an empty: an object that only marks a location. */
  @Component
  @OperatorType(
      id = "object.add",
      label = "Add Object",
      description = "Add an empty: an object that is only a place",
      icon = "axis-arrow")
  public static final class AddEmpty extends AddOperator implements Operator {
    public AddEmpty() {
      super(NAME);
    }

    @Override
    SceneObject createObject(Context context, Values args) {
      return SceneObject.add(context, args.get(NAME), SceneObject.Type.EMPTY);
    }
  }

  /** Adds a light. */
  @Component
  @OperatorType(id = "object.light_add", label = "Add Light", icon = "lightbulb-outline")
  public static final class AddLight extends AddOperator implements Operator {
    public AddLight() {
      super(ObjectData.LIGHT_TYPE);
    }

    @Override
    SceneObject createObject(Context context, Values args) {
      ObjectData.LightType type = args.get(ObjectData.LIGHT_TYPE);
      SceneObject light =
          SceneObject.add(
              context,
              type.name().charAt(0) + type.name().substring(1).toLowerCase(Locale.ROOT),
              SceneObject.Type.LIGHT);
      light.values().get(SceneObject.LIGHT).set(ObjectData.LIGHT_TYPE, type);
      return light;
    }
  }

  /** Adds a camera, which looks down its own Z axis. */
  @Component
  @OperatorType(id = "object.camera_add", label = "Add Camera", icon = "video-outline")
  public static final class AddCamera extends AddOperator implements Operator {
    @Override
    SceneObject createObject(Context context, Values args) {
      return SceneObject.add(context, "Camera", SceneObject.Type.CAMERA);
    }
  }

  /** Puts a cube into every new document. */
  @Component
  public static final class NewScene implements DocumentTemplate {
    @Override
    public void fill(Context context) {
      SceneObject.select(context, List.of(SceneObject.add(context, "Cube", Primitives.cube(2))));
    }
  }
}
