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

  private final Raster raster;
  private final int[] scratch;
  private final double density;
  private @Nullable Subject subject;
  private List<Figure> figures = List.of();

  Picture(int width, int height, double density) {
    this.raster = new Raster(width, height);
    this.scratch = new int[width * height];
    this.density = density;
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
    var lens = new Lens(next.view(), raster);
    int[] marks = new int[all.size() + 1];
    int[] inView =
        IntStream.range(0, all.size())
            .filter(at -> lens.sees(all.get(at).center(), all.get(at).radius()))
            .toArray();
    raster.clear(next.colors().background());
    for (int at : inView) {
      Figure figure = all.get(at);
      if (next.guides() && next.selected().contains(figure.object())) {
        marks[at + 1] =
            next.active().equals(Optional.of(figure.object())) ? Colors.ACTIVE : Colors.SELECTED;
      }
      if (figure.solid() && !next.wireframe()) {
        lens.load(figure.mesh(), figure.matrix());
        lens.faces(figure.mesh(), figure.colors(), at + 1);
      }
    }
    finish(next, marks);
    if (next.guides()) {
      Grid.paint(lens, next.view(), next.colors(), density, next.xray() ? 0.5 : 0);
    }
    for (int at : inView) {
      paintLines(lens, next, all.get(at), marks[at + 1], at + 1);
    }
    subject = next;
  }

  private void finish(Subject shown, int[] marks) {
    if (shown.wireframe()) {
      return;
    }
    if (shown.xray()) {
      Finish.fade(raster, shown.colors().background());
    }
    if (shown.guides() && !shown.selected().isEmpty()) {
      Finish.outline(raster, marks, (int) Math.max(1, Math.round(density)));
    }
    Finish.smooth(raster, scratch);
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
        density * (mark != 0 ? 1.4 : 1),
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
