package mortise.viewport.render;

import java.nio.IntBuffer;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.Ray;
import mortise.api.scene.SceneObject;
import org.joml.Vector2d;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** Finds the visible elements of a mesh at a pixel or in a box. */
public final class ElementPicker {
  /** How many pixels away from a vertex or edge a click may be. */
  private static final double REACH = 14;

  private final ViewportImage image;
  private final SceneObject object;
  private final Mesh mesh;
  private final ScreenPoints screen;

  public ElementPicker(ViewportImage image, SceneObject object) {
    this.image = image;
    this.object = object;
    this.mesh = object.mesh();
    this.screen = new ScreenPoints(image.view(), object.matrix());
  }

  /** Returns the vertex or edge nearest to a pixel, or the face under it. */
  public OptionalInt at(MeshSelection.Type type, int x, int y) {
    if (type == MeshSelection.Type.FACE) {
      return image.view().ray(x + 0.5, y + 0.5).cast(object).stream()
          .mapToInt(Ray.Hit::face)
          .findFirst();
    }
    IntBuffer ends = mesh.edges();
    var pointer = new Vector3d(x + 0.5, y + 0.5, 0);
    int best = -1;
    double bestScore = Double.POSITIVE_INFINITY;
    for (int element = 0, count = type.countIn(mesh); element < count; element++) {
      Vector3d point =
          type == MeshSelection.Type.VERT
              ? screen.project(mesh.vertex(element))
              : nearestOnEdge(ends.get(2 * element), ends.get(2 * element + 1), pointer);
      double squared = Vector2d.distanceSquared(point.x, point.y, pointer.x, pointer.y);
      // Of two elements at one pixel, the one nearer to the eye wins.
      double score = squared - 1e-3 * point.z;
      if (squared <= REACH * REACH
          && score < bestScore
          && image.isVisible(point.x, point.y, point.z)) {
        best = element;
        bestScore = score;
      }
    }
    return best < 0 ? OptionalInt.empty() : OptionalInt.of(best);
  }

  /**
   * Returns the vertices in a box, the edges that lie wholly in it, or the faces whose centres do.
   */
  public IntStream in(MeshSelection.Type type, int left, int top, int right, int bottom) {
    Predicate<Vector3d> inside =
        pixel -> pixel.x >= left && pixel.x < right + 1 && pixel.y >= top && pixel.y < bottom + 1;
    Predicate<Vector3d> seen = inside.and(pixel -> image.isVisible(pixel.x, pixel.y, pixel.z));
    IntBuffer ends = mesh.edges();
    return IntStream.range(0, type.countIn(mesh))
        .filter(
            element ->
                switch (type) {
                  case VERT -> seen.test(screen.project(mesh.vertex(element)));
                  case FACE -> seen.test(screen.project(mesh.center(element)));
                  case EDGE -> {
                    Vector3d from = screen.project(mesh.vertex(ends.get(2 * element)));
                    Vector3d to = screen.project(mesh.vertex(ends.get(2 * element + 1)));
                    yield inside.test(from) && inside.test(to) && seen.test(from.lerp(to, 0.5));
                  }
                });
  }

  private Vector3d nearestOnEdge(int one, int other, Vector3dc pointer) {
    Vector3d from = mesh.vertex(one);
    Vector3d to = mesh.vertex(other);
    if (!screen.projectLine(from, to)) {
      return from.set(Double.NaN);
    }
    double share =
        ((pointer.x() - from.x) * (to.x - from.x) + (pointer.y() - from.y) * (to.y - from.y))
            / Vector2d.distanceSquared(from.x, from.y, to.x, to.y);
    return from.lerp(to, share > 0 ? Math.min(1, share) : 0);
  }
}
