package example.item_list;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mortise.api.addon.Addon;
import mortise.api.addon.AddonPreferences;
import mortise.api.context.Context;
import mortise.api.context.Handler;
import mortise.api.context.On;
import mortise.api.context.Trigger;
import mortise.api.operator.Call;
import mortise.api.operator.OperatorType;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/**
 * A list in the scene, whose first items come from a list in the preferences. The host provides the
 * buttons that add, remove, move and rename items.
 */
@Addon(
    id = "example.item_list",
    name = "Item List",
    version = "1.0.0",
    category = "Examples",
    location = "Sidebar, List tab",
    description = "Keeps a list of things to do, each about an object.")
public final class ItemList {
  static final Property<String> NAME = Property.ofString("name", "Item").unique();
  static final Property<Optional<Values>> OBJECT = Property.ofReference("object", "object");
  static final Property<Integer> PRIORITY = Property.ofInt("priority", 1).range(1, 5);
  static final Property<Items> ITEMS =
      Property.ofCollection("items", "list_item", List.of(NAME, OBJECT, PRIORITY));
  static final Property<Optional<Values>> ACTIVE =
      Property.ofReference("active", "list_item").interfaceState();
  static final Property<Items> STARTERS =
      Property.ofCollection("starters", "list_starter", List.of(NAME));

  private ItemList() {}

  @Component
  @GroupType(id = "item_list", owner = "scene")
  public static final class Data implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(ITEMS, ACTIVE);
    }
  }

  @Component
  public static final class Settings implements AddonPreferences {
    @Override
    public List<Property<?>> properties() {
      return List.of(STARTERS);
    }

    @Override
    public void draw(Context context, Layout layout, Values preferences) {
      layout.label("A new scene starts with these items:");
      layout.list(preferences, STARTERS).rows(3);
    }
  }

  /**
   * Fills both lists if they were never set. A list that the user has emptied still counts as set,
   * so it stays empty.
   */
  @Component
  @On({Trigger.ENABLE, Trigger.NEW})
  public static final class FirstItems implements Handler {
    @Override
    public void handle(Context context, Trigger trigger) {
      Values preferences = context.preferences(Settings.class);
      if (!preferences.isSet(STARTERS)) {
        List.of("Block out", "Colour", "Export")
            .forEach(name -> preferences.get(STARTERS).add().set(NAME, name));
      }
      Values data = context.group(Data.class);
      if (!data.isSet(ITEMS)) {
        data.set(ITEMS, preferences.get(STARTERS));
      }
    }
  }

  @Component
  @OperatorType(
      id = "item_list.add",
      label = "Add Item",
      description = "Add an item about the active object")
  public static final class Add implements SimpleOperator {
    @Override
    public void run(Context context, Values args) {
      Values item = context.group(Data.class).get(ITEMS).add();
      item.set(OBJECT, context.get(Scene.ACTIVE_OBJECT));
      context.group(Data.class).set(ACTIVE, Optional.of(item));
    }
  }

  @Component
  @ListType(id = "item_list.rows")
  public static final class Rows implements ListRows {
    static final Property<Boolean> SELECTED_ONLY = Property.ofBoolean("selected_only", false);
    static final Property<Boolean> BY_PRIORITY = Property.ofBoolean("by_priority", false);

    @Override
    public void draw(Context context, Layout row, Values item) {
      row.prop(item, NAME).text("").flat();
      item.get(OBJECT)
          .ifPresent(
              object ->
                  row.label(object.get(SceneObject.NAME))
                      .untranslated()
                      .icon("cube-outline")
                      .active(false));
    }

    @Override
    public List<Property<?>> settings() {
      return List.of(SELECTED_ONLY, BY_PRIORITY);
    }

    @Override
    public boolean filter(Context context, Values item, Values settings) {
      return !settings.get(SELECTED_ONLY)
          || item.get(OBJECT).filter(object -> object.get(SceneObject.SELECT)).isPresent();
    }

    @Override
    public Optional<Comparator<Values>> order(Context context, Values settings) {
      return settings.get(BY_PRIORITY)
          ? Optional.of(Comparator.comparing(item -> -item.get(PRIORITY)))
          : Optional.empty();
    }
  }

  @Component
  @PanelType(id = "item_list.panel", label = "Item List", editor = "view3d", tab = "List")
  public static final class ListPanel implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values data = context.group(Data.class);
      layout
          .list(data, ITEMS)
          .id("items")
          .type(Rows.class)
          .active(data, ACTIVE)
          .add(Call.of(Add.class));
      data.get(ACTIVE).ifPresent(item -> layout.props(item, List.of(OBJECT, PRIORITY)));
    }
  }
}
