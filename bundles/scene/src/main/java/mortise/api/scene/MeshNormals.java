package mortise.api.scene;

import java.util.LinkedHashMap;
import java.util.Map;
import org.joml.Matrix3d;
import org.joml.Matrix4dc;
import org.joml.Quaterniond;
import org.joml.Vector3d;
import org.joml.Vector3dc;

/**
 * Works out the normals, areas and volumes of a mesh's faces, and keeps its stored normals right
 * when it changes shape.
 */
final class MeshNormals {
  private MeshNormals() {}

  /** Sets a vector to a face's normal, with twice the face's area as its length. */
  static Vector3d areaVector(Mesh mesh, int face, Vector3d sum) {
    float[] p = mesh.positions;
    int first = 3 * mesh.corners[mesh.starts[face]];
    sum.zero();
    for (int corner = mesh.starts[face] + 2; corner < mesh.starts[face + 1]; corner++) {
      int a = 3 * mesh.corners[corner - 1];
      int b = 3 * mesh.corners[corner];
      double ax = (double) p[a] - p[first];
      double ay = (double) p[a + 1] - p[first + 1];
      double az = (double) p[a + 2] - p[first + 2];
      double bx = (double) p[b] - p[first];
      double by = (double) p[b + 1] - p[first + 1];
      double bz = (double) p[b + 2] - p[first + 2];
      sum.add(ay * bz - az * by, az * bx - ax * bz, ax * by - ay * bx);
    }
    return sum;
  }

  /**
   * The signed volume between a face and the origin. The fan starts at the second corner, so that a
   * bent quad counts as it does in Blender.
   */
  static double coneVolume(Mesh mesh, int face) {
    Vector3d apex = mesh.vertex(mesh.corners[mesh.starts[face] + 1]);
    double sum = 0;
    for (int corner = mesh.starts[face] + 2; corner < mesh.starts[face + 1]; corner++) {
      sum +=
          apex.dot(
              mesh.vertex(mesh.corners[corner])
                  .cross(mesh.vertex(mesh.corners[mesh.topology.next(face, corner)])));
    }
    return sum / 6;
  }

  /** The normal of each corner: the stored one, or else the one that follows from the shape. */
  static float[] ofCorners(Mesh mesh) {
    float[] stored = mesh.attributes.get(MeshAttribute.NORMAL);
    if (stored == null) {
      return mesh.shapeNormals();
    }
    var normal = new Vector3d();
    float[] result = new float[stored.length];
    for (int corner = 0; corner < mesh.corners.length; corner++) {
      if (read(stored, corner, normal).lengthSquared() == 0) {
        read(mesh.shapeNormals(), corner, normal);
      }
      write(normal, result, corner);
    }
    return result;
  }

  /** Returns a mesh's attributes, with its stored normals turned as a matrix turns the surface. */
  static Map<MeshAttribute, float[]> attributesAfter(Mesh mesh, Matrix4dc matrix) {
    var turned = new LinkedHashMap<>(mesh.attributes);
    if (turned.containsKey(MeshAttribute.NORMAL)
        && !matrix.get3x3(new Matrix3d()).equals(new Matrix3d(), 0)) {
      turned.computeIfPresent(MeshAttribute.NORMAL, (key, stored) -> transformed(stored, matrix));
    }
    return turned;
  }

  private static float[] transformed(float[] stored, Matrix4dc matrix) {
    Matrix3d turn = turnOf(matrix);
    float[] turned = new float[stored.length];
    var normal = new Vector3d();
    for (int corner = 0; corner < stored.length / 3; corner++) {
      write(turn.transform(read(stored, corner, normal)), turned, corner);
    }
    return turned;
  }

  /** Turns each stored normal by as much as the surface has turned at its corner. */
  static float[] following(float[] stored, Mesh before, Mesh after) {
    float[] from = before.shapeNormals();
    float[] to = ofShape(after);
    float[] turned = stored.clone();
    var turn = new Quaterniond();
    var one = new Vector3d();
    var other = new Vector3d();
    for (int corner = 0; corner < stored.length / 3; corner++) {
      if (!read(from, corner, one).equals(read(to, corner, other))
          && one.lengthSquared() * other.lengthSquared() > 0) {
        write(turn.rotationTo(one, other).transform(read(stored, corner, one)), turned, corner);
      }
    }
    return turned;
  }

  /**
   * For each corner, the face's normal or, in a smooth face, the mean of the faces at its vertex,
   * weighted by their angles there.
   */
  static float[] ofShape(Mesh mesh) {
    float[] smooth = mesh.attributes.get(MeshAttribute.SMOOTH);
    float[] normals = new float[3 * mesh.corners.length];
    float[] sums = new float[smooth == null ? 0 : mesh.positions.length];
    var normal = new Vector3d();
    for (int face = 0; face < mesh.faceCount(); face++) {
      areaVector(mesh, face, normal);
      for (int corner = mesh.starts[face]; corner < mesh.starts[face + 1]; corner++) {
        write(normal, normals, corner);
        double angle = smooth == null ? 0 : angleAt(mesh, face, corner);
        for (int axis = 0; axis < 3 && angle > 0; axis++) {
          sums[3 * mesh.corners[corner] + axis] += (float) (angle * normals[3 * corner + axis]);
        }
      }
    }
    for (int face = 0; smooth != null && face < smooth.length; face++) {
      for (int corner = mesh.starts[face];
          smooth[face] != 0 && corner < mesh.starts[face + 1];
          corner++) {
        if (read(sums, mesh.corners[corner], normal).lengthSquared() > 1e-12) {
          write(normal, normals, corner);
        }
      }
    }
    return normals;
  }

  private static double angleAt(Mesh mesh, int face, int corner) {
    Vector3d at = mesh.vertex(mesh.corners[corner]);
    Vector3d back =
        mesh.vertex(
                mesh.corners[(corner == mesh.starts[face] ? mesh.starts[face + 1] : corner) - 1])
            .sub(at);
    double cosine =
        mesh.vertex(mesh.corners[mesh.topology.next(face, corner)]).sub(at).angleCos(back);
    // This is within 0.0001 of the arc cosine, and many times quicker.
    double size = Math.min(1, Math.abs(cosine));
    double angle =
        Math.sqrt(1 - size)
            * (1.5707288 + size * (-0.2121144 + size * (0.0742610 - size * 0.0187293)));
    return cosine < 0 ? Math.PI - angle : angle;
  }

  /** The cofactor matrix turns normals, and exists even for a matrix that flattens the mesh. */
  private static Matrix3d turnOf(Matrix4dc matrix) {
    return matrix.cofactor3x3(new Matrix3d()).scale(matrix.determinant3x3() < 0 ? -1 : 1);
  }

  private static Vector3d read(float[] numbers, int index, Vector3d target) {
    return target.set(numbers[3 * index], numbers[3 * index + 1], numbers[3 * index + 2]);
  }

  /** Stores a vector with the length 1, unless it is zero. */
  private static void write(Vector3dc normal, float[] target, int index) {
    double length = normal.length();
    double scale = length > 0 ? 1 / length : 0;
    MeshBuilder.store(
        normal.x() * scale, normal.y() * scale, normal.z() * scale, target, 3 * index);
  }
}
