package example.display_presets;

import java.util.List;
import java.util.Optional;
import mortise.api.addon.Addon;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Hovered;
import mortise.api.ui.Layout;
import mortise.api.ui.Prepend;
import org.osgi.service.component.annotations.Component;

/** Extends what is already there: a built-in panel, and the menu of every field. */
@Addon(
    id = "example.display_presets",
    name = "Display Presets",
    version = "1.0.0",
    category = "Examples",
    location = "Properties, Viewport Display",
    description = "Adds presets to Viewport Display, and Copy to Selected to the menu of a field.")
public final class DisplayPresets {
  private DisplayPresets() {}

  @Component
  @Prepend("properties.display")
  public static final class PresetMenu implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      layout.presets(
          "object_display",
          "active_object.display_type",
          "active_object.show_name",
          "active_object.show_axis",
          "active_object.show_wire");
    }
  }

  @Component
  @Append("ui.button_context")
  public static final class ContextEntry implements DrawFunction {
    @Override
    public void draw(Context context, Layout layout) {
      context
          .get(Hovered.VALUE)
          .filter(value -> context.get(Scene.ACTIVE_OBJECT).equals(Optional.of(value.owner())))
          .ifPresent(
              value ->
                  layout
                      .operator(CopyToSelected.class)
                      .set(CopyToSelected.PROPERTY, value.property().name()));
    }
  }

  /**
   * Copies one property of the active object to the selected objects. The property is passed as an
   * argument, not read from the field under the pointer, so that the call can be replayed.
   */
  @Component
  @OperatorType(
      id = "display_presets.copy_to_selected",
      label = "Copy to Selected",
      icon = "content-duplicate")
  public static final class CopyToSelected implements SimpleOperator {
    @Declared
    static final Property<String> PROPERTY = Property.ofString("property", "").required().hidden();

    @Override
    public List<Condition> preconditions() {
      return List.of(
          Scene.HAS_ACTIVE_OBJECT,
          Condition.that(
              context -> context.get(Scene.SELECTED_OBJECTS).size() > 1,
              "Select other objects too."));
    }

    @Override
    public void run(Context context, Values args) {
      Property<?> property =
          context.get(Scene.ACTIVE_OBJECT).orElseThrow().properties().stream()
              .filter(
                  member ->
                      member.name().equals(args.get(PROPERTY))
                          && !member.has(PropertyInfo.Flag.READ_ONLY))
              .findFirst()
              .orElseThrow(
                  () ->
                      new MortiseException(
                          "An object has no setting \"" + args.get(PROPERTY) + "\"."));
      context
          .get(Scene.SELECTED_OBJECTS)
          .forEach(
              object -> copy(property, context.get(Scene.ACTIVE_OBJECT).orElseThrow(), object));
    }

    private static <T> void copy(Property<T> property, Values from, Values to) {
      if (!from.equals(to)) {
        to.set(property, from.get(property));
      }
    }
  }
}
