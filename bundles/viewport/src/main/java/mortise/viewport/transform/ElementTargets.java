package mortise.viewport.transform;

import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshSelection;
import mortise.api.scene.SceneObject;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** The vertices of the selected elements, which rotate and scale around their mean. */
final class ElementTargets implements TransformTargets {
  private final SceneObject object;
  private final Mesh initial;
  private final int[] vertices;
  private final Matrix4d toScene;
  private final Vector3d pivot = new Vector3d();

  ElementTargets(SceneObject object) {
    this.object = object;
    this.initial = object.mesh();
    this.vertices = object.meshSelection().get(MeshSelection.Type.VERT);
    this.toScene = object.matrix();
    IntStream.of(vertices).forEach(vertex -> pivot.add(initial.vertex(vertex)));
    toScene.transformPosition(pivot.div(Math.max(1, vertices.length)));
  }

  @Override
  public Vector3dc pivot() {
    return pivot;
  }

  @Override
  public void move(Vector3dc offset) {
    apply(new Matrix4d().translation(offset));
  }

  @Override
  public void rotate(double angle, Vector3dc axis) {
    apply(
        new Matrix4d()
            .translation(pivot)
            .rotate(angle, axis)
            .translate(new Vector3d(pivot).negate()));
  }

  @Override
  public void scale(Vector3dc factors) {
    apply(new Matrix4d().translation(pivot).scale(factors).translate(new Vector3d(pivot).negate()));
  }

  private void apply(Matrix4dc inScene) {
    if (toScene.determinant3x3() == 0) {
      throw new MortiseException(
          "\"" + object.name() + "\" is scaled to nothing, so its elements cannot be moved.");
    }
    object.setMesh(
        initial.transformed(
            toScene.invertAffine(new Matrix4d()).mulAffine(inScene).mulAffine(toScene), vertices));
  }
}
