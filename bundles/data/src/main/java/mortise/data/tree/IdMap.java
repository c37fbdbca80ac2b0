package mortise.data.tree;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from items' ids to their groups: a trie that takes five bits of the id at each
 * level, the lowest first. Ids are counted up, so they spread evenly with no hashing, and a million
 * items are four steps deep.
 */
final class IdMap {
  static final IdMap EMPTY = new IdMap(0, new Object[0]);

  private static final int BITS = 5;

  private record Leaf(long id, Node item) {}

  /** Which of the 32 branches exist. */
  private final int present;

  /** A {@link Leaf} or an {@link IdMap} for each of those. */
  private final Object[] branches;

  private IdMap(int present, Object[] branches) {
    this.present = present;
    this.branches = branches;
  }

  @Nullable Node get(long id) {
    Object at = this;
    for (long rest = id; at instanceof IdMap level; rest >>>= BITS) {
      int bit = bitOf(rest);
      if ((level.present & bit) == 0) {
        return null;
      }
      at = level.branches[level.positionOf(bit)];
    }
    return at instanceof Leaf leaf && leaf.id() == id ? leaf.item() : null;
  }

  IdMap plus(long id, Node item) {
    return plus(new Leaf(id, item), 0);
  }

  IdMap minus(long id) {
    return get(id) == null ? this : withoutPresent(id);
  }

  private IdMap plus(Leaf leaf, int shift) {
    int bit = bitOf(leaf.id() >>> shift);
    int at = positionOf(bit);
    if ((present & bit) == 0) {
      Object[] more = Arrays.copyOf(branches, branches.length + 1);
      System.arraycopy(branches, at, more, at + 1, branches.length - at);
      more[at] = leaf;
      return new IdMap(present | bit, more);
    }
    if (branches[at] instanceof Leaf old) {
      return with(
          at,
          old.id() == leaf.id() ? leaf : EMPTY.plus(old, shift + BITS).plus(leaf, shift + BITS));
    }
    return with(at, ((IdMap) branches[at]).plus(leaf, shift + BITS));
  }

  private IdMap withoutPresent(long rest) {
    int bit = bitOf(rest);
    int at = positionOf(bit);
    IdMap left = branches[at] instanceof IdMap inner ? inner.withoutPresent(rest >>> BITS) : EMPTY;
    if (left.present != 0) {
      return with(at, left);
    }
    Object[] fewer = Arrays.copyOf(branches, branches.length - 1);
    System.arraycopy(branches, at + 1, fewer, at, fewer.length - at);
    return new IdMap(present & ~bit, fewer);
  }

  private IdMap with(int at, Object branch) {
    Object[] copy = Arrays.copyOf(branches, branches.length);
    copy[at] = branch;
    return new IdMap(present, copy);
  }

  private int positionOf(int bit) {
    return Integer.bitCount(present & (bit - 1));
  }

  private static int bitOf(long rest) {
    return 1 << (int) (rest & ((1 << BITS) - 1));
  }
}
