package mortise.viewport.render;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.property.Values;
import mortise.api.scene.SceneObject;
import mortise.api.viewport.View;
import org.joml.Vector3d;
import org.jspecify.annotations.Nullable;

/**
 * The rendered image of one area, which also records the object at each pixel. Each rendering
 * overwrites the pixels that may have changed, and leaves the others.
 */
public final class ViewportImage {
  static final double DEPTH_BIAS = 0.004;
  private static final int PICK_RADIUS = 6;

  /**
   * Everything that the image depends on. While the inputs stay equal, it is not rendered again.
   */
  record Inputs(
      Object objects,
      Object materials,
      List<Values> selected,
      Optional<Values> active,
      Optional<SceneObject> edited,
      View view,
      Colors colors,
      boolean wireframe,
      boolean xray,
      boolean guides) {
    /** Whether an object that has not changed looks the same with the other inputs. */
    boolean looksLike(Inputs other) {
      return view.equals(other.view)
          && colors.equals(other.colors)
          && wireframe == other.wireframe
          && xray == other.xray
          && guides == other.guides;
    }
  }

  private final FramePainter painter;
  private final Raster raster;
  private final double density;

  /** The frame that the pixels show; null before the first rendering, and after one that failed. */
  private @Nullable Frame shown;

  ViewportImage(int width, int height, double density, int bandCount) {
    this.painter = new FramePainter(width, height, density, bandCount);
    this.raster = painter.picture();
    this.density = density;
  }

  /** Returns the pixels as ARGB. The next rendering overwrites the array. */
  public int[] pixels() {
    return raster.colors;
  }

  public int columns() {
    return raster.width;
  }

  public List<Drawable> drawables() {
    return requireNonNull(shown).drawables();
  }

  /** Returns the object at a pixel, or else the nearest object within a few pixels. */
  public Optional<Values> objectNear(int x, int y) {
    for (int radius = 0; radius <= PICK_RADIUS; radius++) {
      OptionalInt objectId =
          objectIdsIn(x - radius, y - radius, x + radius, y + radius).findFirst();
      if (objectId.isPresent()) {
        return Optional.of(drawables().get(objectId.getAsInt() - 1).object());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the objects that are visible in a box. An object that is covered by others or too small
   * to see is included if it has a vertex in the box.
   */
  public List<Values> objectsIn(int left, int top, int right, int bottom) {
    var showing = new BitSet();
    objectIdsIn(left, top, right, bottom).forEach(showing::set);
    Predicate<Vector3d> inside =
        pixel -> pixel.x >= left && pixel.x <= right && pixel.y >= top && pixel.y <= bottom;
    List<Drawable> drawables = drawables();
    return IntStream.range(0, drawables.size())
        .filter(at -> showing.get(at + 1) || pixelsOfVertices(drawables.get(at)).anyMatch(inside))
        .mapToObj(at -> drawables.get(at).object())
        .toList();
  }

  /**
   * Whether a point is in view and behind no face. It is given as {@link ScreenPoints} has it. In
   * wireframe and x-ray no face hides anything.
   */
  boolean isVisible(double x, double y, double depth) {
    return x >= 0
        && y >= 0
        && x < view().width()
        && y < view().height()
        && (requireNonNull(shown).inputs().xray()
            || raster.isUncovered((int) (x * density), (int) (y * density), depth + DEPTH_BIAS));
  }

  View view() {
    return requireNonNull(shown).inputs().view();
  }

  boolean fits(int width, int height, double otherDensity) {
    return raster.width == width && raster.height == height && density == otherDensity;
  }

  void render(Inputs next, List<Drawable> all) {
    Frame before = shown;
    if (before != null && next.equals(before.inputs())) {
      return;
    }
    shown = null;
    var frame =
        new Frame(next, all, new ScreenBounds(next.view(), raster.clip, painter.reach()), before);
    painter.paint(frame);
    shown = frame;
  }

  private Stream<Vector3d> pixelsOfVertices(Drawable drawable) {
    var screen = new ScreenPoints(view(), drawable.matrix());
    return IntStream.range(0, drawable.mesh().vertexCount())
        .mapToObj(vertex -> screen.project(drawable.mesh().vertex(vertex)));
  }

  private IntStream objectIdsIn(int left, int top, int right, int bottom) {
    return IntStream.range(scaled(top, raster.height), scaled(bottom + 1.0, raster.height))
        .flatMap(
            y ->
                IntStream.range(scaled(left, raster.width), scaled(right + 1.0, raster.width))
                    .map(x -> raster.objectIds[y * raster.width + x]))
        .filter(objectId -> objectId > 0);
  }

  private int scaled(double position, int size) {
    return (int) Math.max(0, Math.min(size, position * density));
  }
}
