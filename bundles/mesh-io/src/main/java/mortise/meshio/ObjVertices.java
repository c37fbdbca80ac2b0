package mortise.meshio;

import java.util.ArrayList;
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
 * #copyIndices}.
 */
final class ObjVertices {
  /**
   * If the range of an object's vertices is less than this many times its number of corners,
   * scanning the range is quicker than sorting the corners.
   */
  private static final int SPARSE = 16;

  private record CornerRange(IntList corners, int from, int to) {}

  /** The sections that have vertices, and the index of the first vertex of each. */
  private final List<ObjSection> sections;

  private final int[] firstVertices;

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

  /**
   * For each vertex that an object has used, its index in the mesh of the last such object plus 1,
   * and otherwise 0.
   */
  private final int[] numbers;

  /** The corners of the next object. */
  private final List<CornerRange> marked = new ArrayList<>();

  private int objectNumber = 1;

  ObjVertices(List<ObjSection> all) {
    int count = ObjSectionReader.vertexCount(all);
    if (count == 0) {
      throw new MortiseException("it has no vertices. Is it an OBJ file?");
    }
    if (count > MeshBuilder.LIMIT) {
      throw new MortiseException("A mesh may have at most " + MeshBuilder.LIMIT + " vertices.");
    }
    this.sections = all.stream().filter(section -> section.vertexCount() > 0).toList();
    this.firstVertices = new int[sections.size() + 1];
    this.lastUsedBy = new int[count];
    this.numbers = new int[count];
    this.colors =
        new float[sections.stream().anyMatch(section -> section.colors.size() > 0) ? 3 * count : 0];
    Arrays.fill(colors, Float.NaN);
    for (int at = 0; at < sections.size(); at++) {
      ObjSection section = sections.get(at);
      for (int part = 0; part < section.colors.size(); part++) {
        colors[3 * firstVertices[at] + part] = section.colors.getFloat(part);
      }
      firstVertices[at + 1] = firstVertices[at] + section.vertexCount();
    }
  }

  /** Returns a mesh with all of the file's vertices and no faces. */
  Mesh pointCloud() {
    MeshBuilder mesh = Mesh.builder();
    Arrays.fill(lastUsedBy, objectNumber);
    addMarked(0, lastUsedBy.length, mesh);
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

  /** Records that the next object uses the vertices of a range of corners. */
  void markUsed(IntList corners, int from, int to) {
    marked.add(new CornerRange(corners, from, to));
    int[] vertices = corners.array();
    for (int at = from; at < to; at++) {
      lastUsedBy[vertices[at]] = objectNumber;
    }
  }

  /** Starts the next object's mesh with the marked vertices, in the order of the file. */
  MeshBuilder beginMesh() {
    MeshBuilder mesh = Mesh.builder();
    int corners = marked.stream().mapToInt(range -> range.to() - range.from()).sum();
    // An object that makes up much of the file is not worth a search for its range.
    boolean large = lastUsedBy.length / SPARSE < corners;
    int lowest = large ? 0 : markedVertices().min().orElseThrow();
    int end = large ? lastUsedBy.length : markedVertices().max().orElseThrow() + 1;
    if ((end - lowest) / SPARSE < corners) {
      addMarked(lowest, end, mesh);
    } else {
      markedVertices().sorted().distinct().forEach(vertex -> addMarked(vertex, vertex + 1, mesh));
    }
    marked.clear();
    objectNumber++;
    return mesh;
  }

  /**
   * Fills an array with the indices that the vertices of consecutive corners have in the mesh that
   * was begun last.
   */
  void copyIndices(int[] corners, int first, int[] target) {
    for (int at = 0; at < target.length; at++) {
      target[at] = numbers[corners[first + at]] - 1;
    }
  }

  /** Returns the vertex of each of the next object's corners. */
  private IntStream markedVertices() {
    return marked.stream()
        .flatMapToInt(range -> Arrays.stream(range.corners().array(), range.from(), range.to()));
  }

  /** Adds the marked vertices of a range to a mesh. */
  private void addMarked(int from, int to, MeshBuilder mesh) {
    int found = Arrays.binarySearch(firstVertices, from);
    for (int at = found >= 0 ? found : -found - 2; firstVertices[at] < to; at++) {
      int first = firstVertices[at];
      int[] positions = sections.get(at).positions.array();
      addMarked(Math.max(from, first), Math.min(to, firstVertices[at + 1]), positions, first, mesh);
    }
  }

  /**
   * Does the same within one section.
   *
   * @param first the vertex with which the section's positions start
   */
  private void addMarked(int from, int to, int[] positions, int first, MeshBuilder mesh) {
    for (int vertex = from; vertex < to; vertex++) {
      if (lastUsedBy[vertex] == objectNumber) {
        int at = 3 * (vertex - first);
        usedCount += numbers[vertex] == 0 ? 1 : 0;
        numbers[vertex] =
            1
                + mesh.vertex(
                    Float.intBitsToFloat(positions[at]),
                    Float.intBitsToFloat(positions[at + 1]),
                    Float.intBitsToFloat(positions[at + 2]));
        if (colors.length > 0) {
          addColor(vertex);
        }
      }
    }
  }

  private void addColor(int vertex) {
    if (colors[3 * vertex] >= 0 && colors[3 * vertex + 1] >= 0 && colors[3 * vertex + 2] >= 0) {
      IntStream.range(0, 3).forEach(part -> meshColors.addFloat(colors[3 * vertex + part]));
    }
  }
}
