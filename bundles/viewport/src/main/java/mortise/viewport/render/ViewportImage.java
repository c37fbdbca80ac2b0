package mortise.viewport.render;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.SceneObject;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/**
 * The rendered image of one area, which also records the object at each pixel. Each rendering
 * overwrites the same pixels.
 */
public final class ViewportImage {
  static final double DEPTH_BIAS = 0.004;
  private static final int PICK_RADIUS = 6;
  private static final BitSet NO_FACES = new BitSet();
  private static final double SELECTED_WIDTH = 1.4;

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
      boolean guides) {}

  /**
   * The rows that one thread paints, and the indices of the drawables that may appear in those
   * rows.
   */
  @SuppressWarnings("ArrayRecordComponent")
  private record Band(Raster rows, Projector projector, int[] inView) {}

  private final Raster raster;
  private final int[] unsmoothed;
  private final double density;
  private final int bandCount;
  private List<Band> bands = List.of();
  private @Nullable Inputs inputs;
  private List<Drawable> drawables = List.of();
  private Optional<EditedMesh> edited = Optional.empty();

  ViewportImage(int width, int height, double density, int bandCount) {
    this.raster = new Raster(width, height);
    this.unsmoothed = new int[width * height];
    this.density = density;
    this.bandCount = bandCount;
  }

  /** Returns the pixels as ARGB. The next rendering overwrites the array. */
  public int[] pixels() {
    return raster.colors;
  }

  public int columns() {
    return raster.width;
  }

  public List<Drawable> drawables() {
    return drawables;
  }

  /** Returns the object at a pixel, or else the nearest object within a few pixels. */
  public Optional<Values> objectNear(int x, int y) {
    for (int radius = 0; radius <= PICK_RADIUS; radius++) {
      OptionalInt objectId =
          objectIdsIn(x - radius, y - radius, x + radius, y + radius).findFirst();
      if (objectId.isPresent()) {
        return Optional.of(drawables.get(objectId.getAsInt() - 1).object());
      }
    }
    return Optional.empty();
  }

  /**
   * Returns the objects that are visible in a box. An object that is covered by others or too small
   * to see is included if it has a vertex in the box.
   */
  public List<Values> objectsIn(int left, int top, int right, int bottom) {
    View view = requireNonNull(inputs).view();
    Matrix4d toEye = view.matrix();
    var showing = new BitSet();
    objectIdsIn(left, top, right, bottom).forEach(showing::set);
    return IntStream.range(0, drawables.size())
        .filter(
            at -> {
              Mesh mesh = drawables.get(at).mesh();
              Matrix4d matrix = new Matrix4d(toEye).mul(drawables.get(at).matrix());
              return showing.get(at + 1)
                  || IntStream.range(0, mesh.vertexCount())
                      .mapToObj(vertex -> matrix.transformPosition(mesh.vertex(vertex)))
                      .anyMatch(
                          seen -> {
                            double x = view.width() / 2.0 + seen.x * view.pixelsPerMeter(seen.z);
                            double y = view.height() / 2.0 - seen.y * view.pixelsPerMeter(seen.z);
                            return (view.orthographic() || seen.z > 0)
                                && x >= left
                                && x <= right
                                && y >= top
                                && y <= bottom;
                          });
            })
        .mapToObj(at -> drawables.get(at).object())
        .toList();
  }

  /**
   * Whether a point is in view and behind no face. It is given as {@link ScreenPoints} has it. In
   * wireframe and x-ray no face hides anything.
   */
  boolean isVisible(double x, double y, double depth) {
    Inputs shown = requireNonNull(inputs);
    if (!(x >= 0 && y >= 0 && x < shown.view().width() && y < shown.view().height())) {
      return false;
    }
    // A point on a steep face or at a rim lies between pixels, so the farthest pixel around it
    // counts.
    int column = (int) (x * density);
    int row = (int) (y * density);
    float farthest = shown.xray() ? Float.NEGATIVE_INFINITY : Float.POSITIVE_INFINITY;
    for (int near = Math.max(0, row - 1); near < Math.min(raster.height, row + 2); near++) {
      for (int beside = Math.max(0, column - 1);
          beside < Math.min(raster.width, column + 2);
          beside++) {
        farthest = Math.min(farthest, raster.depths[near * raster.width + beside]);
      }
    }
    return depth + DEPTH_BIAS >= farthest;
  }

  View view() {
    return requireNonNull(inputs).view();
  }

  boolean fits(int width, int height) {
    return raster.width == width && raster.height == height;
  }

  void render(Inputs next, List<Drawable> all) {
    if (next.equals(inputs)) {
      return;
    }
    inputs = null;
    drawables = all;
    edited =
        next.edited()
            .flatMap(
                object ->
                    all.stream()
                        .filter(drawable -> drawable.object().equals(object.values()))
                        .findFirst())
            .map(
                drawable ->
                    edited
                        .filter(known -> known.isOf(drawable))
                        .orElseGet(() -> new EditedMesh(drawable)));
    int[] highlights = new int[all.size() + 1];
    for (int at = 0; at < all.size() && next.guides(); at++) {
      Values object = all.get(at).object();
      if (next.selected().contains(object) && editedIn(all.get(at)).isEmpty()) {
        highlights[at + 1] =
            next.active().equals(Optional.of(object)) ? Colors.ACTIVE : Colors.SELECTED;
      }
    }
    bands = IntStream.range(0, bandCount).parallel().mapToObj(at -> paintFaces(at, next)).toList();
    if (!next.wireframe()) {
      fadeAndOutlineFaces(next, highlights);
    }
    bands.parallelStream().forEach(band -> paintOverFaces(band, next, highlights));
    inputs = next;
  }

  private Band paintFaces(int band, Inputs shown) {
    Raster rows = raster.band(band, bandCount);
    var projector = new Projector(shown.view(), rows);
    if (!bands.isEmpty()) {
      projector.reuseBuffersOf(bands.get(band).projector());
    }
    double margin = density * SELECTED_WIDTH + 1;
    int[] inView =
        IntStream.range(0, drawables.size())
            .filter(
                at ->
                    projector.maySee(
                        drawables.get(at).center(), drawables.get(at).radius(), margin))
            .toArray();
    rows.clear(shown.colors().background());
    for (int at : inView) {
      Drawable drawable = drawables.get(at);
      if (drawable.solid() && !shown.wireframe()) {
        projector.load(drawable.mesh(), drawable.matrix());
        projector.faces(
            drawable.mesh(),
            drawable.colors(),
            editedIn(drawable).map(EditedMesh::selectedFaces).orElse(NO_FACES),
            at + 1);
      }
    }
    return new Band(rows, projector, inView);
  }

  /** Applies the effects that cross the borders between bands, and so run on one thread. */
  private void fadeAndOutlineFaces(Inputs shown, int[] highlights) {
    if (shown.xray()) {
      PostProcessing.fade(raster, shown.colors().background());
    }
    if (shown.guides() && !shown.selected().isEmpty()) {
      PostProcessing.outline(raster, highlights, (int) Math.max(1, Math.round(density)));
    }
    System.arraycopy(raster.colors, 0, unsmoothed, 0, unsmoothed.length);
  }

  private void paintOverFaces(Band band, Inputs shown, int[] highlights) {
    if (!shown.wireframe()) {
      PostProcessing.smooth(band.rows(), unsmoothed);
    }
    if (shown.guides()) {
      Grid.paint(band.projector(), shown.view(), shown.colors(), density, shown.xray() ? 0.5 : 0);
    }
    for (int at : band.inView()) {
      Optional<EditedMesh> elements = editedIn(drawables.get(at));
      if (elements.isPresent()) {
        elements.get().paint(band.projector(), shown, density);
      } else {
        paintLines(band.projector(), shown, drawables.get(at), highlights[at + 1], at + 1);
      }
    }
  }

  private Optional<EditedMesh> editedIn(Drawable drawable) {
    return edited.filter(known -> known.isOf(drawable));
  }

  private void paintLines(
      Projector projector, Inputs shown, Drawable drawable, int highlight, int objectId) {
    Mesh mesh = drawable.mesh();
    boolean filled = drawable.solid() && !shown.wireframe();
    boolean all = !filled || drawable.showWire() || shown.xray();
    if (!all && mesh.faceCount() > 0 && !mesh.looseEdges().hasRemaining()) {
      return;
    }
    LineStyle style = styleFor(shown, highlight, filled && drawable.showWire(), objectId);
    projector.load(mesh, drawable.matrix());
    projector.lines(all ? mesh.edges() : mesh.looseEdges(), style);
    if (mesh.faceCount() == 0 && mesh.edgeCount() == 0) {
      projector.dots(style);
    }
  }

  private LineStyle styleFor(Inputs shown, int highlight, boolean overFaces, int objectId) {
    int plain = overFaces && !shown.xray() ? 0xff202020 : shown.colors().wire();
    return new LineStyle(
        highlight != 0 ? highlight : plain,
        density * (highlight != 0 ? SELECTED_WIDTH : 1),
        0.9,
        DEPTH_BIAS,
        shown.xray() ? 0.4 : 0,
        objectId);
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
