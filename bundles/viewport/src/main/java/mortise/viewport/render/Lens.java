package mortise.viewport.render;

import java.nio.FloatBuffer;
import java.nio.IntBuffer;
import java.util.function.IntSupplier;
import mortise.api.scene.Mesh;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Takes meshes through a view onto a raster, and cuts off what is behind the eye. */
final class Lens {
  private static final double NEAR = 0.002;

  private final View view;
  private final Raster raster;
  private final Matrix4d toEye;
  private final double focal;
  private final double near;
  private final Matrix4d placed = new Matrix4d();
  private final Vector3d point = new Vector3d();

  /** Three numbers for each loaded vertex, and room for the two that a cut makes. */
  private double[] seen = new double[0];

  private double[] shown = new double[0];

  /** For each the raster's column and row, at the same places. */
  private int[] cells = new int[0];

  private int spare;
  private int most;
  private final Facet facet = new Facet();

  Lens(View view, Raster raster) {
    this.view = view;
    this.raster = raster;
    this.toEye = view.matrix();
    this.focal = view.pixelsPerMeter(1) * raster.width / view.width();
    this.near = view.orthographic() ? Double.NEGATIVE_INFINITY : view.distance() * NEAR;
  }

  /** Works in the arrays of one that is done with, unless they are far larger than it needed. */
  void takeRoomOf(Lens earlier) {
    if (earlier.seen.length <= 2 * earlier.most + 6) {
      seen = earlier.seen;
      shown = earlier.shown;
      cells = earlier.cells;
    }
  }

  /** Whether any of a sphere may show in the raster's rows, or within some pixels of them. */
  boolean sees(Vector3dc center, double radius, double margin) {
    toEye.transformPosition(center, point);
    double reach = view.orthographic() ? 1 : point.z + radius;
    return point.z + radius > near
        && (Math.abs(point.x) - radius) * focal < reach * raster.width / 2
        && !isBeyond(raster.top - margin, radius, 1)
        && !isBeyond(raster.bottom + margin, radius, -1);
  }

  /** Makes a mesh's vertices the ones that faces and lines refer to. */
  void load(Mesh mesh, Matrix4dc matrix) {
    toEye.mulAffine(matrix, placed);
    FloatBuffer positions = mesh.positions();
    reserve(positions.limit());
    for (int at = 0; at < spare; at += 3) {
      put(
          at,
          placed.transformPosition(
              point.set(positions.get(at), positions.get(at + 1), positions.get(at + 2))));
    }
  }

  void faces(Mesh mesh, int[] colors, int owner) {
    IntBuffer triangles = mesh.triangles();
    for (int face = 0; face < mesh.faceCount(); face++) {
      int color = colors[Math.min(mesh.slot(face), colors.length - 1)];
      for (int left = mesh.cornerCount(face); left > 2; left--) {
        triangle(3 * triangles.get(), 3 * triangles.get(), 3 * triangles.get(), color, owner);
      }
    }
  }

  void lines(IntBuffer ends, Pen pen) {
    while (ends.hasRemaining()) {
      line(3 * ends.get(), 3 * ends.get(), pen);
    }
  }

  /** Paints each loaded vertex as a dot. */
  void dots(Pen pen) {
    for (int at = 0; at < spare; at += 3) {
      if (seen[at + 2] >= near) {
        raster.line(
            new double[] {
              shown[at] - pen.width(),
              shown[at + 1],
              shown[at + 2],
              shown[at] + pen.width(),
              shown[at + 1],
              shown[at + 2]
            },
            0,
            3,
            pen);
      }
    }
  }

  /** Paints a line between two points of the scene. */
  void line(Vector3dc from, Vector3dc to, Pen pen) {
    reserve(6);
    put(0, toEye.transformPosition(from, point));
    put(3, toEye.transformPosition(to, point));
    line(0, 3, pen);
  }

  private void line(int a, int b, Pen pen) {
    if (seen[a + 2] >= near || seen[b + 2] >= near) {
      raster.line(
          shown,
          seen[a + 2] < near ? cut(b, a, spare) : a,
          seen[b + 2] < near ? cut(a, b, spare) : b,
          pen);
    }
  }

