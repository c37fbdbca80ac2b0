package mortise.viewport;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.ui.Button;
import mortise.api.ui.Canvas;
import mortise.api.ui.CanvasEditor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.api.viewport.View;
import mortise.api.viewport.Viewport;
import mortise.viewport.render.Renderer;
import mortise.viewport.render.ViewportImage;
import mortise.viewport.transform.ModalFeedback;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The main window's editor: the scene, and a sidebar for add-ons' panels. */
@Component
@EditorType(id = Viewport.EDITOR, label = "3D Viewport", icon = "cube-outline", main = true)
public final class View3d implements CanvasEditor {
  private static final List<String> TOGGLE_ICONS = List.of("web", "flip-to-back", "grid");

  private final Renderer renderer;

  @Activate
  public View3d(@Reference Renderer renderer) {
    this.renderer = renderer;
  }

  @Override
  public void drawHeader(Context context, Layout layout) {
    List.of("view3d.view", "view3d.select", "view3d.add", "view3d.object").forEach(layout::menu);
    drawModes(context, layout.row().aligned());
    layout.spacer();
    layout.prop(context.group(Scene.class), Scene.FRAME_CURRENT);
    Layout toggles = layout.row().aligned();
    for (int at = 0; at < TOGGLE_ICONS.size(); at++) {
      Property<Boolean> setting = Navigation.Toggle.SETTINGS.get(at);
      toggles
          .operator(ViewportMenus.toggle(setting))
          .text("")
          .icon(TOGGLE_ICONS.get(at))
          .tooltip(setting.label())
          .pressed(Viewport.get(context, setting));
    }
  }

  @Override
  public void paint(Context context, Canvas canvas) {
    View view = Viewport.view(context);
    ViewportImage image = renderer.imageOf(context, canvas);
    canvas.image(image.pixels(), image.columns(), 0, 0, canvas.width(), canvas.height());
    if (Viewport.get(context, Viewport.GUIDES)) {
      Guides.paint(context, canvas, view, image.drawables());
    }
    ModalFeedback.paint(context, canvas, view);
  }

  private static void drawModes(Context context, Layout row) {
    Optional<MeshSelection.Type> shown =
        Scene.edited(context).map(object -> object.meshSelection().type());
    row.operator("object.editmode_toggle").text("").pressed(shown.isPresent());
    for (MeshSelection.Type type :
        shown.isPresent() ? List.of(MeshSelection.Type.values()) : List.<MeshSelection.Type>of()) {
      Button button =
          row.operator(ViewportMenus.selectMode(type)).text("").pressed(shown.get() == type);
      switch (type) {
        case VERT -> button.icon("vector-point").tooltip("Select vertices");
        case EDGE -> button.icon("vector-line").tooltip("Select edges");
        case FACE -> button.icon("square").tooltip("Select faces");
      }
    }
  }

  /** The active object's location and dimensions. */
  @Component
  @PanelType(
      id = "view3d.item",
      label = "Active Object",
      editor = Viewport.EDITOR,
      tab = "Item",
      order = -1)
  public static final class ActiveObject implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      SceneObject.active(context)
          .ifPresentOrElse(
              object -> {
                layout.prop(object.values(), SceneObject.LOCATION);
                if (object.type() == SceneObject.Type.MESH) {
                  layout.prop(object.values(), SceneObject.DIMENSIONS);
                }
              },
              () ->
                  layout.label("There is none. Click one, or add one with shift+A.").active(false));
    }
  }

  /** The last operation's arguments, below the tabs. */
  @Component
  @PanelType(
      id = "view3d.adjust",
      label = "Adjust",
      hideHeader = true,
      editor = Viewport.EDITOR,
      region = "footer")
  public static final class Adjust implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      layout.lastOperation();
    }
  }
}
