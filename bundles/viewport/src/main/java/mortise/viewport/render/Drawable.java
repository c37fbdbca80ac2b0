package mortise.viewport.render;

import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.property.Rgba;
import mortise.api.property.Values;
import mortise.api.scene.Mesh;
import mortise.api.scene.Primitives;
import mortise.api.scene.Scene;
import mortise.api.scene.SceneObject;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Everything that the renderer needs to draw one object. It is reused until the object changes.
 *
 * @param mesh the object's mesh, its bounding box, or the symbol of a light, camera or empty
 * @param colors the colour of each material slot; there is at least one
 * @param center the centre of the object's bounding sphere, in the scene's coordinates
 */
@SuppressWarnings("ArrayRecordComponent")
public record Drawable(
    Values object,
    Mesh mesh,
    Matrix4dc matrix,
    int[] colors,
    boolean solid,
    boolean showWire,
    String label,
    boolean axes,
    Vector3dc center,
    double radius) {
  private static final Rgba NO_MATERIAL = new Rgba(0.8, 0.8, 0.8);

  static Drawable of(Values values) {
    var object = new SceneObject(values);
    Matrix4d matrix = object.matrix();
    SceneObject.Display display = values.get(SceneObject.DISPLAY);
    // An object whose mesh is damaged shows as an empty, so that it can be found and deleted.
    Mesh own =
        object.type() == SceneObject.Type.MESH ? meshOr(Symbols.EMPTY, object) : Symbols.of(object);
    Mesh mesh =
        display == SceneObject.Display.BOUNDS
            ? Primitives.cube(1)
                .transformed(
                    new Matrix4d()
                        .translation(own.min().lerp(own.max(), 0.5))
                        .scale(own.max().sub(own.min())))
            : own;
    int[] colors =
        IntStream.range(0, Math.max(1, values.get(SceneObject.SLOTS).size()))
            .map(
                slot ->
                    Colors.toArgb(
                        object
                            .material(slot)
                            .map(material -> material.get(Scene.MATERIAL_COLOR))
                            .orElse(NO_MATERIAL)))
            .toArray();
    return new Drawable(
        values,
        mesh,
        matrix,
        colors,
        display == SceneObject.Display.SOLID,
        values.get(SceneObject.SHOW_WIRE),
        values.get(SceneObject.SHOW_NAME) ? object.name() : "",
        values.get(SceneObject.SHOW_AXES),
        matrix.transformPosition(mesh.min().lerp(mesh.max(), 0.5)),
        radiusOf(mesh, matrix));
  }

  /** Half of the longest diagonal of the mesh's bounding box in the scene. */
  private static double radiusOf(Mesh mesh, Matrix4dc matrix) {
    Vector3d size = mesh.max().sub(mesh.min());
    double longest = 0;
    for (int diagonal = 0; diagonal < 4; diagonal++) {
      longest =
          Math.max(
              longest,
              matrix
                  .transformDirection(
                      new Vector3d(
                          (diagonal & 1) == 0 ? size.x : -size.x,
                          diagonal < 2 ? size.y : -size.y,
                          size.z))
                  .length());
    }
    return longest / 2;
  }

  public Vector3d origin() {
    return matrix.getTranslation(new Vector3d());
  }

  /** Returns an object's mesh, or a substitute if that mesh is damaged. */
  static Mesh meshOr(Mesh substitute, SceneObject object) {
    try {
      return object.mesh();
    } catch (MortiseException damaged) {
      return substitute;
    }
  }
}
