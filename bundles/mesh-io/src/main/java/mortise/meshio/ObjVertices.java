package mortise.meshio;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;
import mortise.api.scene.MeshBuilder;

/**
 * Holds the vertices of a whole OBJ file, and gives each object the vertices that it uses. For each
 * object, call {@link #markUsed} for its corners, then {@link #beginMesh}, and then {@link
 * #indexOf}.
 */
final class ObjVertices {
  /**
   * If an object's vertex indices are on average closer together than this, scanning their range is
   * quicker than sorting them.
   */
  private static final int SPARSE = 16;

  private final int[] positions;

  /**
   * Red, green and blue of each vertex, which are NaN if it has no colour. The array is empty if
   * none has one.
   */
  private final float[] colors;

  /** The colours of the vertices of the mesh that was begun last, as far as they have any. */
  private final IntList meshColors = new IntList();

  private boolean dropsColors;
  private int usedCount;

  /** For each vertex, the number of the last object that used it. */
  private final int[] lastUsedBy;

  /** For each vertex, its index in the mesh of the last object that used it. */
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
    this.colors =
        new float[sections.stream().anyMatch(section -> section.colors.size() > 0) ? 3 * count : 0];
    Arrays.fill(colors, Float.NaN);
    int at = 0;
    for (ObjSection section : sections) {
      section.positions.copyTo(positions, at);
      for (int part = 0; part < section.colors.size(); part++) {
        colors[at + part] = section.colors.getFloat(part);
      }
      at += section.positions.size();
    }
  }

  /** Returns a mesh with all of the file's vertices and no faces. */
  Mesh pointCloud() {
    MeshBuilder mesh = Mesh.builder();
    for (int vertex = 0; vertex < lastUsedBy.length; vertex++) {
      add(vertex, mesh);
    }
    usedCount = lastUsedBy.length;
    return withColors(mesh.build());
  }

  /**
   * Gives the mesh that was begun last its colours. As in Blender, it gets them only if every
   * vertex has one.
   */
  Mesh withColors(Mesh mesh) {
    float[] own = new float[meshColors.size()];
    IntStream.range(0, own.length).forEach(at -> own[at] = meshColors.getFloat(at));
    meshColors.cutTo(0);
    boolean complete = own.length == 3 * mesh.vertexCount();
    dropsColors |= !complete && own.length > 0;
    return complete ? mesh.with(MeshAttribute.COLOR, own) : mesh;
  }

  /** Says what the meshes have not kept. */
  Stream<String> passedOver() {
    return Stream.of(
            dropsColors ? "colours that only some vertices of an object have" : "",
            usedCount < lastUsedBy.length ? "vertices that no face or line uses" : "")
        .filter(part -> !part.isEmpty());
  }

  /** Records that the next object uses a vertex. */
  void markUsed(int vertex) {
    if (lastUsedBy[vertex] != objectNumber) {
      usedCount += lastUsedBy[vertex] == 0 ? 1 : 0;
      lastUsedBy[vertex] = objectNumber;
      used.add(vertex);
      lowest = Math.min(lowest, vertex);
      highest = Math.max(highest, vertex);
    }
  }

  /** Starts the next object's mesh with the marked vertices, in the order of the file. */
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

  /** Returns the index that a vertex of the file has in the mesh that was begun last. */
  int indexOf(int vertex) {
    return indices[vertex];
  }

  private void add(int vertex, MeshBuilder mesh) {
    if (colors.length > 0
        && colors[3 * vertex] >= 0
        && colors[3 * vertex + 1] >= 0
        && colors[3 * vertex + 2] >= 0) {
      IntStream.range(0, 3).forEach(part -> meshColors.addFloat(colors[3 * vertex + part]));
    }
    indices[vertex] =
        mesh.vertex(
            Float.intBitsToFloat(positions[3 * vertex]),
            Float.intBitsToFloat(positions[3 * vertex + 1]),
            Float.intBitsToFloat(positions[3 * vertex + 2]));
  }
}
