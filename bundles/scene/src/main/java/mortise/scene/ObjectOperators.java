package mortise.scene;

import java.util.ArrayList;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.ContextMembers;
import mortise.api.context.DocumentTemplate;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Items;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import org.osgi.service.component.annotations.Component;

/** Adding, removing and selecting the scene's objects. */
public final class ObjectOperators {
  static final Property<String> NAME = Property.ofString("name", "Object").notRemembered();
  static final Property<String> WHICH = NAME.required().hidden();
  private static final Property<List<Double>> LOCATION = Scene.OBJECT_LOCATION.notRemembered();
  private static final Property<Boolean> EXTEND =
      Property.ofBoolean("extend", false).notRemembered().hidden();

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
      return List.of(NAME, LOCATION);
    }

    @Override
    public Result execute(Context context, Values args) {
      Values object = objects(context).add();
      object.set(Scene.OBJECT_NAME, args.get(NAME));
      object.set(Scene.OBJECT_LOCATION, args.get(LOCATION));
      Scene.select(context, List.of(object));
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
      return List.of(WHICH);
    }

    @Override
    public Result execute(Context context, Values args) {
      Items objects = objects(context);
      objects.remove(objects.get(args.get(NAME)));
      return Result.FINISHED;
    }
  }

  /** Makes the object with a name active, and selects it alone or with the others. */
  @Component
  @OperatorType(
      id = "object.select",
      label = "Select Object",
      description = "Select the object and make it active")
  public static final class Select implements SimpleOperator {
    @Override
    public List<Property<?>> properties() {
      return List.of(WHICH, EXTEND);
    }

    @Override
    public void run(Context context, Values args) {
      var selected =
          new ArrayList<Values>(args.get(EXTEND) ? context.get(Scene.SELECTED_OBJECTS) : List.of());
      selected.add(objects(context).get(args.get(WHICH)));
      Scene.select(context, selected);
    }
  }

  /**
   * Lets paths start at the active and the selected objects, and gives fields the unit of length.
   */
  @Component
  public static final class Members implements ContextMembers {
    @Override
    public List<ContextMember<?>> members() {
      return List.of(
          Scene.ACTIVE_OBJECT,
          Scene.SELECTED_OBJECTS,
          new ContextMember<>(
              LengthUnit.MEMBER, context -> context.group(Scene.class).get(Scene.LENGTH_UNIT)));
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
