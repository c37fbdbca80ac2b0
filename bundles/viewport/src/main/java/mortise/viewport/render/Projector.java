package mortise.viewport.render;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.Arrays;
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

  /** The face and the three vertices of each triangle that is to be filled after the others. */
  private int[] backs = new int[0];

  private int backsLength;

  /** Whether a loaded vertex lies behind the near plane. */
  private boolean needsClipping;

  private int loadedLength;
  private final TriangleShader shader;

  Projector(View view, Raster raster) {
    this.view = view;
    this.raster = raster;
    this.toEye = view.matrix();
    this.shader = new TriangleShader(view.orthographic());
    this.focal = focalLengthOf(view, raster.width);
    this.near = nearPlaneOf(view);
  }

  /** Returns how many pixels of an image a metre covers at one metre in front of the eye. */
  static double focalLengthOf(View view, int columns) {
    return view.pixelsPerMeter(1) * columns / view.width();
  }

  /** Returns the distance in front of the eye at which the scene is cut off. */
  static double nearPlaneOf(View view) {
    return view.orthographic() ? Double.NEGATIVE_INFINITY : view.distance() * NEAR;
  }

  /** Takes over the buffers of a projector that is no longer used. */
  void reuseBuffersOf(Projector earlier) {
    eyeSpace = earlier.eyeSpace;
    screenSpace = earlier.screenSpace;
    cells = earlier.cells;
    backs = earlier.backs;
  }

  /** Returns the number of vertices for which the buffers have room. */
  int capacity() {
    return eyeSpace.length / 3;
  }

  /** Projects a mesh's vertices. Later calls that paint lines and dots refer to these vertices. */
  void load(Mesh mesh, Matrix4dc matrix) {
    load(mesh, MeshParts.ALL, matrix);
  }

  private void load(Mesh mesh, int blocks, Matrix4dc matrix) {
    toEye.mulAffine(matrix, meshToEye);
    reserve(3 * mesh.vertexCount());
    needsClipping = false;
    for (int block = 0; block < MeshParts.countIn(mesh); block++) {
      if (MeshParts.contains(blocks, block)) {
        load(
            mesh.positions(),
            3 * MeshParts.firstVertexOf(mesh, block),
            3 * MeshParts.firstVertexOf(mesh, block + 1));
      }
    }
  }

  private void load(FloatBuffer positions, int from, int to) {
    Matrix4d m = meshToEye;
    boolean behind = false;
    for (int at = from; at < to; at += 3) {
      double x = positions.get(at);
      double y = positions.get(at + 1);
      double z = positions.get(at + 2);
      put(
          at,
          m.m00() * x + m.m10() * y + m.m20() * z + m.m30(),
          m.m01() * x + m.m11() * y + m.m21() * z + m.m31(),
          m.m02() * x + m.m12() * y + m.m22() * z + m.m32());
      behind |= !isInFront(at);
    }
    needsClipping |= behind;
  }

  /**
   * Fills the faces of some {@linkplain MeshParts parts} of a mesh. Those that are selected are
   * tinted.
   *
   * <p>Most triangles that face away from the eye are covered by the others. They are filled last,
   * when that is quick to see. A mesh of several colours keeps its order, so that of two faces in
   * one plane the later still shows.
   */
  void faces(Mesh mesh, int parts, Matrix4dc matrix, int[] colors, BitSet selected, int objectId) {
    load(mesh, parts == MeshParts.ALL ? parts : MeshParts.of(mesh).blocksOf(parts), matrix);
    shader.beginMesh(mesh, colors, selected, meshToEye, eyeSpace, screenSpace);
    backsLength = 0;
    for (int part = 0; part < MeshParts.countIn(mesh); part++) {
      if (MeshParts.contains(parts, part)) {
        fillFronts(
            mesh,
            MeshParts.firstFaceOf(mesh, part),
            MeshParts.firstFaceOf(mesh, part + 1),
            objectId);
      }
    }
    for (int at = 0; at < backsLength; at += 4) {
      fillUnlessCovered(backs[at], backs[at + 1], backs[at + 2], backs[at + 3], objectId);
    }
  }

  /** Fills a range of faces, except for the triangles that it adds to {@link #backs}. */
  private void fillFronts(Mesh mesh, int from, int to, int objectId) {
    IntBuffer triangles = mesh.triangles();
    boolean mayReorder = shader.hasOneColor();
    double handedness = meshToEye.determinant3x3();
    for (int face = from, at = MeshParts.firstIndexOf(mesh, from); face < to; face++) {
      for (int end = at + 3 * (mesh.cornerCount(face) - 2); at != end; at += 3) {
        int a = 3 * triangles.get(at);
        int b = 3 * triangles.get(at + 1);
        int c = 3 * triangles.get(at + 2);
        if (needsClipping && !(isInFront(a) && isInFront(b) && isInFront(c))) {
          fillClipped(shader.of(face, a, b, c), a, b, c, objectId);
        } else if (hasPixelsInBoundingBox(a, b, c)) {
          if (mayReorder && handedness * Raster.signedArea(screenSpace, a, b, c) < 0) {
            addToBacks(face, a, b, c);
          } else {
            fillUnlessCovered(face, a, b, c, objectId);
          }
        }
      }
    }
  }

  /** Paints some of the loaded vertices as squares. */
  void squares(IntStream vertices, LineStyle style) {
    vertices
        .filter(vertex -> isInFront(3 * vertex))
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
      if (isInFront(at)) {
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
    // Many edges of a large mesh lie in another band.
    if (isInFront(a) && isInFront(b) && raster.missesLine(screenSpace, a, b, style.width())) {
      return;
    }
    if (isInFront(a) || isInFront(b)) {
      raster.line(
          screenSpace,
          isInFront(a) ? a : clip(b, a, loadedLength),
          isInFront(b) ? b : clip(a, b, loadedLength),
          style);
    }
  }

  private void addToBacks(int face, int a, int b, int c) {
    if (backsLength == backs.length) {
      backs = Arrays.copyOf(backs, 2 * backsLength + 64);
    }
    backs[backsLength++] = face;
    backs[backsLength++] = a;
    backs[backsLength++] = b;
    backs[backsLength++] = c;
  }

  private void fillUnlessCovered(int face, int a, int b, int c, int objectId) {
    if (!raster.covers(
        Math.min(cells[a], Math.min(cells[b], cells[c])),
        Math.min(cells[a + 1], Math.min(cells[b + 1], cells[c + 1])),
        Math.max(cells[a], Math.max(cells[b], cells[c])),
        Math.max(cells[a + 1], Math.max(cells[b + 1], cells[c + 1])),
        greater(screenSpace[a + 2], greater(screenSpace[b + 2], screenSpace[c + 2])))) {
      raster.triangle(screenSpace, a, b, c, shader.of(face, a, b, c), objectId);
    }
  }

  /** Fills what lies in front of the near plane, of a triangle that has a corner behind it. */
  private void fillClipped(TriangleShader shade, int a, int b, int c, int objectId) {
    boolean first = isInFront(a);
    boolean second = isInFront(b);
    boolean third = isInFront(c);
    if (first && !third) {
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
      fillClipped(shade, b, c, a, objectId);
    }
  }

  /** Unlike {@link Math#max}, this spends no time on NaN and the sign of zero. */
  private static double greater(double one, double other) {
    return one > other ? one : other;
  }

  private boolean isInFront(int vertex) {
    return eyeSpace[vertex + 2] >= near;
  }

  /** Many triangles of a dense mesh lie between the centres of pixels, or in another band. */
  private boolean hasPixelsInBoundingBox(int a, int b, int c) {
    return ((cells[a] ^ cells[b]) | (cells[a] ^ cells[c])) != 0
        && ((cells[a + 1] ^ cells[b + 1]) | (cells[a + 1] ^ cells[c + 1])) != 0;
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
    put(at, eye.x, eye.y, eye.z);
  }

  private void put(int at, double x, double y, double z) {
    double perMeter = view.orthographic() ? 1 : 1 / z;
    eyeSpace[at] = x;
    eyeSpace[at + 1] = y;
    eyeSpace[at + 2] = z;
    screenSpace[at] = raster.width / 2.0 + x * focal * perMeter;
    screenSpace[at + 1] = raster.height / 2.0 - y * focal * perMeter;
    screenSpace[at + 2] =
        view.orthographic() ? 1 - z / view.distance() : view.distance() * perMeter;
    cells[at] = raster.columnAt(screenSpace[at]);
    cells[at + 1] = raster.rowAt(screenSpace[at + 1]);
  }

  private void reserve(int numbers) {
    loadedLength = numbers;
    if (eyeSpace.length < numbers + 6) {
      eyeSpace = new double[numbers + 6];
      screenSpace = new double[numbers + 6];
      cells = new int[numbers + 6];
    }
  }
}
