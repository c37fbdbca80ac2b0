package mortise.api.scene;

import java.lang.ref.WeakReference;
import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * An immutable mesh: vertices, faces with any number of corners, edges and {@linkplain
 * MeshAttribute attributes}. Several objects can share one mesh, and any thread may use it.
 * Coordinates are kept in single precision.
 */
public final class Mesh {
  /** The mesh with no vertices. */
  public static final Mesh EMPTY = builder().build();

  private static final Map<Bytes, Mesh> DECODED = Collections.synchronizedMap(new WeakHashMap<>());

  final float[] positions;

  final MeshTopology topology;
  final int[] starts;

  final int[] corners;
  final int[] slots;
  final int[] looseEdges;
  final Map<MeshAttribute, float[]> attributes;

  // The bytes are this mesh's key in DECODED. A strong reference would keep that entry for ever.
  private volatile WeakReference<Bytes> encoded = new WeakReference<>(null);
  private volatile @Nullable BoundingBox bounds;
  private volatile @Nullable IntBuffer triangles;
  private volatile @Nullable FloatBuffer cornerNormals;
  private volatile @Nullable FloatBuffer shapeNormals;

  Mesh(
      float[] positions,
      MeshTopology topology,
      int[] slots,
      Map<MeshAttribute, float[]> attributes) {
    this.positions = positions;
    this.topology = topology;
    this.starts = topology.starts;
    this.corners = topology.corners;
    this.slots = slots;
    this.looseEdges = topology.looseEdges;
    this.attributes = attributes;
  }

  /** Starts a new mesh. */
  public static MeshBuilder builder() {
    return new MeshBuilder();
  }

  /** Starts a new mesh as a copy of this one, with the same numbers for vertices and faces. */
  public MeshBuilder toBuilder() {
    return builder().add(this, new Matrix4d());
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

  /**
   * The number of a face's first corner among all corners of the mesh. Its other corners follow.
   */
  public int firstCorner(int face) {
    return starts[Objects.checkIndex(face, faceCount())];
  }

  /**
   * The number among all corners of the one that a face has at a vertex; -1 if it has none there.
   */
  public int cornerAt(int face, int vertex) {
    for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
      if (corners[corner] == vertex) {
        return corner;
      }
    }
    return -1;
  }

  /**
   * The faces that meet at one of the {@link #edges}: two in a closed surface, one at a border, and
   * none at a loose edge.
   */
  public int[] facesAt(int edge) {
    return topology.facesAt(Objects.checkIndex(edge, edgeCount()));
  }

  /**
   * The number among the {@link #edges} of the one that joins two vertices; -1 if there is none.
   */
  public int edgeBetween(int one, int other) {
    return topology.edgeBetween(one, other);
  }

  /** The index of a face's material in its object's {@link SceneObject#SLOTS}. */
  public int slot(int face) {
    return slots[face];
  }

  /** The unit vector that points out of a face's front; zero if the face has no area. */
  public Vector3d normal(int face) {
    Vector3d sum = MeshNormals.areaVector(this, face, new Vector3d());
    return sum.lengthSquared() > 0 ? sum.normalize() : sum;
  }

  /** The mean of a face's corners. */
  public Vector3d center(int face) {
    var sum = new Vector3d();
    for (int corner = starts[face]; corner < starts[face + 1]; corner++) {
      sum.add(vertex(corners[corner]));
    }
    return sum.div(cornerCount(face));
  }

  /** A face's area. For a face that is not flat, this is its area as seen along its normal. */
  public double area(int face) {
    return MeshNormals.areaVector(this, face, new Vector3d()).length() / 2;
  }

  /** The area of all faces. */
  public double area() {
    return IntStream.range(0, faceCount()).mapToDouble(this::area).sum();
  }

  /**
   * The volume that the faces enclose. It is meaningful only if they form closed surfaces that
   * agree on which side is the front.
   */
  public double volume() {
    return Math.abs(
        IntStream.range(0, faceCount())
            .mapToDouble(face -> MeshNormals.coneVolume(this, face))
            .sum());
  }

  /** The attributes that the mesh has. */
  public List<MeshAttribute> attributes() {
    return List.copyOf(attributes.keySet());
  }

