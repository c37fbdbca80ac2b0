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