  /** Whether a sphere around the point lies all above a row, or with a way of -1 all below it. */
  private boolean isBeyond(double row, double radius, int way) {
    double rise = (raster.height / 2.0 - row) / focal;
    return view.orthographic()
        ? way * (point.y - rise) > radius
        : way * (point.y - rise * point.z) > radius * Math.sqrt(1 + rise * rise);
  }

  private void triangle(int a, int b, int c, int color, int owner) {
    boolean first = seen[a + 2] >= near;
    boolean second = seen[b + 2] >= near;
    boolean third = seen[c + 2] >= near;
    if (first && second && third) {
      // Most of a dense mesh's triangles have no pixel's middle in their box.
      if (differ(a + 1, b + 1, c + 1) && differ(a, b, c)) {
        raster.triangle(shown, a, b, c, facet.of(a, b, c, color), owner);
      }
    } else if (first && !third) {
      Facet shade = facet.of(a, b, c, color);
      raster.triangle(shown, a, second ? b : cut(a, b, spare), cut(a, c, spare + 3), shade, owner);
      if (second) {
        raster.triangle(shown, b, cut(b, c, spare), spare + 3, shade, owner);
      }
    } else if (second || third) {
      triangle(b, c, a, color, owner);
    }
  }

  private boolean differ(int a, int b, int c) {
    return ((cells[a] ^ cells[b]) | (cells[a] ^ cells[c])) != 0;
  }

  /** Puts the point where an edge meets the near plane at a spare place. */
  private int cut(int inside, int outside, int at) {
    double share = (near - seen[inside + 2]) / (seen[outside + 2] - seen[inside + 2]);
    put(
        at,
        point.set(
            seen[inside] + share * (seen[outside] - seen[inside]),
            seen[inside + 1] + share * (seen[outside + 1] - seen[inside + 1]),
            near));
    return at;
  }

  private void put(int at, Vector3d eye) {
    double scale = view.orthographic() ? focal : focal / eye.z;
    seen[at] = eye.x;
    seen[at + 1] = eye.y;
    seen[at + 2] = eye.z;
    shown[at] = raster.width / 2.0 + eye.x * scale;
    shown[at + 1] = raster.height / 2.0 - eye.y * scale;
    cells[at] = raster.columnAt(shown[at]);
    cells[at + 1] = raster.rowAt(shown[at + 1]);
    shown[at + 2] = view.orthographic() ? 1 - eye.z / view.distance() : view.distance() / eye.z;
  }

  private void reserve(int numbers) {
    spare = numbers;
    most = Math.max(most, numbers);
    if (seen.length < numbers + 6) {
      seen = new double[numbers + 6];
      shown = new double[numbers + 6];
      cells = new int[numbers + 6];
    }
  }

  /**
   * The triangle that is being filled, under lights that move with the eye: a strong one from the
   * upper left, and a weak one from the right. Both sides of a face are lit alike.
   */
  private final class Facet implements IntSupplier {
    private int a;
    private int b;
    private int c;
    private int color;

    Facet of(int first, int second, int third, int plain) {
      a = first;
      b = second;
      c = third;
      color = plain;
      return this;
    }

    @Override
    public int getAsInt() {
      point
          .set(seen[b] - seen[a], seen[b + 1] - seen[a + 1], seen[b + 2] - seen[a + 2])
          .cross(seen[c] - seen[a], seen[c + 1] - seen[a + 1], seen[c + 2] - seen[a + 2]);
      double away = view.orthographic() ? point.z : point.dot(seen[a], seen[a + 1], seen[a + 2]);
      double side = away < 0 ? 1 : -1;
      double strong = side * point.dot(-0.38, 0.62, -0.69);
      double weak = side * point.dot(0.6, 0.1, -0.79);
      double light =
          0.3
              + (0.6 * (strong > 0 ? strong : 0) + 0.16 * (weak > 0 ? weak : 0))
                  / (point.length() + Double.MIN_NORMAL);
      return Raster.mix(0, color, light < 1 ? light : 1);
    }
  }
}