  /**
   * A read-only view of an attribute's numbers, element by element; empty if the mesh does not have
   * it.
   */
  public Optional<FloatBuffer> attribute(MeshAttribute attribute) {
    return Optional.ofNullable(attributes.get(attribute))
        .map(values -> FloatBuffer.wrap(values).asReadOnlyBuffer());
  }

  /**
   * Returns this mesh with an attribute, in place of any of the same name. The numbers are copied,
   * and must be finite.
   */
  public Mesh with(MeshAttribute attribute, float[] values) {
    long needed = (long) attribute.size() * countOf(attribute.domain());
    if (values.length != needed
        || !IntStream.range(0, values.length).allMatch(at -> Float.isFinite(values[at]))) {
      throw new MortiseException(
          "The attribute \""
              + attribute.name()
              + "\" needs "
              + needed
              + " finite numbers in this mesh.");
    }
    Mesh changed = without(attribute);
    changed.attributes.put(attribute, values.clone());
    return changed;
  }

  /** Returns this mesh with no attribute of that one's name. */
  public Mesh without(MeshAttribute attribute) {
    var kept = new LinkedHashMap<>(attributes);
    kept.keySet().removeIf(other -> other.name().equals(attribute.name()));
    var changed = new Mesh(positions, topology, slots, kept);
    changed.triangles = triangles;
    return changed;
  }

  /**
   * A read-only view of the unit normal that shades each face corner. It follows from {@link
   * MeshAttribute#NORMAL}, {@link MeshAttribute#SMOOTH} and the shape.
   */
  public FloatBuffer cornerNormals() {
    FloatBuffer known = cornerNormals;
    if (known == null) {
      known = FloatBuffer.wrap(MeshNormals.ofCorners(this));
      cornerNormals = known;
    }
    return known.asReadOnlyBuffer();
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
    return IntBuffer.wrap(topology.edges()).asReadOnlyBuffer();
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
    return new Vector3d(bounds().min());
  }

  /** The corner of the mesh's bounding box with the highest coordinates. */
  public Vector3d max() {
    return new Vector3d(bounds().max());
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
    float[] moved = new VertexTransform(matrix).appliedToAll(positions);
    return new Mesh(moved, topology, slots, MeshNormals.attributesAfter(this, matrix));
  }

  /**
   * Returns this mesh with a matrix applied to some of its vertices. The faces keep the order of
   * their corners.
   */
  public Mesh transformed(Matrix4dc matrix, int[] vertices) {
    var chosen = new BitSet();
    IntStream.of(vertices).forEach(vertex -> chosen.set(Objects.checkIndex(vertex, vertexCount())));
    boolean whole = chosen.cardinality() == vertexCount() && matrix.determinant3x3() > 0;
    float[] moved = new VertexTransform(matrix).appliedTo(positions, chosen);
    var changed =
        new Mesh(
            moved,
            topology,
            slots,
            whole ? MeshNormals.attributesAfter(this, matrix) : new LinkedHashMap<>(attributes));
    if (!whole) {
      changed.attributes.computeIfPresent(
          MeshAttribute.NORMAL, (key, stored) -> MeshNormals.following(stored, this, changed));
    }
    IntBuffer known = triangles;
    changed.triangles =
        known == null
            ? null
            : IntBuffer.wrap(Triangulation.afterMoving(changed, known.array(), chosen));
    return changed;
  }

  int countOf(MeshAttribute.Domain domain) {
    return switch (domain) {
      case VERTEX -> vertexCount();
      case FACE -> faceCount();
      case CORNER -> corners.length;
    };
  }

  /** These are kept, since each step of a modal run compares its mesh with the same first one. */
  float[] shapeNormals() {
    FloatBuffer known = shapeNormals;
    if (known == null) {
      known = FloatBuffer.wrap(MeshNormals.ofShape(this));
      shapeNormals = known;
    }
    return known.array();
  }

  private BoundingBox bounds() {
    BoundingBox known = bounds;
    if (known == null) {
      known = BoundingBox.of(positions);
      bounds = known;
    }
    return known;
  }
}
