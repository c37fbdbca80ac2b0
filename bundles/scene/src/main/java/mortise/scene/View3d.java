package mortise.scene;

import java.util.List;
import java.util.Set;
import mortise.api.context.Context;
import mortise.api.property.Items;
import mortise.api.property.Values;
import mortise.api.scene.Scene;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** The main window's editor: the scene's objects, and a sidebar for add-ons' panels. */
@Component
@EditorType(id = View3d.ID, label = "Scene", main = true)
public final class View3d implements Editor {
  static final String ID = "view3d";

  private static final int MAX_LISTED = 200;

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

  /** The objects, each with its name to edit. */
  @Component
  @PanelType(id = "view3d.objects", label = "Objects", editor = ID, region = "main")
  public static final class ObjectList implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Items objects = ObjectOperators.objects(context);
      Set<Values> selected = Set.copyOf(context.get(Scene.SELECTED_OBJECTS));
      for (int i = 0; i < Math.min(objects.size(), MAX_LISTED); i++) {
        Values object = objects.get(i);
        Layout row = layout.row();
        row.operator(ObjectOperators.Select.class)
            .text("Select")
            .set(ObjectOperators.NAME, object.get(Scene.OBJECT_NAME))
            .checked(selected.contains(object));
        row.prop(object, Scene.OBJECT_NAME).text("");
        row.operator(ObjectOperators.Remove.class)
            .text("Remove")
            .set(ObjectOperators.NAME, object.get(Scene.OBJECT_NAME));
      }
      if (objects.size() == 0) {
        layout.label("The scene is empty.");
      } else if (objects.size() > MAX_LISTED) {
        layout.label("And " + (objects.size() - MAX_LISTED) + " more.");
      }
    }
  }

  /** The frame range. */
  @Component
  @PanelType(id = "view3d.frames", label = "Frame Range", editor = ID, tab = "Scene")
  public static final class Frames implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values scene = context.group(Scene.class);
      layout.prop(scene, Scene.FRAME_START);
      layout.prop(scene, Scene.FRAME_END);
      layout.prop(scene, Scene.FPS);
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
  @PanelType(id = "view3d.adjust", label = "", editor = ID, order = Integer.MAX_VALUE)
  public static final class Adjust implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.lastOperation();
    }
  }
}
