package mortise.api.scene;

import java.lang.ref.WeakReference;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import mortise.api.property.Bytes;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mesh: vertices, faces with any number of corners, and edges. Several objects can
 * share one mesh, and any thread may use it. Coordinates are kept in single precision.
 */
public final class Mesh {
  /** The mesh with no vertices. */
  public static final Mesh EMPTY = builder().build();

  private static final Map<Bytes, Mesh> DECODED = Collections.synchronizedMap(new WeakHashMap<>());

  final float[] positions;

  /**
   * For each face, the position in {@link #corners} at which it starts. One more entry marks the
   * end of the last face.
   */
  final int[] starts;

  final int[] corners;
  final int[] slots;
  final int[] looseEdges;
  private final Vector3d min = new Vector3d();
  private final Vector3d max = new Vector3d();

  // The bytes are this mesh's key in DECODED. A strong reference would keep that entry for ever.
  private volatile WeakReference<Bytes> encoded = new WeakReference<>(null);
  private volatile @Nullable IntBuffer triangles;
  private volatile @Nullable IntBuffer edges;

  Mesh(float[] positions, int[] starts, int[] corners, int[] slots, int[] looseEdges) {
    this.positions = positions;
    this.starts = starts;
    this.corners = corners;
    this.slots = slots;
    this.looseEdges = looseEdges;
    for (int axis = 0; axis < 3 && positions.length > 0; axis++) {
      float least = positions[axis];
      float most = least;
      for (int at = axis; at < positions.length; at += 3) {
        least = positions[at] < least ? positions[at] : least;
        most = positions[at] > most ? positions[at] : most;
      }
      min.setComponent(axis, least);
      max.setComponent(axis, most);
    }
  }

  /** Starts a new mesh. */
  public static MeshBuilder builder() {
    return new MeshBuilder();
  }

  /**
   * Returns the mesh for bytes that {@link #toBytes} has made.
   *
   * @throws mortise.api.context.MortiseException if the bytes are damaged or from a newer Mortise
   */
  public static Mesh of(Bytes bytes) {
    return bytes.size() == 0
        ? EMPTY
        : DECODED.computeIfAbsent(
            bytes,
            first -> {
              Mesh mesh = MeshCodec.decode(first);
              mesh.encoded = new WeakReference<>(first);
              return mesh;
            });
  }

  /** Encodes the mesh, so that it can be stored in a property of your own. */
  public Bytes toBytes() {
    Bytes bytes = encoded.get();
    if (bytes == null) {
      bytes = MeshCodec.encode(this);
      encoded = new WeakReference<>(bytes);
      DECODED.put(bytes, this);
    }
    return bytes;
  }

  /** The number of vertices. */
  public int vertexCount() {
    return positions.length / 3;
  }

  /** The number of distinct edges, counting both those of faces and loose ones. */
  public int edgeCount() {
    return edges().limit() / 2;
  }

  /** The number of faces. */
  public int faceCount() {
    return slots.length;
  }

  /** The number of triangles. A face of n corners has n - 2. */
  public int triangleCount() {
    return corners.length - 2 * slots.length;
  }

  /** A new vector with a vertex's position. */
  public Vector3d vertex(int index) {
    int at = 3 * Objects.checkIndex(index, vertexCount());
    return new Vector3d(positions[at], positions[at + 1], positions[at + 2]);
  }

  /** A face's vertices, anticlockwise as seen from its front. */
  public int[] face(int index) {
    return Arrays.copyOfRange(
        corners, starts[Objects.checkIndex(index, faceCount())], starts[index + 1]);
  }

  /** The number of a face's corners. */
  public int cornerCount(int face) {
    return starts[face + 1] - starts[face];
  }

  /** The index of a face's material in its object's {@link SceneObject#SLOTS}. */
  public int slot(int face) {
    return slots[face];
  }

  /** The unit vector that points out of a face's front; zero if the face has no area. */
  public Vector3d normal(int face) {
    var sum = new Vector3d();
    Vector3d first = vertex(corners[starts[face]]);
    for (int corner = starts[face] + 2; corner < starts[face + 1]; corner++) {
      sum.add(vertex(corners[corner - 1]).sub(first).cross(vertex(corners[corner]).sub(first)));
    }
    return sum.lengthSquared() > 0 ? sum.normalize() : sum;
  }

  /** A read-only view of x, y and z of each vertex. */
  public FloatBuffer positions() {
    return FloatBuffer.wrap(positions).asReadOnlyBuffer();
  }

  /**
   * A read-only view of three vertex indices for each triangle, in the order of the faces. Concave
   * faces are triangulated correctly.
   */
  public IntBuffer triangles() {
    IntBuffer known = triangles;
    if (known == null) {
      known = IntBuffer.wrap(Triangulation.of(this));
      triangles = known;
    }
    return known.asReadOnlyBuffer();
  }

  /**
   * A read-only view of two vertex indices for each edge. The lower index comes first, and the
   * edges are sorted.
   */
  public IntBuffer edges() {
    IntBuffer known = edges;
    if (known == null) {
      known = IntBuffer.wrap(findEdges());
      edges = known;
    }
    return known.asReadOnlyBuffer();
  }

  /**
   * A read-only view of two vertex indices for each edge that {@link MeshBuilder#edge} added, in
   * the order in which they were added.
   */
  public IntBuffer looseEdges() {
    return IntBuffer.wrap(looseEdges).asReadOnlyBuffer();
  }

  /** The corner of the mesh's bounding box with the lowest coordinates. */
  public Vector3d min() {
    return new Vector3d(min);
  }

  /** The corner of the mesh's bounding box with the highest coordinates. */
  public Vector3d max() {
    return new Vector3d(max);
  }

  /**
   * Returns this mesh with a matrix applied. If the matrix mirrors the mesh, the corners of each
   * face are reversed, so that the faces still point outwards.
   */
  public Mesh transformed(Matrix4dc matrix) {
    if (matrix.equals(new Matrix4d(), 0)) {
      return this;
    }
    if (matrix.determinant3x3() < 0) {
      return builder().add(this, matrix).build();
    }
    float[] moved = new float[positions.length];
    var point = new Vector3d();
    for (int at = 0; at < moved.length; at += 3) {
      matrix.transformPosition(point.set(positions[at], positions[at + 1], positions[at + 2]));
      MeshBuilder.store(point.x, point.y, point.z, moved, at);
    }
    return new Mesh(moved, starts, corners, slots, looseEdges);
  }

  private int[] findEdges() {
    long[] pairs = new long[corners.length + looseEdges.length / 2];
    for (int face = 0; face < slots.length; face++) {
      for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
        pairs[corner] =
            pair(
                corners[corner],
                corners[corner + 1 == starts[face + 1] ? starts[face] : corner + 1]);
      }
    }
    for (int at = 0; at < looseEdges.length; at += 2) {
      pairs[corners.length + at / 2] = pair(looseEdges[at], looseEdges[at + 1]);
    }
    Arrays.sort(pairs);
    IntBuffer found = IntBuffer.allocate(2 * pairs.length);
    for (int at = 0; at < pairs.length; at++) {
      if ((at == 0 || pairs[at] != pairs[at - 1]) && (int) (pairs[at] >> 32) != (int) pairs[at]) {
        found.put((int) (pairs[at] >> 32)).put((int) pairs[at]);
      }
    }
    return Arrays.copyOf(found.array(), found.position());
  }

  private static long pair(int one, int other) {
    return (long) Math.min(one, other) << 32 | Math.max(one, other);
  }
}
