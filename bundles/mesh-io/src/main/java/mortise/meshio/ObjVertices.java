package mortise.meshio;

import java.util.Arrays;
import java.util.List;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;

/** The vertices of a whole OBJ file, of which each object takes those that it uses. */
final class ObjVertices {
  /** Where vertices lie closer than this, going through their range costs less than sorting. */
  private static final int SPARSE = 16;

  private final int[] positions;

  /** For each vertex the number of the last object to use it, and its index there. */
  private final int[] lastUsedBy;

  private final int[] indices;
  private IntList used = new IntList();
  private int objectNumber = 1;
  private int lowest = Integer.MAX_VALUE;
  private int highest = -1;

  ObjVertices(List<ObjSection> sections) {
    int count = ObjSectionReader.vertexCount(sections);
    if (count == 0) {
      throw new MortiseException("it has no vertices. Is it an OBJ file?");
    }
    if (count > MeshBuilder.LIMIT) {
      throw new MortiseException("A mesh may have at most " + MeshBuilder.LIMIT + " vertices.");
    }
    this.positions = new int[3 * count];
    this.lastUsedBy = new int[count];
    this.indices = new int[count];
    int at = 0;
    for (ObjSection section : sections) {
      section.positions.copyTo(positions, at);
      at += section.positions.size();
    }
  }

  /** All of them, with no faces. */
  Mesh pointCloud() {
    MeshBuilder mesh = Mesh.builder();
    for (int vertex = 0; vertex < lastUsedBy.length; vertex++) {
      add(vertex, mesh);
    }
    return mesh.build();
  }

  /** Notes that the next object has a vertex. */
  void markUsed(int vertex) {
    if (lastUsedBy[vertex] != objectNumber) {
      lastUsedBy[vertex] = objectNumber;
      used.add(vertex);
      lowest = Math.min(lowest, vertex);
      highest = Math.max(highest, vertex);
    }
  }

  /** Starts that object's mesh with its vertices, in the order of the file. */
  MeshBuilder beginMesh() {
    MeshBuilder mesh = Mesh.builder();
    if ((highest - lowest) / SPARSE < used.size()) {
      for (int vertex = lowest; vertex <= highest; vertex++) {
        if (lastUsedBy[vertex] == objectNumber) {
          add(vertex, mesh);
        }
      }
    } else {
      int[] sorted = used.toArray();
      Arrays.sort(sorted);
      for (int vertex : sorted) {
        add(vertex, mesh);
      }
    }
    used = new IntList();
    objectNumber++;
    lowest = Integer.MAX_VALUE;
    highest = -1;
    return mesh;
  }

  /** Where a vertex is in the mesh that was begun last. */
  int indexOf(int vertex) {
    return indices[vertex];
  }

  private void add(int vertex, MeshBuilder mesh) {
    indices[vertex] =
        mesh.vertex(
            Float.intBitsToFloat(positions[3 * vertex]),
            Float.intBitsToFloat(positions[3 * vertex + 1]),
            Float.intBitsToFloat(positions[3 * vertex + 2]));
  }
}
