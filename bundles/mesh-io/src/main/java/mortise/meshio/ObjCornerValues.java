package mortise.meshio;

import mortise.api.scene.MeshAttribute;

/**
 * The texture coordinates or the normals of one section of an OBJ file, and which of them each
 * corner has.
 */
final class ObjCornerValues {
  /** The index of a corner that names no value. */
  static final int NONE = -1;

  /** The index of a corner that names a value before the file's first. */
  private static final int MISSING = Integer.MAX_VALUE;

  private final MeshAttribute attribute;

  /** The numbers of the values, as floats. A word that is no number is NaN. */
  final IntList numbers = new IntList();

  /**
   * For each corner up to the last that names a value, its index. After {@link #resolve}, it counts
   * the values of the whole file.
   */
  private final IntList indices = new IntList();

  /** The corners with negative numbers, which count back from the latest value. */
  private final IntList relative = new IntList();

  ObjCornerValues(MeshAttribute attribute) {
    this.attribute = attribute;
  }

  int count() {
    return numbers.size() / attribute.size();
  }

  /** Reads a {@code vt} or {@code vn} line. A number that is left out is 0. */
  void readValue(MeshTokenizer tokens) {
    for (int part = 0; part < attribute.size(); part++) {
      numbers.addFloat(tokens.hasWord() ? tokens.numberOrNaN() : 0);
    }
  }

  /** Notes the number that a corner names, which is 0 if it names none. */
  void set(int corner, int number) {
    if (number != 0) {
      indices.padTo(corner, NONE);
      indices.add(number > 0 ? number - 1 : count() + number);
      if (number < 0) {
        relative.add(corner);
      }
    }
  }

  /** Forgets the corners from a position on. */
  void cutTo(int corners) {
    indices.cutTo(corners);
    while (relative.size() > 0 && relative.get(relative.size() - 1) >= corners) {
      relative.cutTo(relative.size() - 1);
    }
  }

  void resolve(int valuesBefore) {
    for (int at = 0; at < relative.size(); at++) {
      int index = valuesBefore + indices.get(relative.get(at));
      indices.set(relative.get(at), index < 0 ? MISSING : index);
    }
  }

  /** Whether no corner names a value. */
  boolean isUnused() {
    return indices.size() == 0;
  }

  int indexAt(int corner) {
    return corner < indices.size() ? indices.get(corner) : NONE;
  }
}
