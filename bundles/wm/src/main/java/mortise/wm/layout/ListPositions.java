package mortise.wm.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;

/** Which item each row of a list shows. No question costs more with more rows. */
final class ListPositions {
  private final int size;

  /** Each row's item, and each item's row or -1. Both are empty if these are the same. */
  private final int[] items;

  private final int[] rows;
  private final boolean rising;

  private ListPositions(int size, int[] items, int[] rows) {
    this.size = size;
    this.items = items;
    this.rows = rows;
    this.rising = IntStream.range(1, items.length).allMatch(row -> items[row - 1] < items[row]);
  }

  /** All the items in their order, in no time or space however many they are. */
  static ListPositions all(int size) {
    return new ListPositions(size, new int[0], new int[0]);
  }

  /** Some of a number of items. */
  static ListPositions of(List<Integer> listed, int count) {
    int[] items = listed.stream().mapToInt(Integer::intValue).toArray();
    int[] rows = new int[count];
    Arrays.fill(rows, -1);
    for (int row = 0; row < items.length; row++) {
      rows[items[row]] = row;
    }
    return new ListPositions(items.length, items, rows);
  }

  int size() {
    return size;
  }

  int itemAt(int row) {
    return items.length == 0 ? Objects.checkIndex(row, size) : items[row];
  }

  /** The row of the item at a position; -1 if it has none, or the position is -1. */
  int rowOf(int item) {
    return item < 0 || rows.length == 0 ? item : rows[item];
  }

  /** Whether the rows are in the order of the collection. */
  boolean isRising() {
    return rising;
  }
}
