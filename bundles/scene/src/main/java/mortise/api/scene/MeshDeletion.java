package mortise.api.scene;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * Works out what is left of a mesh when some of its elements are deleted; see {@link
 * MeshSelection#delete}.
 */
final class MeshDeletion {
  private final Mesh mesh;
  private final BitSet faces;
  private final BitSet edges;
  private final BitSet vertices;

  /** The edges of the faces that are kept. */
  private final BitSet faceEdges;

  MeshDeletion(Mesh mesh, MeshSelection.Type type, BitSet deleted) {
    this.mesh = mesh;
    int[] ends = mesh.topology.edges();
    faces = MeshSelection.where(mesh.faceCount(), face -> !needs(face, type, deleted));
    faceEdges = MeshSelection.partsOfFaces(mesh, faces, MeshSelection.Type.EDGE);
    edges =
        MeshSelection.where(
            mesh.edgeCount(),
            edge ->
                switch (type) {
                  case VERT -> !deleted.get(ends[2 * edge]) && !deleted.get(ends[2 * edge + 1]);
                  case EDGE -> !deleted.get(edge);
                  case FACE -> faceEdges.get(edge) || mesh.facesAt(edge).length == 0;
                });
    var gone = new BitSet();
    if (type == MeshSelection.Type.VERT) {
      gone.or(deleted);
    } else {
      IntStream.range(0, ends.length)
          .filter(at -> !edges.get(at / 2))
          .forEach(at -> gone.set(ends[at]));
      IntStream.range(0, ends.length)
          .filter(at -> edges.get(at / 2))
          .forEach(at -> gone.clear(ends[at]));
      gone.andNot(MeshSelection.partsOfFaces(mesh, faces, MeshSelection.Type.VERT));
    }
    vertices = MeshSelection.where(mesh.vertexCount(), vertex -> !gone.get(vertex));
  }

  BitSet keptVertices() {
    return vertices;
  }

  Mesh result() {
    MeshBuilder rest = Mesh.builder();
    int[] renumbered = new int[mesh.vertexCount()];
    vertices.stream().forEach(vertex -> renumbered[vertex] = rest.vertex(mesh.vertex(vertex)));
    var corners = new BitSet();
    faces.stream()
        .forEach(
            face -> {
              rest.slot(mesh.slot(face))
                  .face(IntStream.of(mesh.face(face)).map(vertex -> renumbered[vertex]).toArray());
              corners.set(mesh.starts[face], mesh.starts[face + 1]);
            });
    int[] ends = mesh.topology.edges();
    edges.stream()
        .filter(edge -> !faceEdges.get(edge))
        .forEach(edge -> rest.edge(renumbered[ends[2 * edge]], renumbered[ends[2 * edge + 1]]));
    Mesh result = rest.build();
    mesh.attributes.forEach(
        (attribute, values) ->
            result.attributes.put(
                attribute,
                kept(
                    values,
                    attribute.size(),
                    switch (attribute.domain()) {
                      case VERTEX -> vertices;
                      case FACE -> faces;
                      case CORNER -> corners;
                    })));
    return result;
  }

  private boolean needs(int face, MeshSelection.Type type, BitSet deleted) {
    return switch (type) {
      case VERT -> mesh.topology.cornersIn(face, deleted) > 0;
      case EDGE ->
          Arrays.stream(mesh.topology.cornerEdges(), mesh.starts[face], mesh.starts[face + 1])
              .anyMatch(edge -> edge >= 0 && deleted.get(edge));
      case FACE -> deleted.get(face);
    };
  }

  private static float[] kept(float[] values, int size, BitSet elements) {
    FloatBuffer rest = FloatBuffer.allocate(size * elements.cardinality());
    elements.stream().forEach(element -> rest.put(values, size * element, size));
    return rest.array();
  }
}
