package mortise.scene;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import mortise.api.scene.VertexGroup;
import mortise.api.ui.Editor;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.api.ui.ListType;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import org.osgi.service.component.annotations.Component;

/** The editor whose tabs hold the settings of the active object and of the scene. */
@Component
@EditorType(id = PropertiesEditor.ID, label = "Properties", icon = "tune")
public final class PropertiesEditor implements Editor {
  static final String ID = "properties";
  private static final String MAIN = "main";
  private static final Property<Integer> SLOT = Property.ofInt("slot", 0).interfaceState();
  private static final Property<Integer> GROUP = Property.ofInt("vertex_group", 0).interfaceState();

  @Override
  public void drawHeader(Context context, Layout layout) {
    SceneObject.active(context)
        .ifPresent(
            object ->
                layout.label(object.name()).untranslated().icon(Outliner.iconOf(object.type())));
  }

  /** The active rows of an object's lists. */
  @Component
  @GroupType(id = "active_rows", owner = "object")
  public static final class ActiveRows implements PropertyGroup {
    @Override
    public List<Property<?>> properties() {
      return List.of(SLOT, GROUP);
    }
  }

  /**
   * A panel that is shown when the active object has one of the given types, or any type if none is
   * given.
   */
  public abstract static class ObjectPanel {
    private final Set<SceneObject.Type> types;

    ObjectPanel(SceneObject.Type... types) {
      this.types = Set.of(types.length == 0 ? SceneObject.Type.values() : types);
    }

    abstract void draw(Layout layout, Values object);

    public boolean poll(Context context) {
      return SceneObject.active(context)
          .filter(object -> types.contains(object.type()))
          .isPresent();
    }

    public void draw(Context context, Layout layout) {
      context.get(Scene.ACTIVE_OBJECT).ifPresent(object -> draw(layout, object));
    }
  }

  /** Name, location, rotation and scale. */
  @Component
  @PanelType(
      id = "properties.transform",
      label = "Transform",
      editor = ID,
      region = MAIN,
      tab = "Object",
      order = -40)
  public static final class Transform extends ObjectPanel implements Panel {
    @Override
    void draw(Layout layout, Values object) {
      layout.props(
          object,
          List.of(SceneObject.NAME, SceneObject.LOCATION, SceneObject.ROTATION, SceneObject.SCALE));
      if (object.isSet(SceneObject.SHEAR)) {
        layout.prop(object, SceneObject.SHEAR);
      }
      layout.prop(object, SceneObject.PARENT);
    }
  }

  /** How the viewport shows the object. */
  @Component
  @PanelType(
      id = "properties.display",
      label = "Viewport Display",
      editor = ID,
      region = MAIN,
      tab = "Object",
      order = -39)
  public static final class Display extends ObjectPanel implements Panel {
    @Override
    void draw(Layout layout, Values object) {
      layout.props(
          object,
          List.of(
              SceneObject.DISPLAY,
              SceneObject.SHOW_NAME,
              SceneObject.SHOW_AXES,
              SceneObject.SHOW_WIRE,
              SceneObject.HIDE));
    }
  }

  /** The object's ad-hoc values, if it has any. */
  @Component
  @PanelType(
      id = "properties.custom",
      label = "Custom Properties",
      editor = ID,
      region = MAIN,
      tab = "Object",
      order = 1000)
  public static final class Custom extends ObjectPanel implements Panel {
    @Override
    public boolean poll(Context context) {
      return context
          .get(Scene.ACTIVE_OBJECT)
          .filter(object -> !object.custom().properties().isEmpty())
          .isPresent();
    }

    @Override
    void draw(Layout layout, Values object) {
      Values custom = object.custom();
      for (Property<?> value : custom.properties()) {
        Layout row = layout.split(0.85);
        row.column().prop(custom, value);
        row.operator(Call.of("wm.context_unset").set("path", custom.path(value)))
            .text("")
            .icon("close")
            .tooltip("Remove")
            .flat();
      }
    }
  }

  /** The numbers of a mesh's vertices, edges, faces and triangles. */
  @Component
  @PanelType(
      id = "properties.mesh",
      label = "Mesh",
      editor = ID,
      region = MAIN,
      tab = "Data",
      order = -30)
  public static final class MeshData extends ObjectPanel implements Panel {
    public MeshData() {
      super(SceneObject.Type.MESH);
    }

    @Override
    void draw(Layout layout, Values object) {
      Mesh mesh = new SceneObject(object).mesh();
      Layout grid = layout.grid(2);
      BiConsumer<String, Integer> row =
          (name, count) -> {
            grid.label(name).active(false);
            grid.label(String.format(Locale.ROOT, "%,d", count));
          };
      row.accept("Vertices", mesh.vertexCount());
      row.accept("Edges", mesh.edgeCount());
      row.accept("Faces", mesh.faceCount());
      row.accept("Triangles", mesh.triangleCount());
      if (!mesh.attributes().isEmpty()) {
        grid.label("Attributes").active(false);
        grid.label(mesh.attributes().stream().map(MeshAttribute::name).collect(joining(", ")))
            .untranslated();
      }
    }
  }

  /** A mesh's vertex groups. */
  @Component
  @PanelType(
      id = "properties.vertex_groups",
      label = "Vertex Groups",
      editor = ID,
      region = MAIN,
      tab = "Data",
      order = -29)
  public static final class VertexGroups extends ObjectPanel implements Panel {
    public VertexGroups() {
      super(SceneObject.Type.MESH);
    }

