package mortise.api.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/**
 * A list of numbers that grows by adding blocks, so that the data of a large mesh is copied only
 * once. To add numbers, call {@link #roomFor}, write them to {@link #block}, and call {@link
 * #keep}.
 *
 * @param <A> the type of the arrays, such as {@code int[]}
 */
final class ArrayBlocks<A> {
  private static final int SMALLEST_BLOCK = 32;
  private static final int LARGEST_BLOCK = 1 << 16;

  private record Filled(Object block, int length) {}

  /** The block that takes the next numbers. */
  A block;

  /** How many numbers all blocks hold. */
  int size;

  private final IntFunction<A> newArray;
  private final List<Filled> filled = new ArrayList<>();
  private int capacity = SMALLEST_BLOCK;
  private int used;

  ArrayBlocks(IntFunction<A> newArray) {
    this.newArray = newArray;
    this.block = newArray.apply(capacity);
  }

  /** Makes sure that {@link #block} has room for some numbers, and returns where they go. */
  int roomFor(int count) {
    if (capacity - used < count) {
      beginBlock(Math.max(count, Math.min(LARGEST_BLOCK, size)));
    }
    return used;
  }

  /** Makes the numbers that were just written a part of the list. */
  void keep(int count) {
    used += count;
    size += count;
  }

  A toArray() {
    A all = newArray.apply(size);
    int at = 0;
    for (Filled earlier : filled) {
      System.arraycopy(earlier.block(), 0, all, at, earlier.length());
      at += earlier.length();
    }
    System.arraycopy(block, 0, all, at, used);
    return all;
  }

  private void beginBlock(int length) {
    filled.add(new Filled(block, used));
    block = newArray.apply(length);
    capacity = length;
    used = 0;
  }
}
