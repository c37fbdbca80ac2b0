package mortise.api.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Makes simple meshes. Each is centred on the origin with Z up, and its faces point outwards. */
public final class Primitives {
  private Primitives() {}

  /** A cube with sides of this length. */
  public static Mesh cube(double size) {
    MeshBuilder mesh = Mesh.builder();
    for (int corner = 0; corner < 8; corner++) {
      mesh.vertex(
          ((corner >> 2) - 0.5) * size,
          ((corner >> 1 & 1) - 0.5) * size,
          ((corner & 1) - 0.5) * size);
    }
    return mesh.face(0, 1, 3, 2)
        .face(4, 6, 7, 5)
        .face(0, 4, 5, 1)
        .face(2, 3, 7, 6)
        .face(0, 2, 6, 4)
        .face(1, 5, 7, 3)
        .build();
  }

  /** A square in the XY plane, divided into columns of faces along X and rows along Y. */
  public static Mesh grid(int columns, int rows, double size) {
    MeshBuilder mesh = Mesh.builder();
    for (int row = 0; row <= rows; row++) {
      for (int column = 0; column <= columns; column++) {
        int last =
            mesh.vertex(
                ((double) column / columns - 0.5) * size, ((double) row / rows - 0.5) * size, 0);
        if (row > 0 && column > 0) {
          mesh.face(last - columns - 2, last - columns - 1, last, last - 1);
        }
      }
    }
    return mesh.build();
  }

  /** A ring of edges or, if it is filled, one face. */
  public static Mesh circle(int vertices, double radius, boolean filled) {
    MeshBuilder mesh = Mesh.builder();
    int[] ring = ring(mesh, vertices, radius, 0);
    if (filled) {
      return mesh.face(ring).build();
    }
    IntStream.range(0, vertices).forEach(at -> mesh.edge(ring[at], ring[(at + 1) % vertices]));
    return mesh.build();
  }

  /** A cone or cylinder along Z. An end with a radius of 0 is one vertex. */
  public static Mesh cone(int vertices, double bottomRadius, double topRadius, double depth) {
    MeshBuilder mesh = Mesh.builder();
    int[] bottom = ringOrPole(mesh, vertices, bottomRadius, -depth / 2);
    int[] top = ringOrPole(mesh, vertices, topRadius, depth / 2);
    connectRings(mesh, bottom, top);
    if (bottomRadius != 0) {
      mesh.face(IntStream.range(0, vertices).map(at -> bottom[vertices - 1 - at]).toArray());
    }
    return (topRadius != 0 ? mesh.face(top) : mesh).build();
  }

  /**
   * A sphere with the given number of segments around Z, and of rings of faces from pole to pole.
   */
  public static Mesh uvSphere(int segments, int rings, double radius) {
    MeshBuilder mesh = Mesh.builder();
    int[] lower = ringOrPole(mesh, segments, 0, -radius);
    for (int ring = 1; ring <= rings; ring++) {
      double angle = Math.PI * ring / rings;
      int[] upper =
          ring == rings
              ? ringOrPole(mesh, segments, 0, radius)
              : ring(mesh, segments, radius * sin(angle), -radius * cos(angle));
      connectRings(mesh, lower, upper);
      lower = upper;
    }
    return mesh.build();
  }

  /**
   * A sphere of triangles. With one subdivision it has 20 triangles, and each further subdivision
   * splits every triangle into four.
   */
  public static Mesh icoSphere(int subdivisions, double radius) {
    var points = new ArrayList<>(List.of(new Vector3d(0, 0, -1), new Vector3d(0, 0, 1)));
    List<int[]> faces = new ArrayList<>();
    for (int at = 0; at < 10; at++) {
      double angle = Math.PI * at / 5;
      points.add(new Vector3d(2 * cos(angle), 2 * sin(angle), at % 2 == 0 ? -1 : 1).normalize());
      int[] three = {2 + at, 2 + (at + 1) % 10, 2 + (at + 2) % 10};
      faces.addAll(
          at % 2 == 0
              ? List.of(new int[] {three[0], three[2], three[1]}, new int[] {0, three[2], three[0]})
              : List.of(three, new int[] {1, three[0], three[2]}));
    }
    for (int level = 1; level < subdivisions; level++) {
      faces = subdivide(faces, points);
    }
    MeshBuilder mesh = Mesh.builder();
    points.forEach(point -> mesh.vertex(point.mul(radius)));
    faces.forEach(mesh::face);
    return mesh.build();
  }

  /**
   * A torus around Z. The major radius runs from the origin to the middle of the tube, and the
   * minor radius is that of the tube.
   */
  public static Mesh torus(
      int majorSegments, int minorSegments, double majorRadius, double minorRadius) {
    MeshBuilder mesh = Mesh.builder();
    int[][] rings = new int[minorSegments][];
    for (int at = 0; at < minorSegments; at++) {
      double angle = 2 * Math.PI * at / minorSegments;
      rings[at] =
          ring(
              mesh,
              majorSegments,
              majorRadius + minorRadius * cos(angle),
              minorRadius * sin(angle));
    }
    IntStream.range(0, minorSegments)
        .forEach(at -> connectRings(mesh, rings[at], rings[(at + 1) % minorSegments]));
    return mesh.build();
  }

  private static List<int[]> subdivide(List<int[]> faces, List<Vector3d> points) {
    var middles = new HashMap<List<Integer>, Integer>();
    IntBinaryOperator middle =
        (one, other) ->
            middles.computeIfAbsent(
                List.of(Math.min(one, other), Math.max(one, other)),
                edge -> {
                  points.add(new Vector3d(points.get(one)).add(points.get(other)).normalize());
                  return points.size() - 1;
                });
    var finer = new ArrayList<int[]>();
    for (int[] face : faces) {
      int[] inner =
          IntStream.range(0, 3)
              .map(at -> middle.applyAsInt(face[at], face[(at + 1) % 3]))
              .toArray();
      finer.add(inner);
      IntStream.range(0, 3)
          .forEach(at -> finer.add(new int[] {face[at], inner[at], inner[(at + 2) % 3]}));
    }
    return finer;
  }

  private static int[] ring(MeshBuilder mesh, int count, double radius, double z) {
    return IntStream.range(0, count)
        .map(
            at ->
                mesh.vertex(
                    radius * cos(2 * Math.PI * at / count),
                    radius * sin(2 * Math.PI * at / count),
                    z))
        .toArray();
  }

  private static int[] ringOrPole(MeshBuilder mesh, int count, double radius, double z) {
    if (radius != 0) {
      return ring(mesh, count, radius, z);
    }
    int[] pole = new int[count];
    Arrays.fill(pole, mesh.vertex(0, 0, z));
    return pole;
  }

  private static void connectRings(MeshBuilder mesh, int[] lower, int[] upper) {
    for (int at = 0; at < lower.length; at++) {
      int next = (at + 1) % lower.length;
      int[] face =
          IntStream.of(lower[at], lower[next], upper[next], upper[at]).distinct().toArray();
      if (face.length > 2) {
        mesh.face(face);
      }
    }
  }

  /** The sine, rounded so that a vertex on an axis has a coordinate of exactly 0. */
  private static double sin(double angle) {
    return Math.rint(Math.sin(angle) * 1e14) / 1e14;
  }

  private static double cos(double angle) {
    return sin(angle + Math.PI / 2);
  }
}
