package mortise.api.scene;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import mortise.api.context.MortiseException;
import org.joml.Matrix4dc;
import org.joml.Vector3dc;

/**
 * Builds a {@link Mesh}. A method throws {@link MortiseException} if its arguments would make the
 * mesh invalid or too large.
 */
public final class MeshBuilder {
  /** The most vertices, and the most face corners, that a mesh may have. */
  public static final int LIMIT = 16_000_000;

  private final ArrayBlocks<float[]> positions = new ArrayBlocks<>(float[]::new);
  private int vertexCount;
  private final FaceRuns faces = new FaceRuns();
  private final ArrayBlocks<int[]> corners = new ArrayBlocks<>(int[]::new);
  private final ArrayBlocks<int[]> edges = new ArrayBlocks<>(int[]::new);
  private final Map<Integer, Integer> changedSlots = new HashMap<>();

  /** The arrays may be shorter or longer than the elements so far. */
  private final Map<MeshAttribute, float[]> attributes = new LinkedHashMap<>();

  private int slot;

  MeshBuilder() {}

  /** Adds a vertex, and returns its index. */
  public int vertex(double x, double y, double z) {
    requireWithinLimit(vertexCount + 1, "vertices");
    int at = positions.roomFor(3);
    store(x, y, z, positions.block, at);
    positions.keep(3);
    return vertexCount++;
  }

  /** Adds a vertex, and returns its index. */
  public int vertex(Vector3dc position) {
    return vertex(position.x(), position.y(), position.z());
  }

  /** Gives a face that has been added another material slot. */
  public MeshBuilder setSlot(int face, int position) {
    requireElement(MeshAttribute.Domain.FACE, face);
    int present = slot;
    changedSlots.put(face, slot(position).slot);
    return slot(present);
  }

  /** Sets an attribute's numbers for a vertex, face or corner that has been added. */
  public MeshBuilder set(MeshAttribute attribute, int element, double... numbers) {
    requireElement(attribute.domain(), element);
    boolean valid = numbers.length == attribute.size();
    for (double number : numbers) {
      valid &= Float.isFinite((float) number);
    }
    if (!valid) {
      throw new MortiseException(
          "The attribute \""
              + attribute.name()
              + "\" takes "
              + attribute.size()
              + " finite numbers.");
    }
    float[] values = valuesOf(attribute);
    for (int at = 0; at < numbers.length; at++) {
      values[element * numbers.length + at] = (float) numbers[at];
    }
    return this;
  }

  /** The number of faces so far. */
  public int faceCount() {
    return faces.count();
  }

  /**
   * The number of face corners so far, which is the number that the next face's first corner gets.
   */
  public int cornerCount() {
    return corners.size;
  }

  /** The number of vertices so far. */
  public int vertexCount() {
    return vertexCount;
  }

  /** Sets the material slot of the faces that are added from now on. At first it is 0. */
  public MeshBuilder slot(int position) {
    if (position < 0) {
      throw new MortiseException("A material slot cannot be " + position + ".");
    }
    slot = position;
    return this;
  }

  /** Adds a face of three or more vertices, anticlockwise as seen from its front. */
  public MeshBuilder face(int... vertices) {
    if (vertices.length < 3) {
      throw new MortiseException(
          "A face needs three corners or more, not " + vertices.length + ".");
    }
    requireWithinLimit(corners.size + vertices.length, "face corners");
    addAll(vertices, corners);
    faces.add(vertices.length, slot);
    return this;
  }

  /** Adds an edge that need not belong to a face. */
  public MeshBuilder edge(int from, int to) {
    requireWithinLimit(edges.size / 2 + 1, "loose edges");
    addAll(new int[] {from, to}, edges);
    return this;
  }

