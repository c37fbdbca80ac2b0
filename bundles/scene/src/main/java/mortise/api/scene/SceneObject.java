package mortise.api.scene;

import java.util.List;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.StreamSupport;
import mortise.api.context.Context;
import mortise.api.property.Bytes;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A typed handle to one of the scene's {@link Scene#OBJECTS}. Its vectors and matrices are new
 * ones, yours to change.
 */
public record SceneObject(Values values) {
  /** What an object is. */
  public enum Type {
    /** It has geometry. */
    MESH,
    /** It has the settings of a light. */
    LIGHT,
    /** It has the settings of a camera. */
    CAMERA,
    /** It only marks a place. */
    EMPTY
  }

  /** The most that the viewport shows of an object. */
  public enum Display {
    /** With shaded faces. */
    SOLID,
    /** With edges alone. */
    WIRE,
    /** As the box around it. */
    BOUNDS
  }

  /** Its name, which no other object has. */
  public static final Property<String> NAME = Property.ofString("name", "Object").unique();

  /** What it is. */
  public static final Property<Type> TYPE = Property.ofEnum("type", Type.EMPTY).readOnly();

  /** Where it is. */
  public static final Property<List<Double>> LOCATION =
      Property.ofFloatVector("location", 0, 0, 0).unit(Unit.LENGTH);

  /** How it is turned: around X, then Y, then Z, each an axis of the scene. */
  public static final Property<List<Double>> ROTATION =
      Property.ofFloatVector("rotation_euler", 0, 0, 0)
          .unit(Unit.ANGLE)
          .step(Math.toRadians(1))
          .label("Rotation");

  /** Its size along its own axes, as factors. */
  public static final Property<List<Double>> SCALE = Property.ofFloatVector("scale", 1, 1, 1);

  /** The size of its mesh along its own axes. Setting it sets the scale. */
  public static final Property<List<Double>> DIMENSIONS =
      Property.ofFloatVector("dimensions", 0, 0, 0)
          .unit(Unit.LENGTH)
          .range(0, Double.MAX_VALUE)
          .computed(
              (context, object) ->
                  Vectors.list(
                      new SceneObject(object)
                          .meshSize()
                          .mul(Vectors.of(object.get(SCALE)).absolute())),
              (context, object, wanted) -> new SceneObject(object).scaleToDimensions(wanted));

  /** Whether it is among the {@link Scene#SELECTED_OBJECTS}. */
  public static final Property<Boolean> SELECT =
      Property.ofBoolean("select", false)
          .computed((context, object) -> Selection.of(context).contains(object), Selection::set);

  /** Whether it is left out of the viewport and of exports. Hiding it deselects it. */
  public static final Property<Boolean> HIDE =
      Property.ofBoolean("hide", false)
          .onUpdate(
              (context, object) -> {
                if (object.get(SceneObject.HIDE)) {
                  Selection.set(context, object, false);
                }
              });

  /** How it is drawn. */
  public static final Property<Display> DISPLAY =
      Property.ofEnum("display_type", Display.SOLID).label("Display As");

  /** Whether its name is written beside it. */
  public static final Property<Boolean> SHOW_NAME =
      Property.ofBoolean("show_name", false).label("Name");

  /** Whether its own axes are drawn. */
  public static final Property<Boolean> SHOW_AXES =
      Property.ofBoolean("show_axis", false).label("Axes");

  /** Whether its edges are drawn over its faces. */
  public static final Property<Boolean> SHOW_WIRE =
      Property.ofBoolean("show_wire", false).label("Wireframe");

  /** The material in one of {@link #SLOTS}. */
  public static final Property<Optional<Values>> SLOT_MATERIAL =
      Property.ofReference("material", "material");

  /** Its material slots. A face whose slot is missing has the last one's material. */
  public static final Property<Items> SLOTS =
      Property.ofCollection("material_slots", "material_slot", List.of(SLOT_MATERIAL));

  /** The material in its first slot, which setting it adds if need be. */
  public static final Property<Optional<Values>> MATERIAL =
      Property.ofReference("material", "material")
          .computed(
              (context, object) -> new SceneObject(object).material(0),
              (context, object, material) ->
                  (object.get(SLOTS).size() == 0
                          ? object.get(SLOTS).add()
                          : object.get(SLOTS).get(0))
                      .set(SLOT_MATERIAL, material));

  /** Its vertex groups; see {@link VertexGroup}. */
  public static final Property<Items> VERTEX_GROUPS =
      Property.ofCollection("vertex_groups", "vertex_group", VertexGroup.MEMBERS);

  /** A light's settings; see {@link ObjectData}. */
  public static final Property<Values> LIGHT =
      Property.ofGroup(
          "light", List.of(ObjectData.LIGHT_TYPE, ObjectData.LIGHT_COLOR, ObjectData.LIGHT_POWER));

  /** A camera's settings; see {@link ObjectData}. */
  public static final Property<Values> CAMERA =
      Property.ofGroup("camera", List.of(ObjectData.FOCAL_LENGTH));

  private static final Property<Bytes> GEOMETRY = Property.ofBytes("geometry");

