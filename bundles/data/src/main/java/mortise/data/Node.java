package mortise.data;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/**
 * An immutable group of values, keyed by name. A value is a boolean, number, string, list of those,
 * {@code Bytes}, {@code Node}, {@link ItemList} or the {@link Location} of an item, so data never
 * holds on to an add-on's classes. An edit that changes nothing returns the same instance: identity
 * tells whether a tree changed. Keys that start with {@code $} are the host's.
 */
public final class Node {
  public static final Node EMPTY = new Node(TreePMap.empty());

  private final PMap<String, Object> values;

  private Node(PMap<String, Object> values) {
    this.values = values;
  }

  public @Nullable Object get(String key) {
    return values.get(key);
  }

  /** The group under a key; empty if something else or nothing is there. */
  public Node child(String key) {
    return values.get(key) instanceof Node child ? child : EMPTY;
  }

  ItemList items(String key) {
    return values.get(key) instanceof ItemList items ? items : ItemList.EMPTY;
  }

  public Set<String> keys() {
    return values.keySet();
  }

  public Node with(String key, Object value) {
    return value.equals(values.get(key)) ? this : new Node(values.plus(key, value));
  }

  public Node without(String key) {
    return values.containsKey(key) ? new Node(values.minus(key)) : this;
  }
}
