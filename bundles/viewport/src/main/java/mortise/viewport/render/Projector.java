package mortise.viewport.render;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;
import mortise.api.scene.Mesh;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Projects meshes through a view onto a raster, and clips them at the near plane. A vertex is
 * passed around as the position at which its three numbers start in the buffers.
 */
final class Projector {
  private static final double NEAR = 0.002;

  private final View view;
  private final Raster raster;
  private final Matrix4d toEye;
  private final double focal;
  private final double near;
  private final Matrix4d meshToEye = new Matrix4d();
  private final Vector3d point = new Vector3d();

  /**
   * The x, y and z of each loaded vertex in the eye's coordinates, followed by room for the two
   * vertices that clipping can add.
   */
  private double[] eyeSpace = new double[0];

  /** The x and y in pixels and the depth of each vertex, laid out like {@link #eyeSpace}. */
  private double[] screenSpace = new double[0];

  /** The raster's column and row for each vertex, laid out like {@link #eyeSpace}. */
  private int[] cells = new int[0];

  private int loadedLength;
  private int peakLength;
  private final TriangleShader shader;

  Projector(View view, Raster raster) {
    this.view = view;
    this.raster = raster;
    this.toEye = view.matrix();
    this.shader = new TriangleShader(view.orthographic());
    this.focal = view.pixelsPerMeter(1) * raster.width / view.width();
    this.near = view.orthographic() ? Double.NEGATIVE_INFINITY : view.distance() * NEAR;
  }

  /**
   * Takes over the buffers of a projector that is no longer used, unless they are far larger than
   * that projector needed.
   */
  void reuseBuffersOf(Projector earlier) {
    if (earlier.eyeSpace.length <= 2 * earlier.peakLength + 6) {
      eyeSpace = earlier.eyeSpace;
      screenSpace = earlier.screenSpace;
      cells = earlier.cells;
    }
  }

  /**
   * Returns whether any part of a sphere may appear in the raster's rows, or within a margin of
   * pixels around them.
   */
  boolean maySee(Vector3dc center, double radius, double margin) {
    toEye.transformPosition(center, point);
    double reach = view.orthographic() ? 1 : point.z + radius;
    return point.z + radius > near
        && (Math.abs(point.x) - radius) * focal < reach * raster.width / 2
        && !isBeyondRow(raster.top - margin, radius, 1)
        && !isBeyondRow(raster.bottom + margin, radius, -1);
  }

  /**
   * Projects a mesh's vertices. Later calls that paint faces, lines and dots refer to these
   * vertices.
   */
  void load(Mesh mesh, Matrix4dc matrix) {
    toEye.mulAffine(matrix, meshToEye);
    FloatBuffer positions = mesh.positions();
    reserve(positions.limit());
    for (int at = 0; at < loadedLength; at += 3) {
      put(
          at,
          meshToEye.transformPosition(
              point.set(positions.get(at), positions.get(at + 1), positions.get(at + 2))));
    }
  }

  /** Fills the faces. Those that are selected are tinted. */
  void faces(Mesh mesh, int[] colors, BitSet selected, int objectId) {
    IntBuffer triangles = mesh.triangles();
    shader.beginMesh(mesh, meshToEye, eyeSpace, screenSpace);
    for (int face = 0; face < mesh.faceCount(); face++) {
      shader.beginFace(
          face, colors[Math.min(mesh.slot(face), colors.length - 1)], selected.get(face));
      for (int left = mesh.cornerCount(face); left > 2; left--) {
        triangle(3 * triangles.get(), 3 * triangles.get(), 3 * triangles.get(), objectId);
      }
    }
  }

  /** Paints some of the loaded vertices as squares. */
  void squares(IntStream vertices, LineStyle style) {
    vertices
        .filter(vertex -> eyeSpace[3 * vertex + 2] >= near)
        .forEach(
            vertex ->
                raster.square(
                    screenSpace[3 * vertex],
                    screenSpace[3 * vertex + 1],
                    screenSpace[3 * vertex + 2],
                    style));
  }

  void lines(IntBuffer ends, LineStyle style) {
    while (ends.hasRemaining()) {
      line(3 * ends.get(), 3 * ends.get(), style);
    }
  }

