package mortise.scene;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Function;
import mortise.api.context.Context;
import mortise.api.operator.Operator;
import mortise.api.operator.OperatorType;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.Primitives;
import mortise.api.scene.SceneObject;
import org.osgi.service.component.annotations.Component;

/** The operators that add simple meshes. */
public final class PrimitiveOperators {
  private static final Property<Double> SIZE = length("size", 2);
  private static final Property<Double> RADIUS = length("radius", 1);
  private static final Property<Double> DEPTH = length("depth", 2);
  private static final Property<Integer> VERTICES =
      Property.ofInt("vertices", 32).range(3, 100_000).softRange(3, 500);

  private PrimitiveOperators() {}

  private static Property<Double> length(String name, double defaultValue) {
    return Property.ofFloat(name, defaultValue).range(0, 1e12).unit(Unit.LENGTH);
  }

  private static Property<Integer> count(String name, int defaultValue, int least) {
    return Property.ofInt(name, defaultValue).range(least, 1000).softRange(least, 256);
  }

  /** Adds the mesh that its arguments describe. */
  public abstract static class Primitive extends AddOperators.AddOperator {
    private final String name;
    private final Function<Values, Mesh> shape;
    private final List<Property<?>> shapeProperties;
    private List<?> lastShapeArguments = List.of();
    private WeakReference<Mesh> lastMesh = new WeakReference<>(null);

    Primitive(String name, Function<Values, Mesh> shape, Property<?>... ownProperties) {
      super(ownProperties);
      this.name = name;
      this.shape = shape;
      this.shapeProperties = List.of(ownProperties);
    }

    @Override
    SceneObject createObject(Context context, Values args) {
      // Consecutive calls with the same shape arguments share one mesh.
      List<?> wanted = shapeProperties.stream().map(args::get).toList();
      Mesh mesh = lastMesh.get();
      if (mesh == null || !wanted.equals(lastShapeArguments)) {
        mesh = shape.apply(args);
        lastMesh = new WeakReference<>(mesh);
        lastShapeArguments = wanted;
      }
      return SceneObject.add(context, name, mesh);
    }
  }

  /** One square face. */
  @Component
  @OperatorType(id = "mesh.primitive_plane_add", label = "Add Plane", icon = "square-outline")
  public static final class Plane extends Primitive implements Operator {
    public Plane() {
      super("Plane", args -> Primitives.grid(1, 1, args.get(SIZE)), SIZE);
    }
  }

  /** Six square faces. */
  @Component
  @OperatorType(id = "mesh.primitive_cube_add", label = "Add Cube", icon = "cube-outline")
  public static final class Cube extends Primitive implements Operator {
    public Cube() {
      super("Cube", args -> Primitives.cube(args.get(SIZE)), SIZE);
    }
  }

  /** A ring of edges. */
  @Component
  @OperatorType(id = "mesh.primitive_circle_add", label = "Add Circle", icon = "circle-outline")
  public static final class Circle extends Primitive implements Operator {
    private static final Property<Boolean> FILL = Property.ofBoolean("fill", false);

    public Circle() {
      super(
          "Circle",
          args -> Primitives.circle(args.get(VERTICES), args.get(RADIUS), args.get(FILL)),
          VERTICES,
          RADIUS,
          FILL);
    }
  }

  /** A sphere of rings. */
  @Component
  @OperatorType(id = "mesh.primitive_uv_sphere_add", label = "Add UV Sphere", icon = "web")
  public static final class UvSphere extends Primitive implements Operator {
    private static final Property<Integer> SEGMENTS = count("segments", 32, 3);
    private static final Property<Integer> RINGS = count("ring_count", 16, 3).label("Rings");

    public UvSphere() {
      super(
          "Sphere",
          args -> Primitives.uvSphere(args.get(SEGMENTS), args.get(RINGS), args.get(RADIUS)),
          SEGMENTS,
          RINGS,
          RADIUS);
    }
  }

  /** A sphere of triangles. */
  @Component
  @OperatorType(
      id = "mesh.primitive_ico_sphere_add",
      label = "Add Ico Sphere",
      icon = "dice-d20-outline")
  public static final class IcoSphere extends Primitive implements Operator {
    private static final Property<Integer> SUBDIVISIONS =
        Property.ofInt("subdivisions", 2).range(1, 9).softRange(1, 7);

    public IcoSphere() {
      super(
          "Icosphere",
          args -> Primitives.icoSphere(args.get(SUBDIVISIONS), args.get(RADIUS)),
          SUBDIVISIONS,
          RADIUS);
    }
  }

  /** A closed cylinder. */
  @Component
  @OperatorType(id = "mesh.primitive_cylinder_add", label = "Add Cylinder", icon = "cylinder")
  public static final class Cylinder extends Primitive implements Operator {
    public Cylinder() {
      super(
          "Cylinder",
          args ->
              Primitives.cone(
                  args.get(VERTICES), args.get(RADIUS), args.get(RADIUS), args.get(DEPTH)),
          VERTICES,
          RADIUS,
          DEPTH);
    }
  }

  /** A closed cone. */
  @Component
  @OperatorType(id = "mesh.primitive_cone_add", label = "Add Cone", icon = "cone")
  public static final class Cone extends Primitive implements Operator {
    private static final Property<Double> BOTTOM = length("radius1", 1).label("Bottom Radius");
    private static final Property<Double> TOP = length("radius2", 0).label("Top Radius");

    public Cone() {
      super(
          "Cone",
          args ->
              Primitives.cone(args.get(VERTICES), args.get(BOTTOM), args.get(TOP), args.get(DEPTH)),
          VERTICES,
          BOTTOM,
          TOP,
          DEPTH);
    }
  }

  /** A ring-shaped tube. */
  @Component
  @OperatorType(id = "mesh.primitive_torus_add", label = "Add Torus", icon = "circle-double")
  public static final class Torus extends Primitive implements Operator {
    private static final Property<Integer> MAJOR_SEGMENTS = count("major_segments", 48, 3);
    private static final Property<Integer> MINOR_SEGMENTS = count("minor_segments", 12, 3);
    private static final Property<Double> MAJOR = length("major_radius", 1);
    private static final Property<Double> MINOR = length("minor_radius", 0.25);

    public Torus() {
      super(
          "Torus",
          args ->
              Primitives.torus(
                  args.get(MAJOR_SEGMENTS),
                  args.get(MINOR_SEGMENTS),
                  args.get(MAJOR),
                  args.get(MINOR)),
          MAJOR_SEGMENTS,
          MINOR_SEGMENTS,
          MAJOR,
          MINOR);
    }
  }

  /** A square of many faces. */
  @Component
  @OperatorType(id = "mesh.primitive_grid_add", label = "Add Grid", icon = "grid")
  public static final class Grid extends Primitive implements Operator {
    private static final Property<Integer> COLUMNS = count("x_subdivisions", 10, 1);
    private static final Property<Integer> ROWS = count("y_subdivisions", 10, 1);

    public Grid() {
      super(
          "Grid",
          args -> Primitives.grid(args.get(COLUMNS), args.get(ROWS), args.get(SIZE)),
          COLUMNS,
          ROWS,
          SIZE);
    }
  }
}