  private static final Property<Values> MESH =
      Property.ofGroup(
          "mesh",
          List.of(
              GEOMETRY,
              count("vertices", Mesh::vertexCount),
              count("edges", Mesh::edgeCount),
              count("faces", Mesh::faceCount),
              count("triangles", Mesh::triangleCount)));

  static final List<Property<?>> MEMBERS =
      List.of(
          NAME,
          TYPE,
          LOCATION,
          ROTATION,
          SCALE,
          DIMENSIONS,
          SELECT,
          HIDE,
          DISPLAY,
          SHOW_NAME,
          SHOW_AXES,
          SHOW_WIRE,
          SLOTS,
          MATERIAL,
          VERTEX_GROUPS,
          MESH,
          LIGHT,
          CAMERA);

  /** All of the scene's objects. */
  public static List<SceneObject> all(Context context) {
    return StreamSupport.stream(context.group(Scene.class).get(Scene.OBJECTS).spliterator(), false)
        .map(SceneObject::new)
        .toList();
  }

  /** See {@link Scene#SELECTED_OBJECTS}. */
  public static List<SceneObject> selected(Context context) {
    return context.get(Scene.SELECTED_OBJECTS).stream().map(SceneObject::new).toList();
  }

  /** See {@link Scene#ACTIVE_OBJECT}. */
  public static Optional<SceneObject> active(Context context) {
    return context.get(Scene.ACTIVE_OBJECT).map(SceneObject::new);
  }

  /**
   * Adds an object at the origin, under the name or that with the lowest free number. The selection
   * stays as it is.
   */
  public static SceneObject add(Context context, String name, Type type) {
    Values object = context.group(Scene.class).get(Scene.OBJECTS).add();
    object.set(NAME, name);
    object.set(TYPE, type);
    return new SceneObject(object);
  }

  /** Like {@link #add(Context, String, Type)}, for an object with a mesh. */
  public static SceneObject add(Context context, String name, Mesh mesh) {
    return add(context, name, Type.MESH).setMesh(mesh);
  }

  /** Selects exactly these objects, and makes the last one active. */
  public static void select(Context context, List<SceneObject> objects) {
    Scene.select(context, objects.stream().map(SceneObject::values).toList());
  }

  /** Adds a copy, which shares the mesh and has all that add-ons keep on this one. */
  public SceneObject duplicate(Context context) {
    return new SceneObject(context.group(Scene.class).get(Scene.OBJECTS).addCopy(values));
  }

  /** See {@link #NAME}. */
  public String name() {
    return values.get(NAME);
  }

  /** See {@link #TYPE}. */
  public Type type() {
    return values.get(TYPE);
  }

  /** See {@link #LOCATION}. */
  public Vector3d location() {
    return Vectors.of(values.get(LOCATION));
  }

  /** Moves it to a place. */
  public SceneObject setLocation(Vector3dc location) {
    values.set(LOCATION, Vectors.list(location));
    return this;
  }

  /** The matrix of {@link #ROTATION}. */
  public Matrix3d rotation() {
    List<Double> angles = values.get(ROTATION);
    return new Matrix3d().rotationZYX(angles.get(2), angles.get(1), angles.get(0));
  }

  /** Turns it. Of the angles that would do, it takes those nearest to its present ones. */
  public SceneObject setRotation(Matrix3dc rotation) {
    values.set(ROTATION, Vectors.list(EulerAngles.of(rotation, Vectors.of(values.get(ROTATION)))));
    return this;
  }

  /** What takes its mesh into the scene. */
  public Matrix4d matrix() {
    return new Matrix4d(rotation()).setTranslation(location()).scale(Vectors.of(values.get(SCALE)));
  }

  /** Its mesh; empty unless it is of that type. */
  public Mesh mesh() {
    return Mesh.of(values.get(MESH).get(GEOMETRY));
  }

  /** Gives it another mesh, and makes it of that type. */
  public SceneObject setMesh(Mesh mesh) {
    values.set(TYPE, Type.MESH);
    values.get(MESH).set(GEOMETRY, mesh.toBytes());
    values.get(VERTEX_GROUPS).forEach(group -> new VertexGroup(group).limitTo(mesh.vertexCount()));
    return this;
  }

  /** The material of the faces with a {@link Mesh#slot}. */
  public Optional<Values> material(int slot) {
    Items slots = values.get(SLOTS);
    return slots.size() == 0
        ? Optional.empty()
        : slots.get(Math.min(slot, slots.size() - 1)).get(SLOT_MATERIAL);
  }

  private Vector3d meshSize() {
    return mesh().max().sub(mesh().min());
  }

  private void scaleToDimensions(List<Double> dimensions) {
    Vector3d scale = Vectors.of(values.get(SCALE));
    for (int axis = 0; axis < 3; axis++) {
      if (meshSize().get(axis) > 0) {
        scale.setComponent(
            axis, Math.copySign(dimensions.get(axis) / meshSize().get(axis), scale.get(axis)));
      }
    }
    values.set(SCALE, Vectors.list(scale));
  }

  private static Property<Integer> count(String name, ToIntFunction<Mesh> count) {
    return Property.ofInt(name, 0)
        .computed((context, mesh) -> count.applyAsInt(Mesh.of(mesh.get(GEOMETRY))));
  }
}
