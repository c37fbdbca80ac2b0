package mortise.api.scene;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.scene.internal.InternalProperties;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;

/**
 * The parents of objects, and the conversions between an object's own transform and its place in
 * the scene.
 */
final class Parenting {
  /** The stored form of {@link SceneObject#PARENT}, which only {@link #setParent} changes. */
  static final Property<Optional<Values>> STORED =
      Property.ofReference("parent_object", "object").hidden().readOnly();

  private Parenting() {}

  /**
   * The parent, its parent and so on. A loop, which only a damaged file can have, is followed once.
   */
  static List<SceneObject> ancestorsOf(SceneObject object) {
    Optional<SceneObject> next = object.parent();
    if (next.isEmpty()) {
      return List.of();
    }
    var chain = new LinkedHashSet<SceneObject>();
    while (next.isPresent() && !next.get().equals(object) && chain.add(next.get())) {
      next = next.get().parent();
    }
    return List.copyOf(chain);
  }

  /** The matrix from the coordinates in which an object's location is given to the scene's. */
  static Matrix4d frameOf(SceneObject object) {
    var frame = new Matrix4d();
    ancestorsOf(object).forEach(ancestor -> frame.mulLocalAffine(localMatrixOf(ancestor)));
    return frame;
  }

  static Matrix4d localMatrixOf(SceneObject object) {
    return new Matrix4d(axesOf(object))
        .setTranslation(object.location())
        .scale(Vectors.of(object.values().get(SceneObject.SCALE)));
  }

  /** The rotation and the shear, without the scale. */
  static Matrix3d axesOf(SceneObject object) {
    if (!object.values().isSet(SceneObject.SHEAR)) {
      return object.rotation();
    }
    List<Double> shear = object.values().get(SceneObject.SHEAR);
    return object
        .rotation()
        .mul(new Matrix3d(1, 0, 0, shear.get(0), 1, 0, shear.get(1), shear.get(2), 1));
  }

  static void setParent(SceneObject child, Optional<SceneObject> parent) {
    if (parent.equals(child.parent())) {
      return;
    }
    if (parent
        .filter(wanted -> wanted.equals(child) || ancestorsOf(wanted).contains(child))
        .isPresent()) {
      throw new MortiseException(
          "\""
              + parent.get().name()
              + "\" cannot be the parent of \""
              + child.name()
              + "\": that would make a loop.");
    }
    Matrix4d before = frameOf(child);
    Matrix4d change =
        parent
            .map(wanted -> inverseOf(wanted.matrix(), wanted))
            .orElseGet(Matrix4d::new)
            .mulAffine(before);
    child.values().set(STORED, parent.map(SceneObject::values));
    child.values().parent().ifPresent(scene -> scene.set(InternalProperties.USES_PARENTS, true));
    applyLocally(child, change);
  }

  /** Gives no parent to the children of some objects, unless they are among those themselves. */
  static void freeChildrenOf(Context context, Collection<SceneObject> objects) {
    if (context.group(Scene.class).get(InternalProperties.USES_PARENTS)) {
      Set<SceneObject> parents = new HashSet<>(objects);
      SceneObject.all(context).stream()
          .filter(
              other ->
                  !parents.contains(other) && other.parent().filter(parents::contains).isPresent())
          .toList()
          .forEach(child -> setParent(child, Optional.empty()));
    }
  }

  static void transform(SceneObject object, Matrix4dc inScene) {
    Matrix4d frame = frameOf(object);
    applyLocally(
        object,
        inverseOf(frame, object.parent().orElse(object)).mulAffine(inScene).mulAffine(frame));
  }

  static Matrix4d inverseOf(Matrix4dc matrix, SceneObject parent) {
    Matrix4d inverse = matrix.invertAffine(new Matrix4d());
    if (!inverse.isFinite()) {
      throw new MortiseException(
          "\"" + parent.name() + "\" is scaled to nothing, so its children cannot be placed.");
    }
    return inverse;
  }

  /**
   * Multiplies an object's own transform by a matrix, and splits the result into rotation, shear
   * and scale again.
   */
  private static void applyLocally(SceneObject object, Matrix4dc change) {
    object.setLocation(change.transformPosition(object.location()));
    Matrix3d linear = change.get3x3(new Matrix3d());
    // A matrix that flattens the object leaves no rotation to be found.
    if (linear.equals(new Matrix3d(), 1e-12) || linear.determinant() == 0) {
      return;
    }
    Matrix3d axes = linear.mul(axesOf(object));
    Vector3d x = axes.getColumn(0, new Vector3d()).normalize(Math.signum(axes.determinant()));
    Vector3d z = new Vector3d(x).cross(axes.getColumn(1, new Vector3d())).normalize();
    var rotation = new Matrix3d(x, new Vector3d(z).cross(x), z);
    Matrix3d rest = rotation.transpose(new Matrix3d()).mul(axes);
    object.setRotation(rotation);
    Values values = object.values();
    values.set(
        SceneObject.SCALE,
        Vectors.list(
            Vectors.of(values.get(SceneObject.SCALE)).mul(rest.m00(), rest.m11(), rest.m22())));
    List<Double> shear =
        Vectors.list(
            new Vector3d(
                rest.m10() / rest.m11(), rest.m20() / rest.m22(), rest.m21() / rest.m22()));
    if (shear.equals(SceneObject.SHEAR.defaultValue())) {
      values.unset(SceneObject.SHEAR);
    } else {
      values.set(SceneObject.SHEAR, shear);
    }
  }
}
