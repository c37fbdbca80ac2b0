package mortise.data;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pcollections.HashTreePMap;
import org.pcollections.PMap;
import org.pcollections.PVector;
import org.pcollections.TreePSet;
import org.pcollections.TreePVector;

/** An immutable list of groups, each with an id that stays the same when rows move. */
final class ItemList {
  static final String NAME = "name";
  static final ItemList EMPTY =
      new ItemList(TreePVector.empty(), HashTreePMap.empty(), HashTreePMap.empty());

  // Never rewound, so a cursor on an undone item cannot come to mean a later one.
  private static final AtomicLong IDS = new AtomicLong();
  private static final Pattern NUMBERED = Pattern.compile("\\.[0-9]{3,}\\z");

  private final PVector<Long> order;
  private final PMap<Long, Node> items;
  private final PMap<String, TreePSet<Long>> byName;

  private ItemList(
      PVector<Long> order, PMap<Long, Node> items, PMap<String, TreePSet<Long>> byName) {
    this.order = order;
    this.items = items;
    this.byName = byName;
  }

  List<Long> ids() {
    return order;
  }

  @Nullable Node get(long id) {
    return items.get(id);
  }

  Set<String> names() {
    return byName.keySet();
  }

  Set<Long> named(String name) {
    return byName.getOrDefault(name, TreePSet.empty());
  }

  /**
   * The wanted name if no item but {@code own} has it, else its stem with the lowest free number.
   */
  String freeName(String wanted, long own, int maxLength) {
    String stem = NUMBERED.matcher(wanted).replaceFirst("");
    String name = wanted;
    for (int number = 1; !Set.of(own).containsAll(named(name)); number++) {
      String digits = Integer.toString(number);
      String suffix = "." + "0".repeat(Math.max(0, 3 - digits.length())) + digits;
      name = Conversion.cut(stem, Math.max(0, maxLength - suffix.length())) + suffix;
    }
    return name;
  }

  static long newId() {
    return IDS.incrementAndGet();
  }

  ItemList move(int from, int to) {
    return new ItemList(order.minus(from).plus(to, order.get(from)), items, byName);
  }

  /** The same items in another order. */
  ItemList ordered(List<Long> ids) {
    return new ItemList(TreePVector.from(ids), items, byName);
  }

  ItemList append(long id, Node item) {
    return new ItemList(order.plus(id), items.plus(id, item), reindexed(id, Node.EMPTY, item));
  }

  ItemList replace(long id, Node item) {
    Node old = requireNonNull(items.get(id));
    return old.equals(item)
        ? this
        : new ItemList(order, items.plus(id, item), reindexed(id, old, item));
  }

  ItemList remove(long id) {
    Node old = requireNonNull(items.get(id));
    return new ItemList(
        order.minus(order.indexOf(id)), items.minus(id), reindexed(id, old, Node.EMPTY));
  }

  private PMap<String, TreePSet<Long>> reindexed(long id, Node before, Node after) {
    PMap<String, TreePSet<Long>> index = byName;
    if (before.get(NAME) instanceof String name) {
      TreePSet<Long> others = requireNonNull(index.get(name)).minus(id);
      index = others.isEmpty() ? index.minus(name) : index.plus(name, others);
    }
    if (after.get(NAME) instanceof String name) {
      index = index.plus(name, index.getOrDefault(name, TreePSet.empty()).plus(id));
    }
    return index;
  }
}
