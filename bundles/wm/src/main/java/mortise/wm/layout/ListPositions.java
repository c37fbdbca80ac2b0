package mortise.wm.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.stream.IntStream;

/** Maps the rows of a list to the items of its collection, and back, in constant time. */
final class ListPositions {
  private final int size;

  /**
   * The item in each row. Both arrays are empty if every item is in the row of its own position.
   */
  private final int[] items;

  /** The row of each item, or -1 for an item that is not listed. */
  private final int[] rows;

  private final boolean inCollectionOrder;

  private ListPositions(int size, int[] items, int[] rows) {
    this.size = size;
    this.items = items;
    this.rows = rows;
    this.inCollectionOrder =
        IntStream.range(1, items.length).allMatch(row -> items[row - 1] < items[row]);
  }

  /** Lists all items in the collection's order. This takes constant time and space. */
  static ListPositions all(int size) {
    return new ListPositions(size, new int[0], new int[0]);
  }

  /** Lists the items at the given positions, out of a collection of {@code count} items. */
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

  /**
   * Returns the row of the item at a position; -1 if the item is not listed or the position is -1.
   */
  int rowOf(int item) {
    return item < 0 || rows.length == 0 ? item : rows[item];
  }

  /** Returns the positions of the items from one row to another, written like {@code 3-17,20}. */
  String rangesOf(int firstRow, int lastRow) {
    var ranges = new StringJoiner(",");
    int start = firstRow;
    while (start <= lastRow) {
      int end = items.length == 0 ? lastRow : start;
      while (end < lastRow && items[end + 1] == items[end] + 1) {
        end++;
      }
      ranges.add(itemAt(start) + (end > start ? "-" + itemAt(end) : ""));
      start = end + 1;
    }
    return ranges.toString();
  }

  boolean isInCollectionOrder() {
    return inCollectionOrder;
  }
}