    @Override
    void draw(Layout layout, Values object) {
      Items groups = object.get(SceneObject.VERTEX_GROUPS);
      int row = object.group(ActiveRows.class).get(GROUP);
      layout
          .list(object, SceneObject.VERTEX_GROUPS)
          .active(object.group(ActiveRows.class), GROUP)
          .rows(3);
      if (row >= 0 && row < groups.size()) {
        layout.prop(groups.get(row), VertexGroup.COUNT);
        layout
            .operator(DataOperators.AssignWeight.class)
            .set(DataOperators.GROUP, groups.get(row).get(VertexGroup.NAME));
      }
    }
  }

  /** A light's settings. */
  @Component
  @PanelType(
      id = "properties.light",
      label = "Light",
      editor = ID,
      region = MAIN,
      tab = "Data",
      order = -30)
  public static final class Light extends ObjectPanel implements Panel {
    public Light() {
      super(SceneObject.Type.LIGHT);
    }

    @Override
    void draw(Layout layout, Values object) {
      layout.props(object.get(SceneObject.LIGHT), SceneObject.LIGHT.members());
    }
  }

  /** A camera's settings. */
  @Component
  @PanelType(
      id = "properties.camera",
      label = "Camera",
      editor = ID,
      region = MAIN,
      tab = "Data",
      order = -30)
  public static final class Camera extends ObjectPanel implements Panel {
    public Camera() {
      super(SceneObject.Type.CAMERA);
    }

    @Override
    void draw(Layout layout, Values object) {
      layout.props(object.get(SceneObject.CAMERA), SceneObject.CAMERA.members());
    }
  }

  /** The material slots, and the material in the active one. */
  @Component
  @PanelType(
      id = "properties.material",
      label = "Material",
      editor = ID,
      region = MAIN,
      tab = "Material",
      order = -20)
  public static final class Material extends ObjectPanel implements Panel {
    public Material() {
      super(SceneObject.Type.MESH);
    }

    @Override
    void draw(Layout layout, Values object) {
      Items slots = object.get(SceneObject.SLOTS);
      int slot = Math.max(0, Math.min(object.group(ActiveRows.class).get(SLOT), slots.size() - 1));
      // Faces refer to a slot by its index. The list is fixed because its own buttons for moving
      // and removing rows would change the faces' materials.
      layout
          .list(object, SceneObject.SLOTS)
          .type(SlotRows.class)
          .active(object.group(ActiveRows.class), SLOT)
          .rows(3)
          .fixed();
      Layout buttons = layout.row().aligned();
      buttons
          .operator(
              Call.of("wm.collection_add")
                  .set("path", object.path(SceneObject.SLOTS))
                  .set("active", object.group(ActiveRows.class).path(SLOT)))
          .text("")
          .icon("plus")
          .tooltip("Add a slot");
      buttons
          .operator(DataOperators.RemoveSlot.class)
          .set(DataOperators.SLOT, slot)
          .text("")
          .enabled(slots.size() > 0);
      buttons
          .operator(DataOperators.AssignSlot.class)
          .set(DataOperators.SLOT, slot)
          .enabled(slots.size() > 1);
      layout.operator(DataOperators.NewMaterial.class).set(DataOperators.SLOT, slot);
      if (slots.size() == 0) {
        layout.prop(object, SceneObject.MATERIAL);
        return;
      }
      layout.prop(slots.get(slot), SceneObject.SLOT_MATERIAL);
      slots
          .get(slot)
          .get(SceneObject.SLOT_MATERIAL)
          .ifPresent(
              material -> {
                layout.props(material, List.of(Scene.MATERIAL_NAME, Scene.MATERIAL_COLOR));
                material
                    .get(Scene.MATERIAL_TEXTURES)
                    .forEach(
                        texture ->
                            layout
                                .prop(texture, Scene.TEXTURE_FILE)
                                .text(texture.get(Scene.TEXTURE_NAME)));
              });
    }
  }

  /** A slot's row: its material's name. */
  @Component
  @ListType(id = "properties.material_slots")
  public static final class SlotRows implements ListRows {
    @Override
    public void draw(Context context, Layout row, Values slot) {
      Optional<Values> material = slot.get(SceneObject.SLOT_MATERIAL);
      row.label(
              material
                  .map(found -> found.get(Scene.MATERIAL_NAME))
                  .orElse(context.translate("No material")))
          .untranslated()
          .icon("palette-outline")
          .active(material.isPresent());
    }
  }

  /** The frames, the unit of length and the cursor. */
  @Component
  @PanelType(
      id = "properties.scene",
      label = "Scene",
      editor = ID,
      region = MAIN,
      tab = "Scene",
      order = -10)
  public static final class SceneSettings implements Panel {
    @Override
    public void draw(Context context, Layout layout) {
      Values scene = context.group(Scene.class);
      layout.column().aligned().props(scene, List.of(Scene.FRAME_START, Scene.FRAME_END));
      layout.props(scene, List.of(Scene.FPS, Scene.LENGTH_UNIT));
      layout.prop(scene.get(Scene.CURSOR), Scene.CURSOR_LOCATION).text("Cursor");
    }
  }
}
