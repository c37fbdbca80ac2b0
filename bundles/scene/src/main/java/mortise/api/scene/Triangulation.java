package mortise.api.scene;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/**
 * Splits one face into triangles by ear clipping. The face is first projected onto the plane of the
 * two axes in which it appears largest.
 */
final class Triangulation {
  // The time of ear clipping grows with the number of corners times the number of reflex corners.
  // After this many tests the rest of a face is split without testing, so that the user is not kept
  // waiting.
  private static final long MAX_TESTS = 200_000_000;

  private final int[] vertices;
  private final double[] x;
  private final double[] y;
  private final int[] previous;
  private final int[] next;

  private Triangulation(Mesh mesh, int face) {
    vertices = mesh.face(face);
    int count = vertices.length;
    Vector3d normal = mesh.normal(face);
    int droppedAxis = normal.maxComponent();
    double side = normal.get(droppedAxis) < 0 ? -1 : 1;
    x = new double[count];
    y = new double[count];
    previous = new int[count];
    next = new int[count];
    for (int at = 0; at < count; at++) {
      x[at] = mesh.positions[3 * vertices[at] + (droppedAxis + 1) % 3];
      y[at] = side * mesh.positions[3 * vertices[at] + (droppedAxis + 2) % 3];
      previous[at] = (at + count - 1) % count;
      next[at] = (at + 1) % count;
    }
  }

  static int[] of(Mesh mesh) {
    if (mesh.triangleCount() == mesh.faceCount()) {
      return mesh.corners;
    }
    IntBuffer out = IntBuffer.allocate(3 * mesh.triangleCount());
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (mesh.cornerCount(face) == 3) {
        out.put(mesh.corners, mesh.starts[face], 3);
      } else {
        new Triangulation(mesh, face).clipEars(out);
      }
    }
    return out.array();
  }

  /** Like {@link #of}, but splits only the faces again that have a vertex which has moved. */
  static int[] afterMoving(Mesh mesh, int[] before, BitSet moved) {
    if (mesh.triangleCount() == mesh.faceCount()) {
      return mesh.corners;
    }
    IntBuffer out = IntBuffer.wrap(before.clone());
    for (int face = 0; face < mesh.faceCount(); face++) {
      if (mesh.cornerCount(face) > 3 && mesh.topology.cornersIn(face, moved) > 0) {
        new Triangulation(mesh, face).clipEars(out.position(3 * (mesh.starts[face] - 2 * face)));
      }
    }
    return out.array();
  }

  /**
   * Writes n - 2 triangles for a face of n corners, even if the face crosses itself or has no area.
   */
  private void clipEars(IntBuffer out) {
    int[] reflex =
        IntStream.range(0, vertices.length)
            .filter(at -> signedArea(previous[at], at, next[at]) <= 0)
            .toArray();
    long budget = MAX_TESTS;
    int at = 1;
    for (int left = vertices.length; left > 2; left--) {
      for (int tried = 0;
          reflex.length > 0 && left > 3 && tried < left && budget > 0 && !isEar(at, reflex);
          tried++) {
        budget -= reflex.length;
        at = next[at];
      }
      budget -= reflex.length;
      out.put(vertices[previous[at]]).put(vertices[at]).put(vertices[next[at]]);
      int following = next[at];
      next[previous[at]] = following;
      previous[following] = previous[at];
      next[at] = -1;
      at = following;
    }
  }

  private boolean isEar(int at, int[] reflex) {
    int from = previous[at];
    int to = next[at];
    if (signedArea(from, at, to) <= 0) {
      return false;
    }
    for (int other : reflex) {
      if (next[other] >= 0
          && !coincide(other, from)
          && !coincide(other, at)
          && !coincide(other, to)
          && signedArea(from, at, other) >= 0
          && signedArea(at, to, other) >= 0
          && signedArea(to, from, other) >= 0) {
        return false;
      }
    }
    return true;
  }

  private boolean coincide(int one, int other) {
    return x[one] == x[other] && y[one] == y[other];
  }

  /** Returns twice the area of a triangle, which is positive if its corners run anticlockwise. */
  private double signedArea(int a, int b, int c) {
    return (x[b] - x[a]) * (y[c] - y[a]) - (y[b] - y[a]) * (x[c] - x[a]);
  }
}
