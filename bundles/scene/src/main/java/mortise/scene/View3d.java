package mortise.scene;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.ui.Area;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** The main window's editor: the scene's objects, and a sidebar for add-ons' panels. */
@Component
@EditorType(id = View3d.ID, label = "Scene", icon = "cube-outline", main = true)
public final class View3d implements Editor {
  static final String ID = "view3d";

  @Override
  public void drawHeader(Context context, Layout layout) {
    layout.menu("view3d.add");
    layout.menu("view3d.object");
    layout.spacer();
    layout.prop(context.group(Scene.class), Scene.FRAME_CURRENT);
  }

  /** The Add menu. */
  @Component
  @MenuType(id = "view3d.add", label = "Add")
  public static final class AddMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(ObjectOperators.Add.class).text("Object");
    }
  }

  /** The Object menu. */
  @Component
  @MenuType(id = "view3d.object", label = "Object")
  public static final class ObjectMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(ObjectOperators.Add.class);
    }
  }

  /** The objects, in a list that fills the area. */
  @Component
  @PanelType(id = "view3d.objects", label = "Objects", editor = ID, region = "main")
  public static final class ObjectList implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout
          .list(context.group(Scene.class), Scene.OBJECTS)
          .type(ObjectRows.class)
          .active(context.group(Scene.class), Scene.ACTIVE)
          .add(Call.of(ObjectOperators.Add.class))
          .rows(Math.max(3, Math.min(100, (context.get(Area.CURRENT).height() - 96) / 26)));
    }
  }

  /** An object's row: whether it is selected, and its name. */
  @Component
  @ListType(id = "view3d.objects")
  public static final class ObjectRows implements ListRows {
    @Override
    public void draw(Context context, Layout row, Values object) {
      boolean selected = context.get(Scene.SELECTED_OBJECTS).contains(object);
      row.operator(ObjectOperators.Select.class)
          .set(ObjectOperators.NAME, object.get(Scene.OBJECT_NAME))
          .text("")
          .icon(selected ? "cube" : "cube-outline")
          .active(selected)
          .flat();
      row.prop(object, Scene.OBJECT_NAME).text("").flat();
    }
  }

  /** The frame range and the unit of length. */
  @Component
  @PanelType(id = "view3d.frames", label = "Frames and Units", editor = ID, tab = "Scene")
  public static final class Frames implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values scene = context.group(Scene.class);
      layout.column().aligned().props(scene, List.of(Scene.FRAME_START, Scene.FRAME_END));
      layout.props(scene, List.of(Scene.FPS, Scene.LENGTH_UNIT));
    }
  }

  /** The active object's values. */
  @Component
  @PanelType(id = "view3d.item", label = "Active Object", editor = ID, tab = "Scene", order = 1)
  public static final class ActiveObject implements Panel {
    @Override
    public boolean poll(Context context) {
      return context.get(Scene.ACTIVE_OBJECT).isPresent();
    }

    @Override
    public void draw(Context context, Layout layout) {
      layout.props(
          context.get(Scene.ACTIVE_OBJECT).orElseThrow(),
          List.of(Scene.OBJECT_LOCATION, Scene.OBJECT_MATERIAL));
    }
  }

  /** The last operation's arguments, at the foot of every tab. */
  @Component
  @PanelType(
      id = "view3d.adjust",
      label = "Adjust",
      hideHeader = true,
      editor = ID,
      order = Integer.MAX_VALUE)
  public static final class Adjust implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.lastOperation();
    }
  }
}
