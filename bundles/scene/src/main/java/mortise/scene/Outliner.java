package mortise.scene;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.keymap.KeymapItem;
import mortise.api.keymap.KeymapItems;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Area;
import mortise.api.ui.Button;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.scene.internal.InternalProperties;
import org.osgi.service.component.annotations.Component;

/** The editor that lists the scene's objects. */
@Component
@EditorType(id = Outliner.ID, label = "Outliner", icon = "format-list-bulleted")
public final class Outliner implements Editor {
  static final String ID = "outliner";
  private static final int ROW_HEIGHT = 26;
  private static final int HEIGHT_AROUND_ROWS = 60;

  /**
   * The list's active row: the active object, if it is selected. Choosing a row selects only that
   * object.
   */
  private static final Property<Optional<Values>> ROW =
      Property.ofReference("row", "object")
          .label("Selection")
          .computed(
              (context, outliner) ->
                  context.get(Scene.ACTIVE_OBJECT).filter(object -> object.get(SceneObject.SELECT)),
              (context, outliner, object) -> Scene.select(context, object.stream().toList()));

  static String iconOf(SceneObject.Type type) {
    return switch (type) {
      case MESH -> "cube-outline";
      case LIGHT -> "lightbulb-outline";
      case CAMERA -> "video-outline";
      case EMPTY -> "axis-arrow";
    };
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout
        .label(
            context.get(Scene.SELECTED_OBJECTS).size()
                + " of "
                + ObjectOperators.objects(context).size()
                + " selected")
        .active(false);
  }

  /** The property group that holds the list's active row. */
  @Component
  @GroupType(id = ID, owner = GroupType.WINDOW_MANAGER)
  public static final class State implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(ROW);
    }
  }

  /** The list, which fills the area. */
  @Component
  @PanelType(
      id = "outliner.objects",
      label = "Objects",
      hideHeader = true,
      editor = ID,
      region = "main")
  public static final class ObjectList implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout
          .list(context.group(Scene.class), Scene.OBJECTS)
          .type(
              context.group(Scene.class).get(InternalProperties.USES_PARENTS)
                  ? OutlinerTree.class
                  : Rows.class)
          .active(context.group(State.class), ROW)
          .selection(SceneObject.SELECT)
          .menu(ContextMenu.ID)
          .fixed()
          .rows(
              Math.max(
                  1,
                  Math.min(
                      100,
                      (context.get(Area.CURRENT).height() - HEIGHT_AROUND_ROWS) / ROW_HEIGHT)));
    }
  }

  /**
   * Draws an object's row: an icon for its type that toggles its selection, its name, and a button
   * that hides or shows it.
   */
  @Component
  @ListType(id = "outliner.objects")
  public static final class Rows implements ListRows {
    @Override
    public void draw(Context context, Layout row, Values object) {
      boolean hidden = object.get(SceneObject.HIDE);
      boolean selected = object.get(SceneObject.SELECT);
      toggle(row, object, SceneObject.SELECT)
          .icon(iconOf(object.get(SceneObject.TYPE)))
          .tooltip(selected ? "Deselect" : "Add to the selection")
          .pressed(selected)
          .flat();
      row.prop(object, SceneObject.NAME).text("").flat().active(!hidden);
      toggle(row, object, SceneObject.HIDE)
          .icon(hidden ? "eye-off-outline" : "eye-outline")
          .tooltip(hidden ? "Show" : "Hide")
          .active(!hidden)
          .flat();
    }

    private static Button toggle(Layout row, Values object, Property<Boolean> property) {
      return row.operator(Call.of("wm.context_toggle").set("path", object.path(property))).text("");
    }
  }

  /** The menu that a right click on a row opens. */
  @Component
  @MenuType(id = ContextMenu.ID, label = "Outliner")
  public static final class ContextMenu implements Menu {
    static final String ID = "outliner.context";

    @Override
    public boolean poll(Context context) {
      return context.get(Area.CURRENT).editor().equals(Outliner.ID);
    }

    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("object.rename").text("Rename\u2026");
      layout.operator(ObjectOperators.Delete.class);
      layout.separator();
      layout.operator(ParentOperators.SetParent.class);
      layout.operator(ParentOperators.ClearParent.class);
    }
  }

  /** The keys that work while the pointer is over the Outliner. */
  @Component
  public static final class Keys implements KeymapItems {
    @Override
    public List<KeymapItem> items() {
      return List.of(
          KeymapItem.of(ID, "X", ObjectOperators.Delete.class),
          KeymapItem.of(ID, "Delete", ObjectOperators.Delete.class),
          KeymapItem.of(ID, "ctrl+P", ParentOperators.SetParent.class),
          KeymapItem.of(ID, "alt+P", ParentOperators.ClearParent.class),
          KeymapItem.of(ID, "A", Call.of(SelectOperators.All.class).set("action", "SELECT")),
          KeymapItem.of(ID, "alt+A", Call.of(SelectOperators.All.class).set("action", "DESELECT")));
    }
  }
}
