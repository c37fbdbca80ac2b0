package example.copy_properties;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.operator.Condition;
import mortise.api.operator.Event;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Result;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Dialog;
import org.osgi.service.component.annotations.Component;

/**
 * Finds an object's properties by asking it, so those of other add-ons and ad-hoc values are
 * offered too.
 */
@Addon(
    id = "example.copy_properties",
    name = "Copy Properties",
    version = "1.0.0",
    category = "Examples",
    location = "Object menu",
    description = "Copies any property from the active object to the selected ones.")
@Component
@OperatorType(
    id = "object.copy_property",
    label = "Copy Property to Selected",
    description = "Give the selected objects a value of the active one",
    icon = "content-duplicate",
    menus = "view3d.object",
    keys = "ctrl+alt+C",
    keymap = "view3d")
public final class CopyProperties implements SimpleOperator {
  @Declared
  static final Property<String> PROPERTY =
      Property.ofEnumFrom(
              "property", (context, args) -> valuesOf(context).stream().map(Value::choice).toList())
          .notRemembered();

  /**
   * A value that can be copied.
   *
   * @param groupIn leads from any object to the group that holds the value
   */
  private record Value(EnumItem choice, UnaryOperator<Values> groupIn, Property<?> property) {}

  @Override
  public List<Condition> preconditions() {
    return List.of(
        Scene.HAS_ACTIVE_OBJECT,
        Condition.that(context -> !targets(context).isEmpty(), "Select other objects too."));
  }

  @Override
  public Result invoke(Context context, Values args, Event event) {
    return args.isSet(PROPERTY)
        ? execute(context, args)
        : context.showDialog(Dialog.ofSearch(PROPERTY));
  }

  @Override
  public void run(Context context, Values args) {
    Values active = context.get(Scene.ACTIVE_OBJECT).orElseThrow();
    for (Value value : valuesOf(context)) {
      if (value.choice().id().equals(args.get(PROPERTY))) {
        targets(context)
            .forEach(
                target ->
                    copy(
                        value.property(),
                        value.groupIn().apply(active),
                        value.groupIn().apply(target)));
      }
    }
  }

  private static <T> void copy(Property<T> property, Values from, Values to) {
    to.set(property, from.get(property));
  }

  private static List<Values> targets(Context context) {
    Optional<Values> active = context.get(Scene.ACTIVE_OBJECT);
    return context.get(Scene.SELECTED_OBJECTS).stream()
        .filter(object -> !active.equals(Optional.of(object)))
        .toList();
  }

  private static List<Value> valuesOf(Context context) {
    var found = new ArrayList<Value>();
    context
        .get(Scene.ACTIVE_OBJECT)
        .ifPresent(active -> collect(active, UnaryOperator.identity(), found));
    return found;
  }

  /** Adds the values of one group, and those of the groups inside it. */
  @SuppressWarnings("unchecked")
  private static void collect(Values active, UnaryOperator<Values> groupIn, List<Value> found) {
    Values group = groupIn.apply(active);
    for (Property<?> property : group.properties()) {
      if (property.kind() == PropertyInfo.Kind.GROUP) {
        collect(active, object -> groupIn.apply(object).get((Property<Values>) property), found);
      } else if (canCopy(property) && !property.equals(SceneObject.SELECT)) {
        String id = group.path(property).substring(active.path().length() + 1);
        String label =
            group.equals(active)
                ? property.label()
                : property.label() + " (" + id.substring(0, id.lastIndexOf('.')) + ")";
        found.add(
            new Value(new EnumItem(id, label, "", property.description()), groupIn, property));
      }
    }
    group
        .groupIds()
        .forEach(id -> collect(active, object -> groupIn.apply(object).group(id), found));
    if (!group.custom().equals(group) && !group.custom().properties().isEmpty()) {
      collect(active, object -> groupIn.apply(object).custom(), found);
    }
  }

  /**
   * A name belongs to one object, and so does a list with bulk data in it, such as the weights of
   * vertices.
   */
  private static boolean canCopy(Property<?> property) {
    return Stream.of(
                PropertyInfo.Flag.READ_ONLY,
                PropertyInfo.Flag.HIDDEN,
                PropertyInfo.Flag.UNIQUE,
                PropertyInfo.Flag.INTERFACE_STATE)
            .noneMatch(property::has)
        && property.members().stream()
            .noneMatch(member -> member.kind() == PropertyInfo.Kind.BYTES);
  }
}