  /**
   * Adds a whole mesh with a matrix applied. Its vertices are numbered after the existing ones, and
   * its faces keep their slots. Its attributes come with it.
   */
  public MeshBuilder add(Mesh mesh, Matrix4dc matrix) {
    int offset = vertexCount();
    int present = slot;
    boolean mirrors = matrix.determinant3x3() < 0;
    for (int index = 0; index < mesh.vertexCount(); index++) {
      vertex(matrix.transformPosition(mesh.vertex(index)));
    }
    for (int index = 0; index < mesh.faceCount(); index++) {
      int[] own = mesh.face(index);
      int[] moved = new int[own.length];
      Arrays.setAll(moved, at -> offset + own[mirrors ? own.length - 1 - at : at]);
      slot(mesh.slot(index)).face(moved);
    }
    for (int at = 0; at < mesh.looseEdges.length; at += 2) {
      edge(offset + mesh.looseEdges[at], offset + mesh.looseEdges[at + 1]);
    }
    MeshNormals.attributesAfter(mesh, matrix)
        .forEach((attribute, values) -> append(mesh, attribute, values, mirrors));
    return slot(present);
  }

  /** Returns a mesh of everything added so far. Later additions do not change that mesh. */
  public Mesh build() {
    int[] allSlots = faces.slots();
    changedSlots.forEach((face, position) -> allSlots[face] = position);
    var fitted = new LinkedHashMap<MeshAttribute, float[]>();
    attributes.forEach(
        (attribute, values) ->
            fitted.put(attribute, attribute.resized(values, countOf(attribute.domain()))));
    return new Mesh(
        positions.toArray(),
        new MeshTopology(faces.starts(), corners.toArray(), edges.toArray()),
        allSlots,
        fitted);
  }

  /** Writes a position as a mesh keeps it: finite, in single precision and with no -0. */
  static void store(double x, double y, double z, float[] target, int at) {
    if (!Float.isFinite((float) x) || !Float.isFinite((float) y) || !Float.isFinite((float) z)) {
      throw new MortiseException("A vertex cannot be at " + x + ", " + y + ", " + z + ".");
    }
    target[at] = (float) x + 0f;
    target[at + 1] = (float) y + 0f;
    target[at + 2] = (float) z + 0f;
  }

  /** Copies the values of the mesh that was added last. */
  private void append(Mesh mesh, MeshAttribute attribute, float[] values, boolean mirrors) {
    int size = attribute.size();
    float[] target = valuesOf(attribute);
    int offset = size * countOf(attribute.domain()) - values.length;
    System.arraycopy(values, 0, target, offset, values.length);
    for (int face = 0;
        mirrors && attribute.domain() == MeshAttribute.Domain.CORNER && face < mesh.faceCount();
        face++) {
      for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
        System.arraycopy(
            values,
            size * corner,
            target,
            offset + size * (mesh.starts[face] + mesh.starts[face + 1] - 1 - corner),
            size);
      }
    }
  }

  /** Returns an attribute's array, with room for all elements so far. */
  private float[] valuesOf(MeshAttribute attribute) {
    float[] values = attributes.get(attribute);
    if (values == null
        && attributes.keySet().stream().anyMatch(other -> other.name().equals(attribute.name()))) {
      throw new MortiseException(
          "The mesh has another kind of attribute called \"" + attribute.name() + "\".");
    }
    int count = countOf(attribute.domain());
    if (values == null || values.length < attribute.size() * count) {
      values =
          values == null
              ? attribute.resized(new float[0], count)
              : attribute.resized(values, 2 * count);
      attributes.put(attribute, values);
    }
    return values;
  }

  private int countOf(MeshAttribute.Domain domain) {
    return switch (domain) {
      case VERTEX -> vertexCount;
      case FACE -> faces.count();
      case CORNER -> corners.size;
    };
  }

  private void requireElement(MeshAttribute.Domain domain, int index) {
    if (index < 0 || index >= countOf(domain)) {
      throw new MortiseException(
          "There is no "
              + domain.name().toLowerCase(Locale.ROOT)
              + " "
              + index
              + ": the mesh has "
              + countOf(domain)
              + ".");
    }
  }

  private void addAll(int[] vertices, ArrayBlocks<int[]> target) {
    int at = target.roomFor(vertices.length);
    int[] block = target.block;
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= vertexCount) {
        throw new MortiseException(
            "There is no vertex " + vertex + ": the mesh has " + vertexCount + ".");
      }
      block[at++] = vertex;
    }
    target.keep(vertices.length);
  }

  private static void requireWithinLimit(int count, String what) {
    if (count > LIMIT) {
      throw new MortiseException("A mesh may have at most " + LIMIT + " " + what + ".");
    }
  }
}
