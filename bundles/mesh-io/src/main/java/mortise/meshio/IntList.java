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

  /** Adds the first values of an array. */
  void addAll(int[] more, int count) {
    if (size + count > values.length) {
      values = Arrays.copyOf(values, 2 * size + count);
    }
    System.arraycopy(more, 0, values, size, count);
    size += count;
  }

  /** Returns the array that holds the values now. It may be longer than the list. */
  int[] array() {
    return values;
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

  /** Makes room for a few more values than another list has, which spares growing step by step. */
  void reserveLike(IntList other) {
    values = Arrays.copyOf(values, Math.max(values.length, other.size + other.size / 32));
  }

  /** Releases the unused capacity, unless there is little. */
  void trim() {
    if (values.length - size > size / 8) {
      values = Arrays.copyOf(values, size);
    }
  }

  void copyTo(int[] target, int at) {
    System.arraycopy(values, 0, target, at, size);
  }
}
