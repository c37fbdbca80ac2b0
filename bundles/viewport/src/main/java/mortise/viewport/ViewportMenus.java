package mortise.viewport;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import mortise.api.viewport.Viewport;
import org.osgi.service.component.annotations.Component;

/**
 * The viewport's menus. A menu entry shows its shortcut only if the entry and the key make exactly
 * the same call, so {@link Keys} uses the calls that are defined here.
 */
public final class ViewportMenus {
  static final Call CURSOR_TO_ORIGIN =
      Call.of(PointerOperators.PlaceCursor.class)
          .set(PointerOperators.PlaceCursor.LOCATION, List.of(0.0, 0.0, 0.0));
  static final Call FRAME_SELECTED =
      Call.of(Navigation.Frame.class).set(Navigation.Frame.SELECTED, true);

  private ViewportMenus() {}

  static Call toggle(Property<Boolean> setting) {
    return Call.of(Navigation.Toggle.class).set(Navigation.Toggle.SETTING, setting.name());
  }

  static Call selectAll(String action) {
    return Call.of("object.select_all").set("action", action);
  }

  static Call selectAllElements(String action) {
    return Call.of("mesh.select_all").set("action", action);
  }

  static Call selectMode(MeshSelection.Type type) {
    return Call.of("mesh.select_mode").set("type", type);
  }

  static Call clear(String part) {
    return Call.of("object.transform_clear").set("part", part);
  }

  static Call from(ViewDirection side) {
    return Call.of(Navigation.FromSide.class).set(Navigation.FromSide.SIDE, side);
  }

  /** The View menu. */
  @Component
  @MenuType(id = "view3d.view", label = "View")
  public static final class ViewMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator(FRAME_SELECTED).text("Frame Selected");
      layout.operator(Navigation.Frame.class).text("Frame All");
      layout.separator();
      Layout sides = layout.submenu("Viewpoint");
      Stream.of(ViewDirection.values())
          .forEach(side -> sides.operator(from(side)).text(side.label()));
      layout
          .operator(Navigation.Projection.class)
          .text("Orthographic")
          .checked(Viewport.view(context).orthographic());
      layout.separator();
      Navigation.Toggle.SETTINGS.forEach(
          setting ->
              layout
                  .operator(toggle(setting))
                  .text(setting.label())
                  .checked(Viewport.get(context, setting)));
    }
  }

  /** The Select menu. */
  @Component
  @MenuType(id = "view3d.select", label = "Select")
  public static final class SelectMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      if (Scene.edited(context).isPresent()) {
        layout.operator(selectAllElements("SELECT")).text("All");
        layout.operator(selectAllElements("DESELECT")).text("None");
        layout.operator(selectAllElements("INVERT")).text("Invert");
        layout.separator();
        layout.operator("mesh.select").text("By Number\u2026");
        return;
      }
      layout.operator(selectAll("SELECT")).text("All");
      layout.operator(selectAll("DESELECT")).text("None");
      layout.operator(selectAll("INVERT")).text("Invert");
      layout.separator();
      layout.submenu("By Type").operator("object.select_by_type").each("type");
      layout.operator("object.select_random").text("Random");
    }
  }

  /** The Add menu. */
  @Component
  @MenuType(id = "view3d.add", label = "Add")
  public static final class AddMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.menu("view3d.add.mesh").icon("cube-outline");
      layout.menu("view3d.add.light").icon("lightbulb-outline");
      layout.operator("object.camera_add").text("Camera");
      layout.operator(Call.of("object.add").set("name", "Empty")).text("Empty");
    }
  }

  /** The meshes of the Add menu. */
  @Component
  @MenuType(id = "view3d.add.mesh", label = "Mesh")
  public static final class MeshMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      for (String shape :
          List.of(
              "Plane",
              "Cube",
              "Circle",
              "UV Sphere",
              "Ico Sphere",
              "Cylinder",
              "Cone",
              "Torus",
              "Grid")) {
        layout
            .operator("mesh.primitive_" + shape.toLowerCase(Locale.ROOT).replace(' ', '_') + "_add")
            .text(shape);
      }
    }
  }

  /** The lights of the Add menu. */
  @Component
  @MenuType(id = "view3d.add.light", label = "Light")
  public static final class LightMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      layout.operator("object.light_add").each("type");
    }
  }

  /** The Object menu. */
  @Component
  @MenuType(id = "view3d.object", label = "Object")
  public static final class ObjectMenu implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      List.of("transform.translate", "transform.rotate", "transform.resize")
          .forEach(layout::operator);
      if (Scene.edited(context).isPresent()) {
        layout.operator(PointerOperators.CursorToSelected.class);
        layout.submenu("Delete").operator("mesh.delete").each("type");
      } else {
        drawForObjects(layout);
      }
      layout.separator();
      List.of("object.shade_smooth", "object.shade_flat").forEach(layout::operator);
      layout.operator("object.editmode_toggle").checked(Scene.edited(context).isPresent());
      layout.separator();
    }

    private static void drawForObjects(Layout layout) {
      Layout clear = layout.submenu("Clear");
      List.of("Location", "Rotation", "Scale")
          .forEach(part -> clear.operator(clear(part.toUpperCase(Locale.ROOT))).text(part));
      Layout snap = layout.submenu("Snap");
      snap.operator(PointerOperators.SelectedToCursor.class);
      snap.operator(PointerOperators.CursorToSelected.class);
      snap.operator(CURSOR_TO_ORIGIN).text("Cursor to Origin");
      layout.separator();
      layout.operator("object.duplicate_move");
      layout.operator("object.rename").text("Rename\u2026");
      List.of(
              "object.hide_view_set",
              "object.hide_view_clear",
              "object.delete",
              "object.parent_set",
              "object.parent_clear")
          .forEach(layout::operator);
    }
  }
}
