package mortise.api.scene;

import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.ContextMember;
import mortise.api.context.MortiseException;
import mortise.api.operator.Condition;
import mortise.api.property.GroupType;
import mortise.api.property.Items;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Rgba;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.scene.internal.InternalProperties;
import org.joml.Vector3d;
import org.joml.Vector3dc;
import org.osgi.service.component.annotations.Component;

/** The scene, at the path {@code scene}. Reach it with {@code context.group(Scene.class)}. */
@Component
@GroupType(id = "scene", owner = GroupType.DOCUMENT)
public final class Scene implements PropertyGroup {
  private static final int MAX_FRAME = 1_000_000;

  /**
   * The path of the current frame. A handler with {@code @On(paths = Scene.FRAME)} runs whenever
   * the frame changes.
   */
  public static final String FRAME = "scene.frame_current";

  /** The first frame. */
  public static final Property<Integer> FRAME_START =
      Property.ofInt("frame_start", 1).range(0, MAX_FRAME).label("Start");

  /** The last frame. */
  public static final Property<Integer> FRAME_END =
      Property.ofInt("frame_end", 250).range(0, MAX_FRAME).label("End");

  /** The frame that is shown. It may lie before the first frame or after the last. */
  public static final Property<Integer> FRAME_CURRENT =
      Property.ofInt("frame_current", 1).range(-MAX_FRAME, MAX_FRAME).label("Frame");

  /** The frame rate, in frames per second. */
  public static final Property<Integer> FPS =
      Property.ofInt("fps", 24).range(1, 1000).label("Frame Rate");

  /** The unit in which lengths are shown and typed. They are stored in metres. */
  public static final Property<LengthUnit> LENGTH_UNIT =
      Property.ofEnum("length_unit", LengthUnit.METERS).label("Length");

  /** A material's name, which no other material has. */
  public static final Property<String> MATERIAL_NAME =
      Property.ofString("name", "Material").unique();

  /** A material's colour. */
  public static final Property<Rgba> MATERIAL_COLOR =
      Property.ofColor("color", new Rgba(0.8, 0.8, 0.8));

  /** What a texture is for, as an MTL file spells it, such as {@code map_Kd}. */
  public static final Property<String> TEXTURE_NAME = Property.ofString("name", "map_Kd");

  /**
   * A texture's file, with any options before it. Mortise keeps it for exports, and does not read
   * the file.
   */
  public static final Property<String> TEXTURE_FILE = Property.ofString("file", "");

  /** A material's textures. */
  public static final Property<Items> MATERIAL_TEXTURES =
      Property.ofCollection(
          "texture_files", "material_texture", List.of(TEXTURE_NAME, TEXTURE_FILE));

  /**
   * The materials. A property group with {@code owner = "material"} is attached to each material.
   */
  public static final Property<Items> MATERIALS =
      Property.ofCollection(
          "materials", "material", List.of(MATERIAL_NAME, MATERIAL_COLOR, MATERIAL_TEXTURES));

  /** The location of the 3D cursor. It is a member of {@link #CURSOR}. */
  public static final Property<List<Double>> CURSOR_LOCATION =
      Property.ofFloatVector("location", 0, 0, 0).unit(Unit.LENGTH);

  /** The 3D cursor, at which new objects are added. */
  public static final Property<Values> CURSOR =
      Property.ofGroup("cursor", List.of(CURSOR_LOCATION));

  /**
   * The objects; see {@link SceneObject}. A property group with {@code owner = "object"} is
   * attached to each object.
   */
  public static final Property<Items> OBJECTS =
      Property.ofCollection("objects", "object", SceneObject.MEMBERS);

  /** The object that was put into edit mode. */
  private static final Property<Optional<Values>> EDITED =
      Property.ofReference("edited_object", "object").hidden().readOnly();

  /** The active object, as it is stored. Operators read {@link #ACTIVE_OBJECT}. */
  public static final Property<Optional<Values>> ACTIVE =
      Property.ofReference("active", "object").onUpdate((context, scene) -> scene.unset(EDITED));

  /** What clicks select, and what transforms move. */
  public enum Mode {
    /** Whole objects. */
    OBJECT,
    /** The elements of the active object's mesh; see {@link MeshSelection}. */
    EDIT
  }

