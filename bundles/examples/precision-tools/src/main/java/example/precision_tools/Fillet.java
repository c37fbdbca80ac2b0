package example.precision_tools;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Condition;
import mortise.api.operator.OperatorType;
import mortise.api.operator.Poll;
import mortise.api.operator.SimpleOperator;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.joml.Vector3d;
import org.osgi.service.component.annotations.Component;

/**
 * Replaces the corner between the two selected edges of the active mesh with an arc, in the mesh's
 * own coordinates.
 */
@Component
@OperatorType(id = "precision.fillet", label = "Fillet", icon = "rounded-corner")
public final class Fillet implements SimpleOperator {
  /** A command may name two of the mesh's loose edges in place of selecting them. */
  static final Property<Integer> FIRST =
      Property.ofInt("first", 0).range(0, Integer.MAX_VALUE).hidden().notRemembered();

  static final Property<Integer> SECOND =
      Property.ofInt("second", 1).range(0, Integer.MAX_VALUE).hidden().notRemembered();
  static final Property<Double> RADIUS =
      Property.ofFloat("radius", 0.5).range(1e-6, 1e9).unit(Unit.LENGTH);
  static final Property<Integer> SEGMENTS = Property.ofInt("segments", 8).range(1, 256);
  static final Property<Boolean> INTERSECT =
      Property.ofBoolean("intersect", false)
          .description("First extend or trim the edges to where their lines cross");
  static final List<Property<?>> SETTINGS = List.of(RADIUS, SEGMENTS, INTERSECT);
  private static final double TOLERANCE = 1e-5;

  @Override
  public List<Property<?>> properties() {
    return List.of(FIRST, SECOND, RADIUS, SEGMENTS, INTERSECT);
  }

  @Override
  public List<Condition> preconditions() {
    return List.of(Scene.HAS_ACTIVE_MESH);
  }

  @Override
  public Poll poll(Context context, Values args) {
    Mesh mesh = SceneObject.active(context).orElseThrow().mesh();
    List<Integer> chosen = mesh.faceCount() == 0 ? chosenEdges(context, args) : List.of();
    return Poll.require(
        chosen.stream().distinct().count() == 2
            && Collections.max(chosen) < mesh.looseEdges().limit() / 2,
        "Select two edges of a mesh that has no faces.");
  }

  /** Returns positions among the mesh's loose edges. */
  private static List<Integer> chosenEdges(Context context, Values args) {
    SceneObject object = SceneObject.active(context).orElseThrow();
    if (args.isSet(FIRST)
        || args.isSet(SECOND)
        || (object.meshSelection().isEmpty() && Scene.edited(context).isEmpty())) {
      return List.of(args.get(FIRST), args.get(SECOND));
    }
    Mesh mesh = object.mesh();
    int[] selected = object.meshSelection().get(MeshSelection.Type.EDGE);
    IntBuffer ends = mesh.looseEdges();
    return IntStream.range(0, ends.limit() / 2)
        .filter(
            edge ->
                Arrays.binarySearch(
                        selected, mesh.edgeBetween(ends.get(2 * edge), ends.get(2 * edge + 1)))
                    >= 0)
        .boxed()
        .toList();
  }

  @Override
  public void run(Context context, Values args) {
    SceneObject object = SceneObject.active(context).orElseThrow();
    var edges = new ArrayList<List<Vector3d>>();
    for (IntBuffer ends = object.mesh().looseEdges(); ends.hasRemaining(); ) {
      edges.add(List.of(object.mesh().vertex(ends.get()), object.mesh().vertex(ends.get())));
    }
    List<Integer> chosen = chosenEdges(context, args);
    List<Vector3d> one = edges.get(chosen.get(0));
    List<Vector3d> other = edges.get(chosen.get(1));
    Vector3d corner = crossing(one, other);
    require(
        args.get(INTERSECT)
            || Stream.of(one, other)
                .allMatch(edge -> edge.stream().anyMatch(end -> end.distance(corner) < TOLERANCE)),
        "The edges do not meet. Switch Intersect on to extend them.");
    Comparator<Vector3d> fromCorner = Comparator.comparingDouble(corner::distance);
    Vector3d from = Collections.max(one, fromCorner);
    Vector3d to = Collections.max(other, fromCorner);
    List<Vector3d> arc = arc(from, corner, to, args.get(RADIUS), args.get(SEGMENTS));
    edges.set(chosen.get(0), List.of(from, arc.get(0)));
    edges.set(chosen.get(1), List.of(arc.get(arc.size() - 1), to));
    IntStream.range(1, arc.size()).forEach(at -> edges.add(arc.subList(at - 1, at + 1)));

    MeshBuilder mesh = Mesh.builder();
    var indices = new HashMap<Vector3d, Integer>();
    edges.forEach(
        edge ->
            mesh.edge(
                indices.computeIfAbsent(edge.get(0), mesh::vertex),
                indices.computeIfAbsent(edge.get(1), mesh::vertex)));
    object.setMesh(mesh.build());
  }

  private static Vector3d crossing(List<Vector3d> one, List<Vector3d> other) {
    Vector3d along = new Vector3d(one.get(1)).sub(one.get(0)).normalize();
    Vector3d across = new Vector3d(other.get(1)).sub(other.get(0)).normalize();
    Vector3d normal = new Vector3d(along).cross(across);
    Vector3d between = new Vector3d(other.get(0)).sub(one.get(0));
    require(normal.length() > TOLERANCE, "The edges are parallel.");
    require(
        Math.abs(between.dot(normal)) < TOLERANCE * normal.length(),
        "The edges pass each other without crossing.");
    return along.mul(between.cross(across).dot(normal) / normal.lengthSquared()).add(one.get(0));
  }

  private static List<Vector3d> arc(
      Vector3d from, Vector3d corner, Vector3d to, double radius, int segments) {
    Vector3d first = new Vector3d(from).sub(corner).normalize();
    Vector3d second = new Vector3d(to).sub(corner).normalize();
    double half = first.angle(second) / 2;
    double setback = radius / Math.tan(half);
    require(
        setback <= Math.min(from.distance(corner), to.distance(corner)) + TOLERANCE,
        "The radius is too large for these edges.");
    Vector3d center =
        new Vector3d(first).add(second).normalize(radius / Math.sin(half)).add(corner);
    Vector3d spoke = new Vector3d(corner).fma(setback, first).sub(center);
    Vector3d axis = second.cross(first).normalize();
    return IntStream.rangeClosed(0, segments)
        .mapToObj(
            at ->
                new Vector3d(spoke)
                    .rotateAxis((Math.PI - 2 * half) * at / segments, axis.x, axis.y, axis.z)
                    .add(center))
        .toList();
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new MortiseException(otherwise);
    }
  }
}
