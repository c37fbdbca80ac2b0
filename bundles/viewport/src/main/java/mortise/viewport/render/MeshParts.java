package mortise.viewport.render;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import mortise.api.scene.Mesh;
import org.joml.Vector3d;

/**
 * Splits a mesh into blocks of consecutive vertices and parts of consecutive faces. In most meshes
 * these lie close together, so the blocks' boxes bound the mesh tightly, and a region of the image
 * needs only some of the parts. A set of blocks or parts is an {@code int} with a bit for each.
 */
final class MeshParts {
  /** The set of all blocks, or of all parts. */
  static final int ALL = -1;

  /** A mesh with fewer vertices than this is one block and one part. */
  static final int LARGE_MESH = 8192;

  private static final Map<Mesh, MeshParts> KNOWN =
      Collections.synchronizedMap(new WeakHashMap<>());

  /** The corners of each block's bounding box with the lowest and the highest coordinates. */
  final Vector3d[] min;

  final Vector3d[] max;
  private final int[] blocksOfParts;

  private MeshParts(Mesh mesh) {
    int count = countIn(mesh);
    min = new Vector3d[count];
    max = new Vector3d[count];
    blocksOfParts = new int[count];
    if (count == 1) {
      min[0] = mesh.min();
      max[0] = mesh.max();
      blocksOfParts[0] = 1;
    } else {
      for (int at = 0; at < count; at++) {
        measureBlock(mesh, at);
        blocksOfParts[at] = findBlocks(mesh, at);
      }
    }
  }

  static MeshParts of(Mesh mesh) {
    return countIn(mesh) == 1 ? new MeshParts(mesh) : KNOWN.computeIfAbsent(mesh, MeshParts::new);
  }

  /** Returns the number of a mesh's blocks, which is also the number of its parts. */
  static int countIn(Mesh mesh) {
    return mesh.vertexCount() < LARGE_MESH ? 1 : Integer.SIZE;
  }

  static boolean contains(int set, int member) {
    return ((set >>> member) & 1) != 0;
  }

  /** Returns the vertex at which a block starts, and the block before it ends. */
  static int firstVertexOf(Mesh mesh, int block) {
    return Math.min(mesh.vertexCount(), block * blockSizeOf(mesh));
  }

  /** Returns the face at which a part starts, and the part before it ends. */
  static int firstFaceOf(Mesh mesh, int part) {
    return mesh.faceCount() * part / countIn(mesh);
  }

  /** Returns the position in {@link Mesh#triangles} at which a face starts. */
  static int firstIndexOf(Mesh mesh, int face) {
    return 3
        * (face == mesh.faceCount() ? mesh.triangleCount() : mesh.firstCorner(face) - 2 * face);
  }

  /** Returns the blocks that hold the vertices of some parts. */
  int blocksOf(int parts) {
    int blocks = 0;
    for (int part = 0; part < blocksOfParts.length; part++) {
      blocks |= contains(parts, part) ? blocksOfParts[part] : 0;
    }
    return blocks;
  }

  private static int blockSizeOf(Mesh mesh) {
    return (mesh.vertexCount() + countIn(mesh) - 1) / countIn(mesh);
  }

  private void measureBlock(Mesh mesh, int block) {
    FloatBuffer positions = mesh.positions().position(3 * firstVertexOf(mesh, block));
    var point = new Vector3d();
    min[block] = new Vector3d(Double.POSITIVE_INFINITY);
    max[block] = new Vector3d(Double.NEGATIVE_INFINITY);
    for (int end = 3 * firstVertexOf(mesh, block + 1); positions.position() < end; ) {
      point.set(positions.get(), positions.get(), positions.get());
      min[block].min(point);
      max[block].max(point);
    }
  }

  private static int findBlocks(Mesh mesh, int part) {
    IntBuffer triangles = mesh.triangles();
    int blockSize = blockSizeOf(mesh);
    int blocks = 0;
    int end = firstIndexOf(mesh, firstFaceOf(mesh, part + 1));
    for (int at = firstIndexOf(mesh, firstFaceOf(mesh, part)); at < end; at++) {
      blocks |= 1 << (triangles.get(at) / blockSize);
    }
    return blocks;
  }
}
