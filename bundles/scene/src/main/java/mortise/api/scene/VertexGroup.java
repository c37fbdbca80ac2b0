package mortise.api.scene;

import java.nio.ByteBuffer;
import java.nio.FloatBuffer;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.api.property.Property;
import mortise.api.property.Values;

/**
 * A typed handle to one of an object's {@link SceneObject#VERTEX_GROUPS}: a weight from 0 to 1 for
 * each vertex.
 */
public record VertexGroup(Values values) {
  /** The group's name, which no other group of the object has. */
  public static final Property<String> NAME = Property.ofString("name", "Group").unique();

  private static final Property<Bytes> WEIGHTS = Property.ofBytes("weights");

  /** How many vertices have a weight above 0. */
  public static final Property<Integer> COUNT =
      Property.ofInt("count", 0)
          .label("Vertices")
          .computed((context, group) -> new VertexGroup(group).vertices().length);

  static final List<Property<?>> MEMBERS = List.of(NAME, WEIGHTS, COUNT);

  /** A vertex's weight; 0 if it is not in the group. */
  public double weight(int vertex) {
    FloatBuffer weights = weights();
    return vertex >= 0 && vertex < weights.limit() ? weights.get(vertex) : 0;
  }

  /** The vertices that have a weight above 0, in order. */
  public int[] vertices() {
    FloatBuffer weights = weights();
    return IntStream.range(0, weights.limit()).filter(vertex -> weights.get(vertex) > 0).toArray();
  }

  /** Gives some vertices a weight. A weight of 0 removes them from the group. */
  public void assign(double weight, int... vertices) {
    if (!(weight >= 0 && weight <= 1)
        || IntStream.of(vertices).anyMatch(vertex -> vertex < 0 || vertex >= MeshBuilder.LIMIT)) {
      throw new MortiseException(
          "A vertex group takes indices of vertices, and weights from 0 to 1.");
    }
    Bytes old = values.get(WEIGHTS);
    ByteBuffer next =
        ByteBuffer.allocate(
                Math.max(old.size(), Float.BYTES * (IntStream.of(vertices).max().orElse(-1) + 1)))
            .put(old.buffer());
    IntStream.of(vertices).forEach(vertex -> next.putFloat(Float.BYTES * vertex, (float) weight));
    values.set(WEIGHTS, Bytes.of(next.array()));
  }

  /** Forgets the vertices that a new mesh does not have. */
  void limitTo(int vertexCount) {
    Bytes old = values.get(WEIGHTS);
    if (old.size() > Float.BYTES * vertexCount) {
      byte[] kept = new byte[Float.BYTES * vertexCount];
      old.buffer().get(kept);
      values.set(WEIGHTS, Bytes.of(kept));
    }
  }

  /** Keeps the weights of some vertices, which are then numbered anew from 0. */
  void keepOnly(BitSet vertices) {
    FloatBuffer old = weights();
    BitSet weighted = vertices.get(0, old.limit());
    ByteBuffer next = ByteBuffer.allocate(Float.BYTES * weighted.cardinality());
    weighted.stream().forEach(vertex -> next.putFloat(old.get(vertex)));
    values.set(WEIGHTS, Bytes.of(next.array()));
  }

  private FloatBuffer weights() {
    return values.get(WEIGHTS).buffer().asFloatBuffer();
  }
}
