package mortise.api.scene;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.StreamSupport;
import mortise.api.context.Context;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import org.joml.Matrix3d;
import org.joml.Matrix3dc;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * A typed handle to one of the scene's {@link Scene#OBJECTS}. Each vector or matrix that it returns
 * is a new one, which the caller may change.
 */
public record SceneObject(Values values) {
  /** The kinds of object. */
  public enum Type {
    /** An object with geometry. */
    MESH,
    /** An object with the settings of a light. */
    LIGHT,
    /** An object with the settings of a camera. */
    CAMERA,
    /** An object that only marks a location. */
    EMPTY
  }

  /**
   * How the viewport draws an object. A viewport in wireframe mode draws no faces, whatever this
   * says.
   */
  public enum Display {
    /** Drawn with shaded faces. */
    SOLID,
    /** Drawn with edges only. */
    WIRE,
    /** Drawn as its bounding box. */
    BOUNDS
  }

  /** The object's name, which no other object has. */
  public static final Property<String> NAME = Property.ofString("name", "Object").unique();

  /** The kind of object. */
  public static final Property<Type> TYPE = Property.ofEnum("type", Type.EMPTY).readOnly();

  /**
   * The object's location. Like its rotation and scale, it is relative to its {@link #PARENT} if it
   * has one.
   */
  public static final Property<List<Double>> LOCATION =
      Property.ofFloatVector("location", 0, 0, 0).unit(Unit.LENGTH);

  /**
   * The object's rotation as Euler angles, applied around the scene's X axis, then its Y axis, then
   * its Z axis.
   */
  public static final Property<List<Double>> ROTATION =
      Property.ofFloatVector("rotation_euler", 0, 0, 0)
          .unit(Unit.ANGLE)
          .step(Math.toRadians(1))
          .label("Rotation");

  /** The object's scale factors along its own axes. */
  public static final Property<List<Double>> SCALE = Property.ofFloatVector("scale", 1, 1, 1);

  /**
   * How far the object's Y axis leans towards its X axis, and its Z axis towards X and Y. It is
   * zero, unless a parent with unequal scales made it necessary to keep the object's shape.
   */
  public static final Property<List<Double>> SHEAR = Property.ofFloatVector("shear", 0, 0, 0);

  /** The object that this one moves with. Setting it does what {@link #setParent} does. */
  public static final Property<Optional<Values>> PARENT =
      Property.ofReference("parent", "object")
          .computed(
              (context, object) -> object.get(Parenting.STORED),
              (context, object, parent) ->
                  new SceneObject(object).setParent(parent.map(SceneObject::new)));

  /** The object's location in the scene, whatever its parents are. */
  public static final Property<List<Double>> WORLD_LOCATION =
      Property.ofFloatVector("world_location", 0, 0, 0)
          .unit(Unit.LENGTH)
          .computed(
              (context, object) -> Vectors.list(new SceneObject(object).worldLocation()),
              (context, object, wanted) ->
                  new SceneObject(object).setWorldLocation(Vectors.of(wanted)));

  /**
   * The size of the object's scaled mesh along its own axes. Setting the size changes the scale.
   */
  public static final Property<List<Double>> DIMENSIONS =
      Property.ofFloatVector("dimensions", 0, 0, 0)
          .unit(Unit.LENGTH)
          .range(0, Double.MAX_VALUE)
          .computed(
              (context, object) -> Dimensions.of(new SceneObject(object)),
              (context, object, wanted) -> Dimensions.set(new SceneObject(object), wanted));

  /** Whether the object is among the {@link Scene#SELECTED_OBJECTS}. */
  public static final Property<Boolean> SELECT =
      Property.ofBoolean("select", false)
          .computed(
              (context, object) -> SelectionIndex.of(context).contains(object), Selection::set);

  /**
   * Whether the object is left out of the viewport and of exports. Hiding an object deselects it.
   */
  public static final Property<Boolean> HIDE =
      Property.ofBoolean("hide", false)
          .onUpdate(
              (context, object) -> {
                if (object.get(SceneObject.HIDE)) {
                  Selection.set(context, object, false);
                }
              });

  /** How the viewport draws the object. */
  public static final Property<Display> DISPLAY =
      Property.ofEnum("display_type", Display.SOLID).label("Display As");

  /** Whether the viewport writes the object's name beside it. */
  public static final Property<Boolean> SHOW_NAME =
      Property.ofBoolean("show_name", false).label("Name");

  /** Whether the viewport draws the object's own axes. */
  public static final Property<Boolean> SHOW_AXES =
      Property.ofBoolean("show_axis", false).label("Axes");

  /** Whether the viewport draws the object's edges over its faces. */
  public static final Property<Boolean> SHOW_WIRE =
      Property.ofBoolean("show_wire", false).label("Wireframe");

  /** The material in one of {@link #SLOTS}. */
  public static final Property<Optional<Values>> SLOT_MATERIAL =
      Property.ofReference("material", "material");

  /**
   * The object's material slots. A face whose slot does not exist gets the material of the last
   * slot.
   */
  public static final Property<Items> SLOTS =
      Property.ofCollection("material_slots", "material_slot", List.of(SLOT_MATERIAL));

  /** The material in the object's first slot. Setting it adds a slot if there is none. */
  public static final Property<Optional<Values>> MATERIAL =
      Property.ofReference("material", "material")
          .computed(
              (context, object) -> new SceneObject(object).material(0),
              (context, object, material) ->
                  (object.get(SLOTS).size() == 0
                          ? object.get(SLOTS).add()
                          : object.get(SLOTS).get(0))
                      .set(SLOT_MATERIAL, material));

