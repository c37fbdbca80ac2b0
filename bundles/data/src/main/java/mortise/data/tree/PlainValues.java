package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Converts between stored trees and the maps and lists that JSON is read into. */
public final class PlainValues {
  private PlainValues() {}

  /** Converts a stored value to maps, lists and scalars. */
  public static Object of(Object stored) {
    if (stored instanceof Node node) {
      var map = new LinkedHashMap<String, Object>();
      // References are left out, because they mean nothing outside their document.
      node.keys().stream()
          .filter(key -> !(node.get(key) instanceof Location))
          .forEach(key -> map.put(key, of(requireNonNull(node.get(key)))));
      return map;
    }
    if (stored instanceof ItemList items) {
      return items.ids().stream().map(id -> of(requireNonNull(items.get(id)))).toList();
    }
    return stored instanceof Location ? "an item" : stored;
  }

  /** Converts a map to a tree. Lists of maps become collections. */
  public static Node toNode(Map<?, ?> map) {
    Node node = Node.EMPTY;
    for (Map.Entry<?, ?> entry : map.entrySet()) {
      node = node.with(entry.getKey().toString(), toStored(entry.getValue()));
    }
    return node;
  }

  private static Object toStored(Object plain) {
    if (plain instanceof List<?> list
        && !list.isEmpty()
        && list.stream().allMatch(Map.class::isInstance)) {
      ItemList items = ItemList.EMPTY;
      for (Object item : list) {
        items = items.append(ItemList.newId(), toNode((Map<?, ?>) item));
      }
      return items;
    }
    return plain instanceof Map<?, ?> map ? toNode(map) : plain;
  }
}
