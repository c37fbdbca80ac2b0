package mortise.scene;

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
      for (int i = 0; i < Math.min(objects.size(), MAX_LISTED); i++) {
        Values object = objects.get(i);
        Layout row = layout.row();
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
}
