package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Queue;
import java.util.Set;
import java.util.function.Function;

/**
 * Gives a tree that was read from a file the item ids of the tree that the host holds. Files have
 * no ids, and without them two versions of a collection could not be merged.
 */
public final class ItemMatching {
  private ItemMatching() {}

  /**
   * Returns the content of {@code read}, with the ids of {@code known} and sharing all that is
   * equal.
   */
  public static Node align(Node known, Node read) {
    Node aligned = known;
    for (String key : known.keys()) {
      // References are never in such a file.
      if (read.get(key) == null && !(known.get(key) instanceof Location)) {
        aligned = aligned.without(key);
      }
    }
    for (String key : read.keys()) {
      Object value = requireNonNull(read.get(key));
      if (value instanceof Node group) {
        value = align(known.child(key), group);
      } else if (known.get(key) instanceof ItemList items
          && (value instanceof ItemList || value.equals(List.of()))) {
        value = align(items, read.items(key));
      }
      aligned = aligned.with(key, value);
    }
    return aligned;
  }

  /**
   * Matches equal items first, then items with the same name, and the rest by order if they are as
   * many.
   */
  private static ItemList align(ItemList known, ItemList read) {
    var matches = new HashMap<Long, Long>();
    match(known, read, matches, PlainValues::of);
    match(known, read, matches, item -> Objects.requireNonNullElse(item.get(ItemList.NAME), item));
    if (known.ids().size() == read.ids().size()) {
      match(known, read, matches, item -> true);
    }
    ItemList aligned = ItemList.EMPTY;
    for (long readId : read.ids()) {
      long id = matches.getOrDefault(readId, readId);
      aligned =
          aligned.append(
              id,
              align(
                  Objects.requireNonNullElse(known.get(id), Node.EMPTY),
                  requireNonNull(read.get(readId))));
    }
    return aligned.ids().equals(known.ids()) && aligned.idsThatDiffer(known).isEmpty()
        ? known
        : aligned;
  }

  private static void match(
      ItemList known, ItemList read, Map<Long, Long> matches, Function<Node, Object> keyOf) {
    Set<Long> taken = Set.copyOf(matches.values());
    var free = new HashMap<Object, Queue<Long>>();
    for (long id : known.ids()) {
      if (!taken.contains(id)) {
        free.computeIfAbsent(keyOf.apply(requireNonNull(known.get(id))), key -> new ArrayDeque<>())
            .add(id);
      }
    }
    for (long id : read.ids()) {
      Queue<Long> candidates =
          matches.containsKey(id) ? null : free.get(keyOf.apply(requireNonNull(read.get(id))));
      if (candidates != null && !candidates.isEmpty()) {
        matches.put(id, candidates.remove());
      }
    }
  }
}
