package mortise.api.scene;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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

  private float[] positions = new float[24];
  private int vertexCount;
  private final IntBlocks starts = new IntBlocks();
  private final IntBlocks corners = new IntBlocks();
  private final IntBlocks slots = new IntBlocks();
  private final IntBlocks edges = new IntBlocks();
  private int slot;

  MeshBuilder() {
    starts.add(0);
  }

  /** Adds a vertex, and returns its index. */
  public int vertex(double x, double y, double z) {
    requireWithinLimit(vertexCount + 1, "vertices");
    if (3 * vertexCount == positions.length) {
      positions = Arrays.copyOf(positions, 2 * positions.length);
    }
    store(x, y, z, positions, 3 * vertexCount);
    return vertexCount++;
  }

  /** Adds a vertex, and returns its index. */
  public int vertex(Vector3dc position) {
    return vertex(position.x(), position.y(), position.z());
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
    starts.add(corners.size);
    slots.add(slot);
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
   * its faces keep their slots.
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
    return slot(present);
  }

  /** Returns a mesh of everything added so far. Later additions do not change that mesh. */
  public Mesh build() {
    return new Mesh(
        Arrays.copyOf(positions, 3 * vertexCount),
        starts.toArray(),
        corners.toArray(),
        slots.toArray(),
        edges.toArray());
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

  private void addAll(int[] vertices, IntBlocks target) {
    for (int vertex : vertices) {
      if (vertex < 0 || vertex >= vertexCount()) {
        throw new MortiseException(
            "There is no vertex " + vertex + ": the mesh has " + vertexCount() + ".");
      }
    }
    for (int vertex : vertices) {
      target.add(vertex);
    }
  }

  private static void requireWithinLimit(int count, String what) {
    if (count > LIMIT) {
      throw new MortiseException("A mesh may have at most " + LIMIT + " " + what + ".");
    }
  }

  /**
   * A list of {@code int} values that grows by adding blocks, so that the data of a large mesh is
   * copied only once.
   */
  private static final class IntBlocks {
    private static final int LARGEST_BLOCK = 1 << 16;

    private final List<int[]> full = new ArrayList<>();
    private int[] block = new int[32];
    private int used;
    int size;

    void add(int value) {
      if (used == block.length) {
        full.add(block);
        block = new int[Math.min(LARGEST_BLOCK, size)];
        used = 0;
      }
      block[used++] = value;
      size++;
    }

    int[] toArray() {
      int[] all = new int[size];
      int at = 0;
      for (int[] earlier : full) {
        System.arraycopy(earlier, 0, all, at, earlier.length);
        at += earlier.length;
      }
      System.arraycopy(block, 0, all, at, used);
      return all;
    }
  }
}
