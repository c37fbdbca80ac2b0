package mortise.viewport.render;

import java.nio.IntBuffer;
import java.util.BitSet;
import java.util.stream.IntStream;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.SceneObject;

/**
 * The mesh that is in edit mode, with its selection in the form in which it is painted. Any thread
 * may paint it.
 */
final class EditedMesh {
  private static final int UNSELECTED = 0xff16171a;

  /** Above this many vertices, the dots and lines are thin, so that they do not cover the faces. */
  private static final int DENSE = 5000;

  private final Drawable drawable;
  private final Mesh mesh;
  private final boolean showsVertices;
  private final int[] selectedVertices;
  private final IntBuffer selectedEdges;
  private final IntBuffer otherEdges;
  private final BitSet selectedFaces = new BitSet();

  EditedMesh(Drawable drawable) {
    var object = new SceneObject(drawable.object());
    MeshSelection selection = object.meshSelection();
    this.drawable = drawable;
    this.mesh = Drawable.meshOr(Mesh.EMPTY, object);
    boolean readable = mesh.vertexCount() > 0;
    this.showsVertices = selection.type() == MeshSelection.Type.VERT;
    this.selectedVertices =
        readable && showsVertices ? selection.get(MeshSelection.Type.VERT) : new int[0];
    int[] edges = readable ? selection.get(MeshSelection.Type.EDGE) : new int[0];
    IntBuffer ends = mesh.edges();
    this.selectedEdges = IntBuffer.allocate(2 * edges.length);
    this.otherEdges = IntBuffer.allocate(ends.limit() - 2 * edges.length);
    for (int edge = 0; ends.hasRemaining(); edge++) {
      boolean selected =
          selectedEdges.hasRemaining() && edges[selectedEdges.position() / 2] == edge;
      (selected ? selectedEdges : otherEdges).put(ends.get()).put(ends.get());
    }
    if (readable && drawable.solid()) {
      IntStream.of(selection.get(MeshSelection.Type.FACE)).forEach(selectedFaces::set);
    }
  }

  /** An object gets a new drawable whenever anything in it changes, its selection too. */
  @SuppressWarnings("ReferenceEquality")
  boolean isOf(Drawable other) {
    return drawable == other;
  }

  BitSet selectedFaces() {
    return selectedFaces;
  }

  void paint(Projector projector, ViewportImage.Inputs shown, double density) {
    boolean overFaces =
        drawable.solid() && !shown.wireframe() && !shown.xray() && mesh.faceCount() > 0;
    int plain = overFaces ? UNSELECTED : shown.colors().wire();
    boolean dense = mesh.vertexCount() > DENSE;
    double hidden = shown.xray() ? 0.5 : 0;
    projector.load(mesh, drawable.matrix());
    projector.lines(
        otherEdges.duplicate().rewind(),
        new LineStyle(plain, density, dense ? 0.4 : 0.9, ViewportImage.DEPTH_BIAS, hidden, 0));
    projector.lines(
        selectedEdges.duplicate().rewind(),
        new LineStyle(
            Colors.SELECTED, density * (dense ? 1 : 2), 1, ViewportImage.DEPTH_BIAS, hidden, 0));
    if (showsVertices) {
      projector.squares(
          IntStream.range(0, mesh.vertexCount()),
          new LineStyle(plain, density * (dense ? 1 : 4), 1, ViewportImage.DEPTH_BIAS, hidden, 0));
      projector.squares(
          IntStream.of(selectedVertices),
          new LineStyle(
              Colors.ACTIVE,
              density * (selectedVertices.length > DENSE ? 2 : 7),
              1,
              ViewportImage.DEPTH_BIAS,
              hidden,
              0));
    }
  }
}
