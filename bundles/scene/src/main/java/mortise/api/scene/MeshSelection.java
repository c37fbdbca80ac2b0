package mortise.api.scene;

import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.api.property.EnumLabel;
import mortise.api.property.Property;
import mortise.api.property.Values;

/**
 * A typed handle to the selected vertices, edges or faces of an object's mesh. Elements of one type
 * are selected, and the others follow from them. The selection is saved and undone with the object,
 * and is cleared when the object gets a mesh whose elements are joined in another way.
 */
public record MeshSelection(SceneObject object) {
  /** The types of a mesh's elements. */
  public enum Type {
    /** Vertices. */
    @EnumLabel("Vertex")
    VERT,
    /** Edges, numbered as in {@link Mesh#edges}. */
    EDGE,
    /** Faces. */
    FACE;

    /** How many elements of this type a mesh has. */
    public int countIn(Mesh mesh) {
      return switch (this) {
        case VERT -> mesh.vertexCount();
        case EDGE -> mesh.edgeCount();
        case FACE -> mesh.faceCount();
      };
    }
  }

  static final Property<Type> TYPE = Property.ofEnum("select_type", Type.VERT).readOnly();

  /** One bit for each element of that type, the lowest bit of each byte first. */
  static final Property<Bytes> BITS = Property.ofBytes("selection");

  /** The type of the elements that were chosen, which is what a click in the viewport selects. */
  public Type type() {
    return stored().get(TYPE);
  }

  /** Whether no element is selected. */
  public boolean isEmpty() {
    return stored().get(BITS).size() == 0;
  }

  /**
   * The selected elements of a type, in order. The vertices and edges of a selected face count as
   * selected, and so does an edge or face all of whose parts are.
   */
  public int[] get(Type wanted) {
    return bitsOf(stored(), object.mesh(), wanted).stream().toArray();
  }

  /** Selects exactly these elements. */
  public void set(Type type, int... indices) {
    int count = type.countIn(object.mesh());
    var bits = new BitSet();
    for (int index : indices) {
      if (index < 0 || index >= count) {
        throw new MortiseException(
            "The mesh has "
                + count
                + " such elements, counted from 0, so there is no "
                + index
                + ".");
      }
      bits.set(index);
    }
    stored().set(TYPE, type);
    stored().set(BITS, Bytes.of(bits.toByteArray()));
  }

  /**
   * Deletes the selected elements of a type, with the faces and edges that need them. Deleting
   * edges or faces also deletes the vertices, and deleting faces the edges, that only they used.
   * The rest keeps its order, attributes and weights.
   */
  public void delete(Type type) {
    var deletion = new MeshDeletion(object.mesh(), type, bitsOf(stored(), object.mesh(), type));
    object
        .values()
        .get(SceneObject.VERTEX_GROUPS)
        .forEach(group -> new VertexGroup(group).keepOnly(deletion.keptVertices()));
    object.setMesh(deletion.result());
    stored().unset(BITS);
  }

  private Values stored() {
    return object.values().get(MeshValues.GROUP);
  }

  static BitSet bitsOf(Values stored, Mesh mesh, Type wanted) {
    Type type = stored.get(TYPE);
    BitSet bits = BitSet.valueOf(stored.get(BITS).buffer());
    bits = bits.isEmpty() ? bits : bits.get(0, type.countIn(mesh));
    if (type == wanted || bits.isEmpty()) {
      return bits;
    }
    return type == Type.VERT
        ? spannedBy(mesh, bits, wanted)
        : type == Type.EDGE ? ofEdges(mesh, bits, wanted) : partsOfFaces(mesh, bits, wanted);
  }

  private static BitSet spannedBy(Mesh mesh, BitSet vertices, Type wanted) {
    if (wanted == Type.FACE) {
      return where(
          mesh.faceCount(),
          face -> mesh.topology.cornersIn(face, vertices) == mesh.cornerCount(face));
    }
    int[] ends = mesh.topology.edges();
    return where(
        ends.length / 2, edge -> vertices.get(ends[2 * edge]) && vertices.get(ends[2 * edge + 1]));
  }

  private static BitSet ofEdges(Mesh mesh, BitSet edges, Type wanted) {
    var found = new BitSet();
    if (wanted == Type.VERT) {
      int[] ends = mesh.topology.edges();
      edges.stream()
          .forEach(
              edge -> {
                found.set(ends[2 * edge]);
                found.set(ends[2 * edge + 1]);
              });
      return found;
    }
    int[] edgeOf = mesh.topology.cornerEdges();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int corner = mesh.starts[face];
      while (corner < mesh.starts[face + 1] && (edgeOf[corner] < 0 || edges.get(edgeOf[corner]))) {
        corner++;
      }
      found.set(face, corner == mesh.starts[face + 1]);
    }
    return found;
  }

  static BitSet partsOfFaces(Mesh mesh, BitSet faces, Type wanted) {
    int[] partOf = wanted == Type.VERT ? mesh.corners : mesh.topology.cornerEdges();
    var found = new BitSet();
    faces.stream()
        .forEach(
            face -> {
              for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
                if (partOf[corner] >= 0) {
                  found.set(partOf[corner]);
                }
              }
            });
    return found;
  }

  static BitSet where(int count, IntPredicate test) {
    var found = new BitSet(count);
    IntStream.range(0, count).filter(test).forEach(found::set);
    return found;
  }
}
