package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.IntBuffer;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import mortise.api.context.MortiseException;
import org.joml.Vector3d;

/** Writes the triangles of several objects as one STL solid. */
final class StlWriter {
  private StlWriter() {}

  static byte[] binary(List<MeshObject> objects, DoubleConsumer progress) {
    int count = triangleCountOf(objects);
    ByteBuffer out =
        ByteBuffer.allocate(StlReader.HEADER + count * StlReader.TRIANGLE)
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put("Mortise".getBytes(UTF_8)).position(StlReader.HEADER - 4).putInt(count);
    forEachTriangle(
        objects,
        progress,
        points -> {
          points.forEach(
              point ->
                  out.putFloat((float) point.x)
                      .putFloat((float) point.y)
                      .putFloat((float) point.z));
          out.putShort((short) 0);
        });
    return out.array();
  }

  static byte[] text(List<MeshObject> objects, DoubleConsumer progress) {
    var out = new StringBuilder("solid Mortise\n");
    forEachTriangle(
        objects,
        progress,
        points -> {
          out.append("facet normal ").append(format(points.get(0))).append("\n outer loop\n");
          points
              .subList(1, 4)
              .forEach(point -> out.append("  vertex ").append(format(point)).append('\n'));
          out.append(" endloop\nendfacet\n");
        });
    return out.append("endsolid Mortise\n").toString().getBytes(UTF_8);
  }

  private static int triangleCountOf(List<MeshObject> objects) {
    int count = objects.stream().mapToInt(object -> object.mesh().triangleCount()).sum();
    if (count == 0) {
      throw new MortiseException("STL holds only faces, and these objects have none.");
    }
    return count;
  }

  /** Passes each triangle to the writer as four vectors: its normal and its three corners. */
  private static void forEachTriangle(
      List<MeshObject> objects, DoubleConsumer progress, Consumer<List<Vector3d>> writer) {
    int count = triangleCountOf(objects);
    int done = 0;
    for (MeshObject object : objects) {
      for (IntBuffer corners = object.mesh().triangles(); corners.hasRemaining(); done++) {
        Vector3d a = object.mesh().vertex(corners.get());
        Vector3d b = object.mesh().vertex(corners.get());
        Vector3d c = object.mesh().vertex(corners.get());
        Vector3d normal = new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a));
        writer.accept(List.of(normal.lengthSquared() > 0 ? normal.normalize() : normal, a, b, c));
        if (done % 4096 == 0) {
          progress.accept((double) done / count);
        }
      }
    }
  }

  private static String format(Vector3d point) {
    return ObjWriter.number(point.x)
        + " "
        + ObjWriter.number(point.y)
        + " "
        + ObjWriter.number(point.z);
  }
}
