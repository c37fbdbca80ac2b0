package mortise.data.tree;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map from item ids to the items' values. It is a trie that uses five bits of the id
 * at each level, the lowest first. Ids come from a counter, so they spread evenly without hashing,
 * and a million items need four levels.
 */
final class IdMap {
  static final IdMap EMPTY = new IdMap(0, new Object[0]);

  private static final int BITS = 5;

  private record Leaf(long id, Node item) {}

  /** Has a bit set for each of the 32 possible branches that exists. */
  private final int branchBits;

  /** Holds a {@link Leaf} or an {@link IdMap} for each bit that is set in {@link #branchBits}. */
  private final Object[] branches;

  private IdMap(int branchBits, Object[] branches) {
    this.branchBits = branchBits;
    this.branches = branches;
  }

  @Nullable Node get(long id) {
    Object at = this;
    for (long rest = id; at instanceof IdMap level; rest >>>= BITS) {
      int bit = bitOf(rest);
      if ((level.branchBits & bit) == 0) {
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
    return get(id) == null ? this : withoutExisting(id);
  }

  /**
   * Adds to a set the id of every item that may differ in another map. Branches that both maps
   * share are skipped, so the time follows the size of the difference.
   */
  void addIdsThatMayDiffer(IdMap other, Set<Long> ids) {
    for (int rest = branchBits | other.branchBits; rest != 0; rest &= rest - 1) {
      Object own = branchAt(Integer.lowestOneBit(rest));
      Object others = other.branchAt(Integer.lowestOneBit(rest));
      if (own.equals(others)) {
        continue;
      }
      if (own instanceof Leaf leaf) {
        ids.add(leaf.id());
      }
      if (others instanceof Leaf leaf) {
        ids.add(leaf.id());
      }
      (own instanceof IdMap inner ? inner : EMPTY)
          .addIdsThatMayDiffer(others instanceof IdMap inner ? inner : EMPTY, ids);
    }
  }

  private Object branchAt(int bit) {
    return (branchBits & bit) == 0 ? EMPTY : branches[positionOf(bit)];
  }

  private IdMap plus(Leaf leaf, int shift) {
    int bit = bitOf(leaf.id() >>> shift);
    int at = positionOf(bit);
    if ((branchBits & bit) == 0) {
      Object[] more = Arrays.copyOf(branches, branches.length + 1);
      System.arraycopy(branches, at, more, at + 1, branches.length - at);
      more[at] = leaf;
      return new IdMap(branchBits | bit, more);
    }
    if (branches[at] instanceof Leaf old) {
      return with(
          at,
          old.id() == leaf.id() ? leaf : EMPTY.plus(old, shift + BITS).plus(leaf, shift + BITS));
    }
    return with(at, ((IdMap) branches[at]).plus(leaf, shift + BITS));
  }

  private IdMap withoutExisting(long rest) {
    int bit = bitOf(rest);
    int at = positionOf(bit);
    IdMap left = branches[at] instanceof IdMap inner ? inner.withoutExisting(rest >>> BITS) : EMPTY;
    if (left.branchBits != 0) {
      return with(at, left);
    }
    Object[] fewer = Arrays.copyOf(branches, branches.length - 1);
    System.arraycopy(branches, at + 1, fewer, at, fewer.length - at);
    return new IdMap(branchBits & ~bit, fewer);
  }

  private IdMap with(int at, Object branch) {
    Object[] copy = Arrays.copyOf(branches, branches.length);
    copy[at] = branch;
    return new IdMap(branchBits, copy);
  }

  private int positionOf(int bit) {
    return Integer.bitCount(branchBits & (bit - 1));
  }

  private static int bitOf(long rest) {
    return 1 << (int) (rest & ((1 << BITS) - 1));
  }
}
