package mortise.scene;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.ContextMembers;
import mortise.api.operator.Condition;
import mortise.api.operator.Event;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Items;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Dialog;
import org.osgi.service.component.annotations.Component;

/** The operators that delete, copy, rename, hide and reset objects. */
public final class ObjectOperators {
  private ObjectOperators() {}

  static Items objects(Context context) {
    return context.group(Scene.class).get(Scene.OBJECTS);
  }

  /** An operator on the selected objects. */
  public abstract static class SelectionOperator {
    public List<Condition> preconditions() {
      return List.of(Scene.IN_OBJECT_MODE, Scene.HAS_SELECTION);
    }
  }

  /** Deletes the selected objects, or the one that is named. */
  @Component
  @OperatorType(
      id = "object.delete",
      label = "Delete",
      description = "Delete the selected objects",
      icon = "delete-outline")
  public static final class Delete implements SimpleOperator {
    private static final Property<String> NAME =
        Property.ofString("name", "").notRemembered().hidden();

    @Override
    public List<Property<?>> properties() {
      return List.of(NAME);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return args.isSet(NAME)
          ? Poll.OK
          : (Scene.edited(context).isPresent() ? Scene.IN_OBJECT_MODE : Scene.HAS_SELECTION)
              .check(context, args);
    }

    @Override
    public void run(Context context, Values args) {
      SceneObject.delete(
          context,
          args.isSet(NAME)
              ? List.of(new SceneObject(objects(context).get(args.get(NAME))))
              : SceneObject.selected(context));
    }
  }

  /** Copies the selected objects in place, and selects the copies. */
  @Component
  @OperatorType(
      id = "object.duplicate",
      label = "Duplicate in Place",
      description = "Copy the selected objects",
      icon = "content-copy")
  public static final class Duplicate extends SelectionOperator implements SimpleOperator {

    @Override
    public void run(Context context, Values args) {
      Optional<SceneObject> active = SceneObject.active(context);
      var copies = new LinkedHashMap<SceneObject, SceneObject>();
      SceneObject.selected(context)
          .forEach(object -> copies.put(object, object.duplicate(context)));
      copies
          .values()
          .forEach(
              copy ->
                  copy.parent()
                      .map(copies::get)
                      .ifPresent(parent -> copy.setParent(Optional.of(parent))));
      SceneObject.select(
          context,
          Stream.concat(copies.values().stream(), active.map(copies::get).stream()).toList());
    }
  }

  /** Gives the active object another name. */
  @Component
  @OperatorType(
      id = "object.rename",
      label = "Rename",
      description = "Give the active object another name",
      icon = "rename-box")
  public static final class Rename implements SimpleOperator {
    private static final Property<String> NAME =
        Property.ofString("name", "")
            .defaultFrom(
                (context, args) -> SceneObject.active(context).map(SceneObject::name).orElse(""));

    @Override
    public List<Property<?>> properties() {
      return List.of(NAME);
    }

    @Override
    public List<Condition> preconditions() {
      return List.of(Scene.HAS_ACTIVE_OBJECT);
    }

    @Override
    public Poll poll(Context context, Values args) {
      return Poll.require(
          !args.get(NAME).isBlank() || !args.isSet(NAME), "An object needs a name.");
    }

    @Override
    public Result invoke(Context context, Values args, Event event) {
      return args.isSet(NAME)
          ? execute(context, args)
          : context.showDialog(Dialog.ofArguments().confirmText("Rename"));
    }

    @Override
    public void run(Context context, Values args) {
      context.get(Scene.ACTIVE_OBJECT).orElseThrow().set(SceneObject.NAME, args.get(NAME));
    }
  }

  /** Hides the selected objects. */
  @Component
  @OperatorType(id = "object.hide_view_set", label = "Hide Selected", icon = "eye-off-outline")
  public static final class Hide extends SelectionOperator implements SimpleOperator {
    @Override
    public void run(Context context, Values args) {
      List<Values> chosen = context.get(Scene.SELECTED_OBJECTS);
      Scene.select(context, List.of());
      chosen.forEach(object -> object.set(SceneObject.HIDE, true));
    }
  }

  /** Shows and selects the hidden objects. */
  @Component
  @OperatorType(id = "object.hide_view_clear", label = "Show Hidden", icon = "eye-outline")
  public static final class Reveal implements SimpleOperator {
    @Override
    public void run(Context context, Values args) {
      List<Values> before = context.get(Scene.SELECTED_OBJECTS);
      List<Values> hidden =
          SceneObject.all(context).stream()
              .map(SceneObject::values)
              .filter(object -> object.get(SceneObject.HIDE))
              .toList();
      hidden.forEach(object -> object.set(SceneObject.HIDE, false));
      Scene.setSelection(context, Stream.concat(before.stream(), hidden.stream()).toList());
    }
  }

  /** Resets the location, rotation or scale of the selected objects. */
  @Component
  @OperatorType(id = "object.transform_clear", label = "Clear Transform")
  public static final class Clear extends SelectionOperator implements SimpleOperator {
    enum Part {
      LOCATION,
      ROTATION,
      SCALE
    }

    private static final Property<Part> PART = Property.ofEnum("part", Part.LOCATION);

    @Override
    public List<Property<?>> properties() {
      return List.of(PART);
    }

    @Override
    public void run(Context context, Values args) {
      Property<?> property =
          switch (args.get(PART)) {
            case LOCATION -> SceneObject.LOCATION;
            case ROTATION -> SceneObject.ROTATION;
            case SCALE -> SceneObject.SCALE;
          };
      context
          .get(Scene.SELECTED_OBJECTS)
          .forEach(
              object -> {
                object.unset(property);
                if (args.get(PART) == Part.SCALE) {
                  object.unset(SceneObject.SHEAR);
                }
              });
    }
  }

  /**
   * Provides the paths {@code active_object} and {@code selected_objects}, and tells fields which
   * unit of length the scene uses.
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
}
