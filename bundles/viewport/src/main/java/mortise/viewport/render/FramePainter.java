package mortise.viewport.render;

import java.util.BitSet;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import mortise.api.scene.Mesh;

/**
 * Paints frames into an image, in three passes: the faces, the outlines, and then all that lies
 * over the faces. It paints only a frame's {@linkplain Frame#damage damage}, and the pixels come
 * out as if it had painted the whole image. The first and last pass split their pixels into bands,
 * one for each thread. The bands lie side by side, because the left and right of a view are about
 * as much work, and its top and bottom are not.
 */
final class FramePainter {
  private static final BitSet NO_FACES = new BitSet();
  private static final double SELECTED_WIDTH = 1.4;

  /** The buffers for this many vertices are always kept. */
  private static final int SMALL_MESH = 10_000;

  /** Fewer pixels than this are painted sooner than a second thread wakes up. */
  private static final int MIN_PARALLEL_PIXELS = 8192;

  /**
   * The faces and their outlines alone. They are kept, because smoothing and outlining read pixels
   * around the damage as they were before any line was painted.
   */
  private final Raster faces;

  private final Raster picture;
  private final double density;
  private final int bandCount;

  /** The last projector of each band, which passes its buffers on. */
  private final Map<Integer, Projector> projectors = new ConcurrentHashMap<>();

  FramePainter(int width, int height, double density, int bandCount) {
    this.faces = new Raster(width, height);
    this.picture = faces.withSameDepths();
    this.density = density;
    this.bandCount = bandCount;
  }

  /** Returns the finished image, which each call of {@link #paint} changes. */
  Raster picture() {
    return picture;
  }

  /**
   * Returns how many pixels beyond its geometry a drawable may affect. Smoothing reaches that far
   * from an outline, and lines and the squares of vertices reach less far.
   */
  double reach() {
    return PostProcessing.MAX_EDGE_SEARCH + 2 + 4 * density;
  }

  void paint(Frame frame) {
    PixelRect damage = frame.damage();
    if (damage.isEmpty()) {
      return;
    }
    int[] inView = frame.drawablesIn(damage);
    dropOversizedBuffers(frame, inView);
    PixelRect filled = frame.boundsIn(damage, inView, frame::isFilled);
    faces.within(damage).clear(frame.inputs().colors().background());
    inBands(frame, faces, filled, (band, projector) -> paintFaces(frame, inView, band, projector));
    PostProcessing.outline(
        faces.within(frame.boundsIn(filled, inView, index -> frame.highlightOf(index) != 0)),
        frame.highlightsByObjectId(),
        (int) Math.max(1, Math.round(density)));
    inBands(
        frame,
        picture,
        damage,
        (band, projector) -> {
          band.copyFrom(faces);
          PostProcessing.smooth(band.within(filled), faces.colors);
          paintOverFaces(frame, inView, band, projector);
        });
  }

  /** Frees the memory that a large mesh needed, once that mesh is no longer painted. */
  private void dropOversizedBuffers(Frame frame, int[] inView) {
    int mostVertices =
        IntStream.of(inView)
            .map(index -> frame.drawables().get(index).mesh().vertexCount())
            .reduce(SMALL_MESH, Math::max);
    projectors.values().removeIf(projector -> projector.capacity() > 2 * mostVertices);
  }

  /** Runs a pass for each band of a region, with a projector that paints on that band. */
  private void inBands(
      Frame frame, Raster raster, PixelRect region, BiConsumer<Raster, Projector> pass) {
    int count = region.isEmpty() ? 0 : region.area() < MIN_PARALLEL_PIXELS ? 1 : bandCount;
    IntStream.range(0, count)
        .parallel()
        .forEach(
            number -> {
              Raster band = raster.within(region.band(number, count));
              // Objects that one thread made for all would share lines of the processors' caches.
              var projector = new Projector(frame.inputs().view(), band);
              Optional.ofNullable(projectors.put(number, projector))
                  .ifPresent(projector::reuseBuffersOf);
              pass.accept(band, projector);
            });
  }

  private static void paintFaces(Frame frame, int[] inView, Raster band, Projector projector) {
    for (int index : inView) {
      int parts = frame.isFilled(index) ? frame.partsIn(band.clip, index) : 0;
      if (parts != 0) {
        Drawable drawable = frame.drawables().get(index);
        projector.faces(
            drawable.mesh(),
            parts,
            drawable.matrix(),
            drawable.colors(),
            frame.editedMeshOf(index).map(EditedMesh::selectedFaces).orElse(NO_FACES),
            index + 1);
      }
    }
    if (frame.inputs().xray()) {
      PostProcessing.fade(band, frame.inputs().colors().background());
    }
  }

  private void paintOverFaces(Frame frame, int[] inView, Raster band, Projector projector) {
    ViewportImage.Inputs shown = frame.inputs();
    if (shown.guides()) {
      Grid.paint(projector, shown.view(), shown.colors(), density, shown.xray() ? 0.5 : 0);
    }
    for (int index : inView) {
      if (frame.boundsOf(index).overlaps(band.clip)) {
        Optional<EditedMesh> elements = frame.editedMeshOf(index);
        if (elements.isPresent()) {
          elements.get().paint(projector, shown, density);
        } else {
          paintLines(frame, index, projector);
        }
      }
    }
  }

  private void paintLines(Frame frame, int index, Projector projector) {
    Drawable drawable = frame.drawables().get(index);
    Mesh mesh = drawable.mesh();
    boolean all = !frame.isFilled(index) || drawable.showWire() || frame.inputs().xray();
    if (!all && mesh.faceCount() > 0 && !mesh.looseEdges().hasRemaining()) {
      return;
    }
    LineStyle style = lineStyleOf(frame, index);
    projector.load(mesh, drawable.matrix());
    projector.lines(all ? mesh.edges() : mesh.looseEdges(), style);
    if (mesh.faceCount() == 0 && mesh.edgeCount() == 0) {
      projector.dots(style);
    }
  }

  private LineStyle lineStyleOf(Frame frame, int index) {
    ViewportImage.Inputs shown = frame.inputs();
    boolean overFaces = frame.isFilled(index) && frame.drawables().get(index).showWire();
    int plain = overFaces && !shown.xray() ? 0xff202020 : shown.colors().wire();
    int highlight = frame.highlightOf(index);
    return new LineStyle(
        highlight != 0 ? highlight : plain,
        density * (highlight != 0 ? SELECTED_WIDTH : 1),
        0.9,
        ViewportImage.DEPTH_BIAS,
        shown.xray() ? 0.4 : 0,
        index + 1);
  }
}