  /**
   * The mode. Only a mesh that is not hidden can be edited, and making another object active ends
   * edit mode.
   */
  public static final Property<Mode> MODE =
      Property.ofEnum("object_mode", Mode.OBJECT)
          .label("Mode")
          .computed(
              (context, scene) ->
                  scene.get(EDITED).filter(Scene::isEditable).isPresent() ? Mode.EDIT : Mode.OBJECT,
              (context, scene, mode) -> setMode(scene, mode));

  /** The object that operators act on, at the path {@code active_object}. */
  public static final ContextMember<Optional<Values>> ACTIVE_OBJECT =
      new ContextMember<>("active_object", context -> context.group(Scene.class).get(ACTIVE));

  /**
   * The selected objects in the order in which they were selected, at the path {@code
   * selected_objects}.
   */
  public static final ContextMember<List<Values>> SELECTED_OBJECTS =
      new ContextMember<>("selected_objects", Selection::of);

  /** The precondition of an operator that needs {@link #ACTIVE_OBJECT}. */
  public static final Condition HAS_ACTIVE_OBJECT =
      Condition.that(
          context -> context.get(ACTIVE_OBJECT).isPresent(), "There is no active object.");

  /** The precondition of an operator that needs the active object to be a mesh. */
  public static final Condition HAS_ACTIVE_MESH =
      Condition.that(
          context ->
              SceneObject.active(context)
                  .filter(object -> object.type() == SceneObject.Type.MESH)
                  .isPresent(),
          "The active object must be a mesh.");

  /** The precondition of an operator that needs {@link #SELECTED_OBJECTS}. */
  public static final Condition HAS_SELECTION =
      Condition.that(context -> !context.get(SELECTED_OBJECTS).isEmpty(), "No object is selected.");

  /** The precondition of an operator that works on elements. */
  public static final Condition IN_EDIT_MODE =
      Condition.that(
          context -> edited(context).isPresent(), "This works in edit mode, which Tab enters.");

  /** The precondition of an operator that must not run while a mesh is edited. */
  public static final Condition IN_OBJECT_MODE =
      Condition.that(
          context -> edited(context).isEmpty(),
          "This does not work in edit mode, which Tab leaves.");

  /** The object that is in edit mode; empty in object mode. */
  public static Optional<SceneObject> edited(Context context) {
    return context.group(Scene.class).get(EDITED).filter(Scene::isEditable).map(SceneObject::new);
  }

  /** Selects exactly these objects, and makes the last one active. */
  public static void select(Context context, List<Values> objects) {
    setSelection(context, objects);
    if (!objects.isEmpty()) {
      context.group(Scene.class).set(ACTIVE, Optional.of(objects.get(objects.size() - 1)));
    }
  }

  /** Selects exactly these objects, and leaves the active one as it is. */
  public static void setSelection(Context context, List<Values> objects) {
    Selection.replace(context, objects);
  }

  /** A new vector with the location of the 3D cursor. */
  public static Vector3d cursor(Context context) {
    return Vectors.of(context.group(Scene.class).get(CURSOR).get(CURSOR_LOCATION));
  }

  /** Moves the 3D cursor. */
  public static void setCursor(Context context, Vector3dc location) {
    context.group(Scene.class).get(CURSOR).set(CURSOR_LOCATION, Vectors.list(location));
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(
        FRAME_START,
        FRAME_END,
        FRAME_CURRENT,
        FPS,
        LENGTH_UNIT,
        OBJECTS,
        MATERIALS,
        CURSOR,
        ACTIVE,
        Selection.STORED,
        MODE,
        EDITED,
        InternalProperties.USES_PARENTS);
  }

  private static boolean isEditable(Values object) {
    return object.get(SceneObject.TYPE) == SceneObject.Type.MESH && !object.get(SceneObject.HIDE);
  }

  private static void setMode(Values scene, Mode mode) {
    if (mode == Mode.OBJECT) {
      scene.unset(EDITED);
    } else {
      scene.set(
          EDITED,
          Optional.of(
              scene
                  .get(ACTIVE)
                  .filter(Scene::isEditable)
                  .orElseThrow(
                      () ->
                          new MortiseException(
                              "Edit mode needs an active mesh that is not hidden."))));
    }
  }
}
