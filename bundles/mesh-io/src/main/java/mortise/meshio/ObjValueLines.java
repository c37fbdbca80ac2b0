package mortise.meshio;

import java.nio.FloatBuffer;
import java.util.HashMap;
import java.util.Map;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;

/**
 * Writes the {@code vt} or {@code vn} lines of an OBJ file. Within a mesh, each value is written
 * once.
 */
final class ObjValueLines {
  private record Value(float first, float second, float third) {}

  private final MeshAttribute attribute;
  private final String keyword;
  private int written;

  ObjValueLines(MeshAttribute attribute, String keyword) {
    this.attribute = attribute;
    this.keyword = keyword;
  }

  /**
   * Writes a mesh's values, and returns the number in the file of each corner's. It is 0 for a
   * normal of zero, and the array is empty if the mesh has no such values.
   */
  int[] append(Mesh mesh, StringBuilder text) {
    FloatBuffer values = mesh.attribute(attribute).orElse(FloatBuffer.allocate(0));
    boolean isNormal = attribute.equals(MeshAttribute.NORMAL);
    var known = new HashMap<Value, Integer>(isNormal ? Map.of(new Value(0, 0, 0), 0) : Map.of());
    int[] numbers = new int[values.limit() / attribute.size()];
    for (int corner = 0; corner < numbers.length; corner++) {
      numbers[corner] =
          known.computeIfAbsent(
              new Value(values.get() + 0f, values.get() + 0f, isNormal ? values.get() + 0f : 0),
              value -> {
                text.append(keyword)
                    .append(' ')
                    .append(ObjWriter.number(value.first()))
                    .append(' ')
                    .append(ObjWriter.number(value.second()));
                text.append(isNormal ? " " + ObjWriter.number(value.third()) : "").append('\n');
                return ++written;
              });
    }
    return numbers;
  }
}
