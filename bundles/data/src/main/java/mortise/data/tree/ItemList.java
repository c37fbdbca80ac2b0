package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;
import org.pcollections.PVector;
import org.pcollections.TreePVector;

/**
 * The immutable items of a collection. Each item is a group of values, with an id that stays the
 * same when the item moves.
 */
public final class ItemList {
  public static final String NAME = "name";
  public static final ItemList EMPTY =
      new ItemList(TreePVector.empty(), true, IdMap.EMPTY, NameIndex.EMPTY);

  // Ids are never reused, so a cursor on an item whose creation was undone cannot reach a newer
  // item.
  private static final AtomicLong IDS = new AtomicLong();

  private final PVector<Long> order;

  /**
   * Whether the ids are known to be in ascending order, which allows a binary search. They are
   * until an item is moved.
   */
  private final boolean idsAscend;

  private final IdMap items;
  private final NameIndex byName;

  private ItemList(PVector<Long> order, boolean idsAscend, IdMap items, NameIndex byName) {
    this.order = order;
    this.idsAscend = idsAscend;
    this.items = items;
    this.byName = byName;
  }

  public List<Long> ids() {
    return order;
  }

  public @Nullable Node get(long id) {
    return items.get(id);
  }

  /** Returns an item's position, or -1 if the item is not in this list. */
  public int indexOf(long id) {
    if (!idsAscend) {
      return order.indexOf(id);
    }
    int low = 0;
    for (int high = order.size() - 1; low < high; ) {
      int middle = (low + high) >>> 1;
      if (order.get(middle) < id) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return items.get(id) == null ? -1 : low;
  }

  public Set<String> names() {
    return byName.names();
  }

  public Set<Long> named(String name) {
    return byName.named(name);
  }

  /**
   * Returns the wanted name if no item other than {@code own} has it. Otherwise returns the name's
   * stem with the lowest free number, such as Cube.001.
   */
  public String freeName(String wanted, long own, int maxLength) {
    // An item that is renamed may take its own number again.
    Node present = items.get(own);
    NameIndex others =
        present != null
                && present.get(NAME) instanceof String name
                && NameIndex.mayCompete(name, wanted, maxLength)
            ? byName.without(name, own)
            : byName;
    return others.freeName(wanted, maxLength);
  }

  public static long newId() {
    return IDS.incrementAndGet();
  }

  /** Sets aside the ids from the result to the result plus {@code count}, which is excluded. */
  public static long reserveIds(long count) {
    return IDS.getAndAdd(count) + 1;
  }

  /** The ids of the items that only one of two lists has, or that differ, in ascending order. */
  SortedSet<Long> idsThatDiffer(ItemList other) {
    var ids = new TreeSet<Long>();
    items.addIdsThatMayDiffer(other.items, ids);
    ids.removeIf(id -> Objects.equals(get(id), other.get(id)));
    return ids;
  }

  public ItemList move(int from, int to) {
    return new ItemList(order.minus(from).plus(to, order.get(from)), false, items, byName);
  }

  /** The same items in another order. */
  ItemList ordered(List<Long> ids) {
    return new ItemList(TreePVector.from(ids), false, items, byName);
  }

  public ItemList append(long id, Node item) {
    return new ItemList(
        order.plus(id),
        idsAscend && (order.isEmpty() || order.get(order.size() - 1) < id),
        items.plus(id, item),
        reindexed(id, Node.EMPTY, item));
  }

  ItemList replace(long id, Node item) {
    Node old = requireNonNull(items.get(id));
    return old.equals(item)
        ? this
        : new ItemList(order, idsAscend, items.plus(id, item), reindexed(id, old, item));
  }

  ItemList remove(long id) {
    return removeAt(indexOf(id));
  }

  public ItemList removeAt(int index) {
    long id = order.get(index);
    Node old = requireNonNull(items.get(id));
    return new ItemList(
        order.minus(index), idsAscend, items.minus(id), reindexed(id, old, Node.EMPTY));
  }

  private NameIndex reindexed(long id, Node before, Node after) {
    if (Objects.equals(before.get(NAME), after.get(NAME))) {
      return byName;
    }
    NameIndex index = before.get(NAME) instanceof String name ? byName.without(name, id) : byName;
    return after.get(NAME) instanceof String name ? index.with(name, id) : index;
  }
}
