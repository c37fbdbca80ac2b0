package mortise.meshio;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import mortise.api.scene.Mesh;
import mortise.api.scene.MeshAttribute;

/**
 * The texture coordinates or the normals of a whole OBJ file. It collects the values of one
 * object's corners at a time.
 */
final class ObjAttribute {
  private final Function<ObjSection, ObjCornerValues> part;
  private final MeshAttribute attribute;
  private final int[] numbers;
  private float[] values = new float[0];
  private boolean missesValues;

  ObjAttribute(
      MeshAttribute attribute,
      List<ObjSection> sections,
      Function<ObjSection, ObjCornerValues> part) {
    this.part = part;
    this.attribute = attribute;
    this.numbers =
        new int[sections.stream().mapToInt(section -> part.apply(section).numbers.size()).sum()];
    int at = 0;
    for (ObjSection section : sections) {
      ObjCornerValues own = part.apply(section);
      own.resolve(at / attribute.size());
      own.numbers.copyTo(numbers, at);
      at += own.numbers.size();
    }
  }

  /** Whether a corner has named a value that is not in the file, or that is no number. */
  boolean missesValues() {
    return missesValues;
  }

  /**
   * Copies the values of a face's corners, from their position in a section to that in the mesh.
   */
  void addFace(ObjSection section, int first, int count, int firstInMesh) {
    ObjCornerValues own = part.apply(section);
    int size = attribute.size();
    for (int corner = 0; corner < count && !own.isUnused(); corner++) {
      int index = own.indexAt(first + corner);
      missesValues |= index >= numbers.length / size;
      if (index != ObjCornerValues.NONE && index < numbers.length / size) {
        copy(index * size, (firstInMesh + corner) * size);
      }
    }
  }

  /** Gives a mesh the values that were collected, if there are any, and starts again. */
  Mesh addTo(Mesh mesh, int corners) {
    float[] collected = values;
    values = new float[0];
    return collected.length == 0
        ? mesh
        : mesh.with(attribute, Arrays.copyOf(collected, corners * attribute.size()));
  }

  private void copy(int from, int to) {
    if (values.length < to + attribute.size()) {
      values = Arrays.copyOf(values, 2 * (to + attribute.size()));
    }
    for (int at = 0; at < attribute.size(); at++) {
      float number = Float.intBitsToFloat(numbers[from + at]);
      missesValues |= Float.isNaN(number);
      values[to + at] = Float.isNaN(number) ? 0 : number;
    }
  }
}
