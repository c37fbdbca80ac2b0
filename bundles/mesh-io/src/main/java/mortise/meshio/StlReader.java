package mortise.meshio;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import mortise.api.context.MortiseException;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshBuilder;

/** Reads STL, binary or ASCII, as one object. Corners at the very same place become one vertex. */
final class StlReader {
  static final int HEADER = 84;
  static final int TRIANGLE = 50;

  private record Corner(float x, float y, float z) {}

  private final MeshBuilder mesh = Mesh.builder();
  private final Map<Corner, Integer> vertices = new HashMap<>();

  private int degenerate;

  private StlReader() {}

  static List<MeshObject> read(Path file, DoubleConsumer progress, Consumer<String> warnings) {
    byte[] content = MeshFiles.read(file);
    ByteBuffer bytes = ByteBuffer.wrap(content).order(ByteOrder.LITTLE_ENDIAN);
    long declared = content.length < HEADER ? -1 : Integer.toUnsignedLong(bytes.getInt(HEADER - 4));
    var reader = new StlReader();
    if (content.length != HEADER + declared * TRIANGLE && isText(content)) {
      reader.readText(new MeshTokenizer(content, progress));
    } else {
      reader.readBinary(bytes, declared, progress);
    }
    Mesh read = reader.mesh.build();
    if (read.faceCount() == 0) {
      throw new MortiseException("it has no triangles.");
    }
    PassedOver.warnOfDegenerate(reader.degenerate, warnings);
    return List.of(new MeshObject(MeshFiles.stemOf(file), read, List.of()));
  }

  /**
   * Tells ASCII STL from binary. A binary header may start with "solid" too, so what follows that
   * word decides.
   */
  private static boolean isText(byte[] content) {
    var tokens =
        new MeshTokenizer(Arrays.copyOf(content, Math.min(content.length, 4096)), fraction -> {});
    if (!tokens.nextLine() || !tokens.keyword().startsWith("solid")) {
      return false;
    }
    String name = tokens.restOfLine().toLowerCase(Locale.ROOT);
    return name.contains("facet normal")
        || (tokens.nextLine()
            ? tokens.keyword().matches("facet|endsolid|outer|vertex|color")
            : content.length < HEADER);
  }

  private void readBinary(ByteBuffer bytes, long declared, DoubleConsumer progress) {
    int room = (bytes.limit() - HEADER) / TRIANGLE;
    if (declared < 0) {
      throw new MortiseException(
          "it ends at byte " + bytes.limit() + ", inside the header. Is it an STL file?");
    }
    if (declared > room) {
      throw new MortiseException(
          "it ends at byte "
              + bytes.limit()
              + ", after "
              + room
              + " of the "
              + declared
              + " triangles that it declares. Is it a whole STL file?");
    }
    // An exporter that streams may leave the count at 0.
    long count = declared == 0 && (bytes.limit() - HEADER) % TRIANGLE == 0 ? room : declared;
    int[] corners = new int[3];
    for (int triangle = 0; triangle < count; triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        int at = HEADER + triangle * TRIANGLE + 12 * (corner + 1);
        if (!Double.isFinite(
            (double) bytes.getFloat(at) + bytes.getFloat(at + 4) + bytes.getFloat(at + 8))) {
          throw new MortiseException("the corner at byte " + at + " is no finite point.");
        }
        corners[corner] =
            vertex(bytes.getFloat(at), bytes.getFloat(at + 4), bytes.getFloat(at + 8));
      }
      mesh.face(corners);
      if (triangle % 4096 == 0) {
        progress.accept((double) triangle / count);
      }
    }
  }

  private void readText(MeshTokenizer tokens) {
    var corners = new ArrayList<Integer>();
    boolean open = false;
    while (tokens.nextLine()) {
      while (tokens.hasWord()) {
        switch (tokens.keyword()) {
          case "facet" -> {
            requireClosed(open, tokens);
            open = true;
          }
          case "vertex" -> {
            corners.add(vertex(tokens.number(), tokens.number(), tokens.number()));
            open = true;
          }
          case "endfacet" -> {
            if (corners.size() < 3) {
              degenerate++;
            } else {
              mesh.face(corners.stream().mapToInt(Integer::intValue).toArray());
            }
            corners.clear();
            open = false;
          }
          case "solid", "endsolid" -> {
            requireClosed(open, tokens);
            var unused = tokens.restOfLine();
          }
          default -> {}
        }
      }
    }
    requireClosed(open, tokens);
  }

  private static void requireClosed(boolean open, MeshTokenizer tokens) {
    if (open) {
      throw tokens.failure("a facet is not finished");
    }
  }

  private int vertex(double x, double y, double z) {
    return vertices.computeIfAbsent(
        new Corner((float) x + 0f, (float) y + 0f, (float) z + 0f), first -> mesh.vertex(x, y, z));
  }
}