  /** The object's vertex groups; see {@link VertexGroup}. */
  public static final Property<Items> VERTEX_GROUPS =
      Property.ofCollection("vertex_groups", "vertex_group", VertexGroup.MEMBERS);

  /** A light's settings; see {@link ObjectData}. */
  public static final Property<Values> LIGHT =
      Property.ofGroup(
          "light", List.of(ObjectData.LIGHT_TYPE, ObjectData.LIGHT_COLOR, ObjectData.LIGHT_POWER));

  /** A camera's settings; see {@link ObjectData}. */
  public static final Property<Values> CAMERA =
      Property.ofGroup("camera", List.of(ObjectData.FOCAL_LENGTH));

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
          MeshValues.GROUP,
          LIGHT,
          CAMERA,
          SHEAR,
          PARENT,
          Parenting.STORED,
          WORLD_LOCATION);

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
   * Adds an object at the origin. If the name is taken, the lowest free number is appended, as in
   * {@code Cube.001}. The selection does not change.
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

  /**
   * Adds a copy of this object. The copy shares the mesh, and has all the data that add-ons keep on
   * this object.
   */
  public SceneObject duplicate(Context context) {
    return new SceneObject(context.group(Scene.class).get(Scene.OBJECTS).addCopy(values));
  }

  /** Deletes objects. Their other children stay where they are, and get no parent. */
  public static void delete(Context context, Collection<SceneObject> objects) {
    Parenting.freeChildrenOf(context, objects);
    ItemRemoval.removeAll(
        context.group(Scene.class).get(Scene.OBJECTS),
        objects.stream().map(SceneObject::values).toList());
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

  /** Sets the object's location. */
  public SceneObject setLocation(Vector3dc location) {
    values.set(LOCATION, Vectors.list(location));
    return this;
  }

  /** See {@link #WORLD_LOCATION}. */
  public Vector3d worldLocation() {
    return Parenting.frameOf(this).transformPosition(location());
  }

  /** Puts the object at a location in the scene, whatever its parents are. */
  public SceneObject setWorldLocation(Vector3dc location) {
    return setLocation(
        parent()
            .map(
                parent ->
                    Parenting.inverseOf(parent.matrix(), parent)
                        .transformPosition(new Vector3d(location)))
            .orElseGet(() -> new Vector3d(location)));
  }

  /** Moves, turns and scales the object by a matrix in the scene's coordinates. */
  public SceneObject transform(Matrix4dc matrix) {
    Parenting.transform(this, matrix);
    return this;
  }

  /** See {@link #PARENT}. */
  public Optional<SceneObject> parent() {
    return values.get(Parenting.STORED).map(SceneObject::new);
  }

  /** The object's parent, that one's parent, and so on. */
  public List<SceneObject> ancestors() {
    return Parenting.ancestorsOf(this);
  }

  /**
   * Gives the object another parent, or none. Its location, rotation and scale change so that it
   * stays where it is.
   *
   * @throws mortise.api.context.MortiseException if the parent is this object or lies below it, or
   *     is scaled to nothing
   */
  public SceneObject setParent(Optional<SceneObject> parent) {
    Parenting.setParent(this, parent);
    return this;
  }

  /** The matrix of {@link #ROTATION}. */
  public Matrix3d rotation() {
    List<Double> angles = values.get(ROTATION);
    return new Matrix3d().rotationZYX(angles.get(2), angles.get(1), angles.get(0));
  }

  /**
   * Sets the object's rotation. Of all Euler angles that give this rotation, those closest to the
   * present angles are stored.
   */
  public SceneObject setRotation(Matrix3dc rotation) {
    values.set(ROTATION, Vectors.list(EulerAngles.of(rotation, Vectors.of(values.get(ROTATION)))));
    return this;
  }

  /**
   * The matrix that converts from the mesh's coordinates to the scene's. It includes the transforms
   * of the parents.
   */
  public Matrix4d matrix() {
    Matrix4d own = Parenting.localMatrixOf(this);
    return parent().isEmpty() ? own : Parenting.frameOf(this).mulAffine(own);
  }

  /** The object's mesh. It is empty unless the object's type is {@link Type#MESH}. */
  public Mesh mesh() {
    return Mesh.of(values.get(MeshValues.GROUP).get(MeshValues.GEOMETRY));
  }

  /** The selected elements of the object's mesh. */
  public MeshSelection meshSelection() {
    return new MeshSelection(this);
  }

  /** Replaces the object's mesh, and sets its type to {@link Type#MESH}. */
  public SceneObject setMesh(Mesh mesh) {
    if (!meshSelection().isEmpty()
        && !(mesh.vertexCount() == mesh().vertexCount()
            && mesh.topology.joinsTheSameAs(mesh().topology))) {
      values.get(MeshValues.GROUP).unset(MeshSelection.BITS);
    }
    values.set(TYPE, Type.MESH);
    values.get(MeshValues.GROUP).set(MeshValues.GEOMETRY, mesh.toBytes());
    values.get(VERTEX_GROUPS).forEach(group -> new VertexGroup(group).limitTo(mesh.vertexCount()));
    return this;
  }

  /** The material of the faces whose {@link Mesh#slot} is the given one. */
  public Optional<Values> material(int slot) {
    Items slots = values.get(SLOTS);
    return slots.size() == 0
        ? Optional.empty()
        : slots.get(Math.min(slot, slots.size() - 1)).get(SLOT_MATERIAL);
  }
}