  /** Paints each loaded vertex as a dot. */
  void dots(LineStyle style) {
    for (int at = 0; at < loadedLength; at += 3) {
      if (eyeSpace[at + 2] >= near) {
        raster.line(
            new double[] {
              screenSpace[at] - style.width(),
              screenSpace[at + 1],
              screenSpace[at + 2],
              screenSpace[at] + style.width(),
              screenSpace[at + 1],
              screenSpace[at + 2]
            },
            0,
            3,
            style);
      }
    }
  }

  /** Paints a line between two points of the scene. */
  void line(Vector3dc from, Vector3dc to, LineStyle style) {
    reserve(6);
    put(0, toEye.transformPosition(from, point));
    put(3, toEye.transformPosition(to, point));
    line(0, 3, style);
  }

  private void line(int a, int b, LineStyle style) {
    // Many edges of a large mesh lie in the rows of another band.
    if (eyeSpace[a + 2] >= near
        && eyeSpace[b + 2] >= near
        && raster.missesLine(screenSpace[a + 1], screenSpace[b + 1], style.width())) {
      return;
    }
    if (eyeSpace[a + 2] >= near || eyeSpace[b + 2] >= near) {
      raster.line(
          screenSpace,
          eyeSpace[a + 2] < near ? clip(b, a, loadedLength) : a,
          eyeSpace[b + 2] < near ? clip(a, b, loadedLength) : b,
          style);
    }
  }

  /**
   * Returns whether a sphere around {@link #point} lies wholly above a row or, if {@code way} is
   * -1, wholly below it.
   */
  private boolean isBeyondRow(double row, double radius, int way) {
    double rise = (raster.height / 2.0 - row) / focal;
    return view.orthographic()
        ? way * (point.y - rise) > radius
        : way * (point.y - rise * point.z) > radius * Math.sqrt(1 + rise * rise);
  }

  private void triangle(int a, int b, int c, int objectId) {
    boolean first = eyeSpace[a + 2] >= near;
    boolean second = eyeSpace[b + 2] >= near;
    boolean third = eyeSpace[c + 2] >= near;
    if (first && second && third) {
      // Most triangles of a dense mesh have no pixel centre in their bounding box, and are skipped.
      if (spansCells(a + 1, b + 1, c + 1) && spansCells(a, b, c)) {
        raster.triangle(screenSpace, a, b, c, shader.of(a, b, c), objectId);
      }
    } else if (first && !third) {
      TriangleShader shade = shader.of(a, b, c);
      raster.triangle(
          screenSpace,
          a,
          second ? b : clip(a, b, loadedLength),
          clip(a, c, loadedLength + 3),
          shade,
          objectId);
      if (second) {
        raster.triangle(
            screenSpace, b, clip(b, c, loadedLength), loadedLength + 3, shade, objectId);
      }
    } else if (second || third) {
      triangle(b, c, a, objectId);
    }
  }

  private boolean spansCells(int a, int b, int c) {
    return ((cells[a] ^ cells[b]) | (cells[a] ^ cells[c])) != 0;
  }

  /**
   * Stores the point where an edge crosses the near plane at a spare position of the buffers, and
   * returns that position.
   */
  private int clip(int inside, int outside, int at) {
    double share = (near - eyeSpace[inside + 2]) / (eyeSpace[outside + 2] - eyeSpace[inside + 2]);
    put(
        at,
        point.set(
            eyeSpace[inside] + share * (eyeSpace[outside] - eyeSpace[inside]),
            eyeSpace[inside + 1] + share * (eyeSpace[outside + 1] - eyeSpace[inside + 1]),
            near));
    return at;
  }

  private void put(int at, Vector3d eye) {
    double scale = view.orthographic() ? focal : focal / eye.z;
    eyeSpace[at] = eye.x;
    eyeSpace[at + 1] = eye.y;
    eyeSpace[at + 2] = eye.z;
    screenSpace[at] = raster.width / 2.0 + eye.x * scale;
    screenSpace[at + 1] = raster.height / 2.0 - eye.y * scale;
    cells[at] = raster.columnAt(screenSpace[at]);
    cells[at + 1] = raster.rowAt(screenSpace[at + 1]);
    screenSpace[at + 2] =
        view.orthographic() ? 1 - eye.z / view.distance() : view.distance() / eye.z;
  }

  private void reserve(int numbers) {
    loadedLength = numbers;
    peakLength = Math.max(peakLength, numbers);
    if (eyeSpace.length < numbers + 6) {
      eyeSpace = new double[numbers + 6];
      screenSpace = new double[numbers + 6];
      cells = new int[numbers + 6];
    }
  }
}
