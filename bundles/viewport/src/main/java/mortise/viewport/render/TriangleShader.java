package mortise.viewport.render;

import java.nio.FloatBuffer;
import java.util.BitSet;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * Computes the colours of the triangle that is being filled. Two lights move with the eye: a strong
 * one from the upper left, and a weak one from the right. Both sides of a face are lit alike. With
 * smooth faces, stored normals or vertex colours, each corner is lit and the colours are blended.
 */
final class TriangleShader {
  private static final double SELECTED_TINT = 0.4;

  private final boolean orthographic;
  private final Vector3d normal = new Vector3d();
  private final Matrix3d normalToEye = new Matrix3d();

  /** The position of each corner in the projector's buffers. */
  private final int[] corners = new int[3];

  private final int[] cornerColors = new int[3];
  private double[] eyeSpace = new double[0];
  private double[] screenSpace = new double[0];
  private Mesh mesh = Mesh.EMPTY;
  private @Nullable FloatBuffer normals;
  private @Nullable FloatBuffer vertexColors;
  private int[] slotColors = new int[0];
  private BitSet selectedFaces = new BitSet();
  private int face;
  private boolean cornersAreLit;

  TriangleShader(boolean orthographic) {
    this.orthographic = orthographic;
  }

  void beginMesh(
      Mesh next,
      int[] colors,
      BitSet selected,
      Matrix4dc meshToEye,
      double[] inEyeSpace,
      double[] inScreenSpace) {
    slotColors = colors;
    selectedFaces = selected;
    mesh = next;
    eyeSpace = inEyeSpace;
    screenSpace = inScreenSpace;
    boolean smooth =
        next.attribute(MeshAttribute.SMOOTH).isPresent()
            || next.attribute(MeshAttribute.NORMAL).isPresent();
    normals = smooth ? next.cornerNormals() : null;
    vertexColors = next.attribute(MeshAttribute.COLOR).orElse(null);
    meshToEye.cofactor3x3(normalToEye);
  }

  /** Whether all of the mesh has the same colour before it is lit. */
  boolean hasOneColor() {
    return slotColors.length == 1 && selectedFaces.isEmpty() && vertexColors == null;
  }

  TriangleShader of(int index, int a, int b, int c) {
    face = index;
    corners[0] = a;
    corners[1] = b;
    corners[2] = c;
    cornersAreLit = false;
    return this;
  }

  /** Whether the whole triangle has one colour. */
  boolean isUniform() {
    return normals == null && vertexColors == null;
  }

  /** The opaque colour at a position of the raster. */
  int colorAt(double x, double y) {
    if (!cornersAreLit) {
      lightCorners();
    }
    if (isUniform()) {
      return cornerColors[0];
    }
    double first = weightOf(0, x, y);
    double second = weightOf(1, x, y);
    double third = weightOf(2, x, y);
    return Raster.mix(
        Raster.mix(cornerColors[0], cornerColors[1], shareOf(second, first + second)),
        cornerColors[2],
        shareOf(third, first + second + third));
  }

  /**
   * The barycentric weight of a corner, not normalised. It is right in perspective, even for a
   * corner behind the eye.
   */
  private double weightOf(int corner, double x, double y) {
    int a = corners[(corner + 1) % 3];
    int b = corners[(corner + 2) % 3];
    double area =
        (screenSpace[a] - x) * (screenSpace[b + 1] - y)
            - (screenSpace[b] - x) * (screenSpace[a + 1] - y);
    return orthographic ? area : area * screenSpace[corners[corner] + 2];
  }

  private static double shareOf(double part, double whole) {
    double share = part / whole;
    return share > 0 ? Math.min(1, share) : 0;
  }

  private void lightCorners() {
    int a = corners[0];
    int b = corners[1];
    int c = corners[2];
    double bx = eyeSpace[b] - eyeSpace[a];
    double by = eyeSpace[b + 1] - eyeSpace[a + 1];
    double bz = eyeSpace[b + 2] - eyeSpace[a + 2];
    double cx = eyeSpace[c] - eyeSpace[a];
    double cy = eyeSpace[c + 1] - eyeSpace[a + 1];
    double cz = eyeSpace[c + 2] - eyeSpace[a + 2];
    double x = by * cz - bz * cy;
    double y = bz * cx - bx * cz;
    double z = bx * cy - by * cx;
    double away = orthographic ? z : x * eyeSpace[a] + y * eyeSpace[a + 1] + z * eyeSpace[a + 2];
    double toEye = away < 0 ? 1 : -1;
    for (int corner = 0; corner < (isUniform() ? 1 : 3); corner++) {
      cornerColors[corner] = litAt(corners[corner] / 3, toEye * x, toEye * y, toEye * z);
    }
    cornersAreLit = true;
  }

  /** Returns the colour at a vertex, given the triangle's normal on the side of the eye. */
  private int litAt(int vertex, double x, double y, double z) {
    int own =
        vertexColors == null
            ? slotColors[Math.min(mesh.slot(face), slotColors.length - 1)]
            : colorOf(vertexColors, vertex);
    int plain = selectedFaces.get(face) ? Raster.mix(own, Colors.SELECTED, SELECTED_TINT) : own;
    if (normals == null) {
      return lit(plain, x, y, z);
    }
    int at = 3 * mesh.cornerAt(face, vertex);
    normalToEye.transform(normal.set(normals.get(at), normals.get(at + 1), normals.get(at + 2)));
    normal.mul(normal.dot(x, y, z) < 0 ? -1 : 1);
    return lit(plain, normal.x, normal.y, normal.z);
  }

  private static int lit(int plain, double x, double y, double z) {
    double strong = -0.38 * x + 0.62 * y - 0.69 * z;
    double weak = 0.6 * x + 0.1 * y - 0.79 * z;
    double light =
        0.3
            + (0.6 * (strong > 0 ? strong : 0) + 0.16 * (weak > 0 ? weak : 0))
                / (Math.sqrt(x * x + y * y + z * z) + Double.MIN_NORMAL);
    return Raster.mix(0, plain, light < 1 ? light : 1);
  }

  private static int colorOf(FloatBuffer colors, int vertex) {
    int argb = 0xff;
    for (int part = 0; part < 3; part++) {
      argb =
          argb << 8 | Math.max(0, Math.min(255, Math.round(255 * colors.get(3 * vertex + part))));
    }
    return argb;
  }
}
