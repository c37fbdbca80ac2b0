package mortise.api.scene;

import java.nio.IntBuffer;
import java.util.Comparator;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import org.joml.Intersectiond;
import org.joml.Matrix3d;
import org.joml.Matrix4d;
import org.joml.Matrix4dc;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/** A half-line in the scene's coordinates. Do not change the vectors that its accessors return. */
public record Ray(Vector3dc origin, Vector3dc direction) {
  /**
   * Where a ray meets a mesh, in the scene's coordinates.
   *
   * @param normal a unit vector out of the face's front
   */
  public record Hit(
      SceneObject object, int face, Vector3dc point, Vector3dc normal, double distance) {}

  /** Copies both vectors, and scales the direction to length 1. */
  public Ray {
    if (!(direction.length() > 0) || !direction.isFinite() || !origin.isFinite()) {
      throw new MortiseException("A ray needs an origin and a direction.");
    }
    origin = new Vector3d(origin);
    direction = new Vector3d(direction).normalize();
  }

  /** The point at a distance from the origin. */
  public Vector3d at(double distance) {
    return new Vector3d(direction).mul(distance).add(origin);
  }

  /**
   * Finds the nearest face that the ray hits among all objects that are not hidden. A face can be
   * hit from either side.
   */
  public Optional<Hit> cast(Context context) {
    return SceneObject.all(context).stream()
        .filter(object -> !object.values().get(SceneObject.HIDE))
        .flatMap(object -> cast(object).stream())
        .min(Comparator.comparingDouble(Hit::distance));
  }

  /** Finds the nearest face of one object that the ray hits, from either side. */
  public Optional<Hit> cast(SceneObject object) {
    Mesh mesh = object.mesh();
    Matrix4d matrix = object.matrix();
    // The ray is normally converted to the object's coordinates. The matrix of an object that is
    // scaled flat has no inverse, so there the mesh is converted to the scene's coordinates.
    return matrix.determinant3x3() == 0
        ? cast(object, mesh.transformed(matrix), new Matrix4d())
        : cast(object, mesh, matrix.invertAffine());
  }

  private Optional<Hit> cast(SceneObject object, Mesh mesh, Matrix4dc toLocal) {
    Vector3d from = toLocal.transformPosition(new Vector3d(origin));
    Vector3d along = toLocal.transformDirection(new Vector3d(direction));
    Vector3d middle = mesh.min().add(mesh.max()).mul(0.5);
    if (mesh.faceCount() == 0
        || middle.sub(from).cross(along).length()
            > mesh.min().distance(mesh.max()) * 0.501 * along.length()) {
      return Optional.empty();
    }
    IntBuffer triangles = mesh.triangles();
    double nearest = Double.POSITIVE_INFINITY;
    int found = -1;
    for (int face = 0; face < mesh.faceCount(); face++) {
      for (int part = 2; part < mesh.cornerCount(face); part++) {
        double distance =
            Intersectiond.intersectRayTriangle(
                from,
                along,
                mesh.vertex(triangles.get()),
                mesh.vertex(triangles.get()),
                mesh.vertex(triangles.get()),
                1e-30);
        if (distance >= 0 && distance < nearest) {
          nearest = distance;
          found = face;
        }
      }
    }
    return found < 0
        ? Optional.empty()
        : Optional.of(
            new Hit(
                object,
                found,
                at(nearest),
                toLocal.transpose3x3(new Matrix3d()).transform(mesh.normal(found)).normalize(),
                nearest));
  }
}
