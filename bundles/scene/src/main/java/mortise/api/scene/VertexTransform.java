package mortise.api.scene;

import java.util.BitSet;
import org.joml.Matrix4dc;

/**
 * Applies a matrix to the positions of a mesh. It does the arithmetic itself, because a large mesh
 * is usually transformed once, before the optimising compiler has inlined the matrix's methods.
 */
final class VertexTransform {
  /** The matrix, column by column. */
  private final double[] m;

  VertexTransform(Matrix4dc matrix) {
    this.m = matrix.get(new double[16]);
  }

  float[] appliedToAll(float[] positions) {
    float[] moved = new float[positions.length];
    for (int at = 0; at < positions.length; at += 3) {
      move(positions, at, moved);
    }
    return moved;
  }

  float[] appliedTo(float[] positions, BitSet vertices) {
    float[] moved = positions.clone();
    vertices.stream().forEach(vertex -> move(positions, 3 * vertex, moved));
    return moved;
  }

  private void move(float[] positions, int at, float[] target) {
    double x = positions[at];
    double y = positions[at + 1];
    double z = positions[at + 2];
    MeshBuilder.store(
        m[0] * x + (m[4] * y + (m[8] * z + m[12])),
        m[1] * x + (m[5] * y + (m[9] * z + m[13])),
        m[2] * x + (m[6] * y + (m[10] * z + m[14])),
        target,
        at);
  }
}
