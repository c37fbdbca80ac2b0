package mortise.meshio;

import java.util.Arrays;

/** A growable list of {@code int} values, which avoids boxing. */
final class IntList {
  private int[] values = new int[16];
  private int size;

  int size() {
    return size;
  }

  int get(int at) {
    return values[at];
  }

  void set(int at, int value) {
    values[at] = value;
  }

  void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, 2 * size + 1);
    }
    values[size++] = value;
  }

  /** Adds a value until the list has a size. */
  void padTo(int wanted, int value) {
    while (size < wanted) {
      add(value);
    }
  }

  /** Drops the values after a size. */
  void cutTo(int wanted) {
    size = Math.min(size, wanted);
  }

  void addFloat(double value) {
    add(Float.floatToRawIntBits((float) value));
  }

  float getFloat(int at) {
    return Float.intBitsToFloat(values[at]);
  }

  /** Releases the unused capacity. */
  void trim() {
    values = toArray();
  }

  void copyTo(int[] target, int at) {
    System.arraycopy(values, 0, target, at, size);
  }

  int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
