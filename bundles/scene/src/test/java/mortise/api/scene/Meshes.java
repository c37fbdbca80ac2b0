package mortise.api.scene;

import java.nio.IntBuffer;
import java.util.stream.IntStream;
import org.joml.Vector3d;

/** Builds and measures meshes for the tests. */
final class Meshes {
  private Meshes() {}

  /** Returns a mesh with one face in the XY plane, given the x and y of each corner. */
  static Mesh polygon(double... coordinates) {
    MeshBuilder mesh = Mesh.builder();
    return mesh.face(
            IntStream.range(0, coordinates.length / 2)
                .map(at -> mesh.vertex(coordinates[2 * at], coordinates[2 * at + 1], 0))
                .toArray())
        .build();
  }

  /** Returns the volume that the triangles enclose. It is negative if they point inwards. */
  static double volumeOf(Mesh mesh) {
    double volume = 0;
    for (IntBuffer corners = mesh.triangles(); corners.hasRemaining(); ) {
      Vector3d a = mesh.vertex(corners.get());
      volume += a.dot(mesh.vertex(corners.get()).cross(mesh.vertex(corners.get()))) / 6;
    }
    return volume;
  }

  /** Returns the total area of the triangles. Overlapping triangles make it too large. */
  static double areaOf(Mesh mesh) {
    double area = 0;
    for (IntBuffer corners = mesh.triangles(); corners.hasRemaining(); ) {
      Vector3d a = mesh.vertex(corners.get());
      area +=
          mesh.vertex(corners.get()).sub(a).cross(mesh.vertex(corners.get()).sub(a)).length() / 2;
    }
    return area;
  }

  static int[] toArray(IntBuffer buffer) {
    int[] numbers = new int[buffer.remaining()];
    buffer.get(numbers);
    return numbers;
  }
}
