package mortise.api.scene;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import mortise.api.property.Items;
import mortise.api.property.Values;

/**
 * Removes many items from a collection. Once an item has been moved, a collection has to search for
 * each item that it is to remove, so many are found in one pass instead.
 */
final class ItemRemoval {
  /** Up to this many items, a search for each is quicker than a pass over the collection. */
  private static final int FEW = 16;

  private ItemRemoval() {}

  /** It is an error if one of the items is not in the collection. */
  static void removeAll(Items collection, List<Values> items) {
    Set<Values> remaining = new HashSet<>(items);
    for (int at = collection.size() - 1; at >= 0 && remaining.size() > FEW; at--) {
      if (remaining.remove(collection.get(at))) {
        collection.remove(at);
      }
    }
    remaining.forEach(collection::remove);
  }
}
