package mortise.viewport.render;

import java.nio.FloatBuffer;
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
  private int face;
  private int color;
  private boolean selected;
  private boolean cornersAreLit;

  TriangleShader(boolean orthographic) {
    this.orthographic = orthographic;
  }

  void beginMesh(Mesh next, Matrix4dc meshToEye, double[] inEyeSpace, double[] inScreenSpace) {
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

  void beginFace(int index, int plain, boolean isSelected) {
    face = index;
    color = plain;
    selected = isSelected;
  }

  TriangleShader of(int a, int b, int c) {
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
    normal
        .set(
            eyeSpace[b] - eyeSpace[a],
            eyeSpace[b + 1] - eyeSpace[a + 1],
            eyeSpace[b + 2] - eyeSpace[a + 2])
        .cross(
            eyeSpace[c] - eyeSpace[a],
            eyeSpace[c + 1] - eyeSpace[a + 1],
            eyeSpace[c + 2] - eyeSpace[a + 2]);
    double away =
        orthographic ? normal.z : normal.dot(eyeSpace[a], eyeSpace[a + 1], eyeSpace[a + 2]);
    normal.mul(away < 0 ? 1 : -1);
    double x = normal.x;
    double y = normal.y;
    double z = normal.z;
    for (int corner = 0; corner < (isUniform() ? 1 : 3); corner++) {
      int vertex = corners[corner] / 3;
      if (normals != null) {
        int at = 3 * mesh.cornerAt(face, vertex);
        normalToEye.transform(
            normal.set(normals.get(at), normals.get(at + 1), normals.get(at + 2)));
        normal.mul(normal.dot(x, y, z) < 0 ? -1 : 1);
      }
      int own = vertexColors == null ? color : colorOf(vertexColors, vertex);
      cornerColors[corner] = lit(selected ? Raster.mix(own, Colors.SELECTED, SELECTED_TINT) : own);
    }
    cornersAreLit = true;
  }

  private int lit(int plain) {
    double strong = normal.dot(-0.38, 0.62, -0.69);
    double weak = normal.dot(0.6, 0.1, -0.79);
    double light =
        0.3
            + (0.6 * (strong > 0 ? strong : 0) + 0.16 * (weak > 0 ? weak : 0))
                / (normal.length() + Double.MIN_NORMAL);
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
