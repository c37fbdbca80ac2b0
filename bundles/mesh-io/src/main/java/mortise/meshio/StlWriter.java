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

  static byte[] binary(List<Part> parts, DoubleConsumer progress) {
    int count = countOf(parts);
    ByteBuffer out =
        ByteBuffer.allocate(StlReader.HEADER + count * StlReader.TRIANGLE)
            .order(ByteOrder.LITTLE_ENDIAN);
    out.put("Mortise".getBytes(UTF_8)).position(StlReader.HEADER - 4).putInt(count);
    forEach(
        parts,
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

  static byte[] text(List<Part> parts, DoubleConsumer progress) {
    var out = new StringBuilder("solid Mortise\n");
    forEach(
        parts,
        progress,
        points -> {
          out.append("facet normal ").append(spelled(points.get(0))).append("\n outer loop\n");
          points
              .subList(1, 4)
              .forEach(point -> out.append("  vertex ").append(spelled(point)).append('\n'));
          out.append(" endloop\nendfacet\n");
        });
    return out.append("endsolid Mortise\n").toString().getBytes(UTF_8);
  }

  private static int countOf(List<Part> parts) {
    int count = parts.stream().mapToInt(part -> part.mesh().triangleCount()).sum();
    if (count == 0) {
      throw new MortiseException("STL holds only faces, and these objects have none.");
    }
    return count;
  }

  /** Gives each triangle as its normal and its three corners. */
  private static void forEach(
      List<Part> parts, DoubleConsumer progress, Consumer<List<Vector3d>> writer) {
    int count = countOf(parts);
    int done = 0;
    for (Part part : parts) {
      for (IntBuffer corners = part.mesh().triangles(); corners.hasRemaining(); done++) {
        Vector3d a = part.mesh().vertex(corners.get());
        Vector3d b = part.mesh().vertex(corners.get());
        Vector3d c = part.mesh().vertex(corners.get());
        Vector3d normal = new Vector3d(b).sub(a).cross(new Vector3d(c).sub(a));
        writer.accept(List.of(normal.lengthSquared() > 0 ? normal.normalize() : normal, a, b, c));
        if (done % 4096 == 0) {
          progress.accept((double) done / count);
        }
      }
    }
  }

  private static String spelled(Vector3d point) {
    return ObjWriter.number(point.x)
        + " "
        + ObjWriter.number(point.y)
        + " "
        + ObjWriter.number(point.z);
  }
}
