package mortise.scene;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.context.DocumentTemplate;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import org.osgi.service.component.annotations.Component;

/** Adding and removing the scene's objects. */
public final class ObjectOperators {
  static final Property<String> NAME = Property.ofString("name", "Object");

  private ObjectOperators() {}

  static Items objects(Context context) {
    return context.group(Scene.class).get(Scene.OBJECTS);
  }

  /** Adds an object under the name, or under the name with the lowest free number. */
  @Component
  @OperatorType(
      id = "object.add",
      label = "Add Object",
      description = "Add a named object to the scene")
  public static final class Add implements Operator {
    @Override
    public List<Property<?>> properties() {
      return List.of(NAME);
    }

    @Override
    public Result execute(Context context, Values args) {
      objects(context).add().set(Scene.OBJECT_NAME, args.get(NAME));
      return Result.FINISHED;
    }
  }

  /** Removes the object with a name. */
  @Component
  @OperatorType(
      id = "object.remove",
      label = "Remove Object",
      description = "Remove the object from the scene")
  public static final class Remove implements Operator {
    @Override
    public List<Property<?>> properties() {
      return List.of(NAME.required());
    }

    @Override
    public Result execute(Context context, Values args) {
      Items objects = objects(context);
      objects.remove(objects.get(args.get(NAME)));
      return Result.FINISHED;
    }
  }

  /** A new scene has one object. */
  @Component
  public static final class NewScene implements DocumentTemplate {
    @Override
    public void fill(Context context) {
      context.call(Call.of(Add.class).set(NAME, "Cube"));
    }
  }
}
