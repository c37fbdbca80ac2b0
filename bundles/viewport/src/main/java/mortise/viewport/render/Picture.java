package mortise.viewport.render;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.viewport.View;
import org.joml.Matrix4d;
import org.jspecify.annotations.Nullable;

/** One area's picture, which also knows the object at each pixel. It is painted again in place. */
public final class Picture {
  private static final double LIFT = 0.004;
  private static final int PICK_RADIUS = 6;
  private static final double MARKED_WIDTH = 1.4;

  /** All that the picture depends on. */
  record Subject(
      Object objects,
      Object materials,
      List<Values> selected,
      Optional<Values> active,
      View view,
      Colors colors,
      boolean wireframe,
      boolean xray,
      boolean guides) {}

  /** Rows that one thread paints, and the positions of the figures that may show in them. */
  @SuppressWarnings("ArrayRecordComponent")
  private record Band(Raster rows, Lens lens, int[] inView) {}

  private final Raster raster;
  private final int[] scratch;
  private final double density;
  private final int bandCount;
  private List<Band> bands = List.of();
  private @Nullable Subject subject;
  private List<Figure> figures = List.of();

  Picture(int width, int height, double density, int bandCount) {
    this.raster = new Raster(width, height);
    this.scratch = new int[width * height];
    this.density = density;
    this.bandCount = bandCount;
  }

  /** Valid until it is painted again. */
  public int[] pixels() {
    return raster.colors;
  }

  public int columns() {
    return raster.width;
  }

  public List<Figure> figures() {
    return figures;
  }

  /** The object that shows at a place, or else nearest to it within a few pixels. */
  public Optional<Values> objectNear(int x, int y) {
    for (int radius = 0; radius <= PICK_RADIUS; radius++) {
      OptionalInt owner = ownersIn(x - radius, y - radius, x + radius, y + radius).findFirst();
      if (owner.isPresent()) {
        return Optional.of(figures.get(owner.getAsInt() - 1).object());
      }
    }
    return Optional.empty();
  }

  /**
   * The objects that show in a box or, hidden by others or too small to show, have a vertex in it.
   */
  public List<Values> objectsIn(int left, int top, int right, int bottom) {
    View view = requireNonNull(subject).view();
    Matrix4d toEye = view.matrix();
    var showing = new BitSet();
    ownersIn(left, top, right, bottom).forEach(showing::set);
    return IntStream.range(0, figures.size())
        .filter(
            at -> {
              Mesh mesh = figures.get(at).mesh();
              Matrix4d matrix = new Matrix4d(toEye).mul(figures.get(at).matrix());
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
        .mapToObj(at -> figures.get(at).object())
        .toList();
  }

  boolean fits(int width, int height) {
    return raster.width == width && raster.height == height;
  }

  void show(Subject next, List<Figure> all) {
    if (next.equals(subject)) {
      return;
    }
    subject = null;
    figures = all;
    int[] marks = new int[all.size() + 1];
    for (int at = 0; at < all.size() && next.guides(); at++) {
      Values object = all.get(at).object();
      if (next.selected().contains(object)) {
        marks[at + 1] = next.active().equals(Optional.of(object)) ? Colors.ACTIVE : Colors.SELECTED;
      }
    }
    bands = IntStream.range(0, bandCount).parallel().mapToObj(at -> paintFaces(at, next)).toList();
    if (!next.wireframe()) {
      markFaces(next, marks);
    }
    bands.parallelStream().forEach(band -> paintOverFaces(band, next, marks));
    subject = next;
  }

  private Band paintFaces(int band, Subject shown) {
    Raster rows = raster.band(band, bandCount);
    var lens = new Lens(shown.view(), rows);
    if (!bands.isEmpty()) {
      lens.takeRoomOf(bands.get(band).lens());
    }
    double margin = density * MARKED_WIDTH + 1;
    int[] inView =
        IntStream.range(0, figures.size())
            .filter(at -> lens.sees(figures.get(at).center(), figures.get(at).radius(), margin))
            .toArray();
    rows.clear(shown.colors().background());
    for (int at : inView) {
      Figure figure = figures.get(at);
      if (figure.solid() && !shown.wireframe()) {
        lens.load(figure.mesh(), figure.matrix());
        lens.faces(figure.mesh(), figure.colors(), at + 1);
      }
    }
    return new Band(rows, lens, inView);
  }

  /** What reaches across the borders of bands. */
  private void markFaces(Subject shown, int[] marks) {
    if (shown.xray()) {
      Finish.fade(raster, shown.colors().background());
    }
    if (shown.guides() && !shown.selected().isEmpty()) {
      Finish.outline(raster, marks, (int) Math.max(1, Math.round(density)));
    }
    System.arraycopy(raster.colors, 0, scratch, 0, scratch.length);
  }

  private void paintOverFaces(Band band, Subject shown, int[] marks) {
    if (!shown.wireframe()) {
      Finish.smooth(band.rows(), scratch);
    }
    if (shown.guides()) {
      Grid.paint(band.lens(), shown.view(), shown.colors(), density, shown.xray() ? 0.5 : 0);
    }
    for (int at : band.inView()) {
      paintLines(band.lens(), shown, figures.get(at), marks[at + 1], at + 1);
    }
  }

  private void paintLines(Lens lens, Subject shown, Figure figure, int mark, int owner) {
    Mesh mesh = figure.mesh();
    boolean filled = figure.solid() && !shown.wireframe();
    boolean all = !filled || figure.wired() || shown.xray();
    if (!all && mesh.faceCount() > 0 && !mesh.looseEdges().hasRemaining()) {
      return;
    }
    Pen pen = penFor(shown, mark, filled && figure.wired(), owner);
    lens.load(mesh, figure.matrix());
    lens.lines(all ? mesh.edges() : mesh.looseEdges(), pen);
    if (mesh.faceCount() == 0 && mesh.edgeCount() == 0) {
      lens.dots(pen);
    }
  }

  private Pen penFor(Subject shown, int mark, boolean overFaces, int owner) {
    int plain = overFaces && !shown.xray() ? 0xff202020 : shown.colors().wire();
    return new Pen(
        mark != 0 ? mark : plain,
        density * (mark != 0 ? MARKED_WIDTH : 1),
        0.9,
        LIFT,
        shown.xray() ? 0.4 : 0,
        owner);
  }

  private IntStream ownersIn(int left, int top, int right, int bottom) {
    return IntStream.range(scaled(top, raster.height), scaled(bottom + 1.0, raster.height))
        .flatMap(
            y ->
                IntStream.range(scaled(left, raster.width), scaled(right + 1.0, raster.width))
                    .map(x -> raster.owners[y * raster.width + x]))
        .filter(owner -> owner > 0);
  }

  private int scaled(double position, int size) {
    return (int) Math.max(0, Math.min(size, position * density));
  }
}
