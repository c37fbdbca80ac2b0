package mortise.data.tree;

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
  public static final Node EMPTY = new Node(SmallMap.EMPTY, null);

  private static final int FEW = 24;

  private final SmallMap few;

  /** Takes the place of {@link #few} once there have been more values than {@link #FEW}. */
  private final @Nullable PMap<String, Object> many;

  private Node(SmallMap few, @Nullable PMap<String, Object> many) {
    this.few = few;
    this.many = many;
  }

  public @Nullable Object get(String key) {
    return many == null ? few.get(key) : many.get(key);
  }

  /** The group under a key; empty if something else or nothing is there. */
  public Node child(String key) {
    return get(key) instanceof Node child ? child : EMPTY;
  }

  public ItemList items(String key) {
    return get(key) instanceof ItemList items ? items : ItemList.EMPTY;
  }

  /** In sorted order. */
  public Set<String> keys() {
    return many == null ? few.keys() : many.keySet();
  }

  public Node with(String key, Object value) {
    if (value.equals(get(key))) {
      return this;
    }
    return many == null && few.size() < FEW
        ? new Node(few.plus(key, value), null)
        : new Node(SmallMap.EMPTY, asTree().plus(key, value));
  }

  public Node without(String key) {
    if (get(key) == null) {
      return this;
    }
    return many == null ? new Node(few.minus(key), null) : new Node(few, many.minus(key));
  }

  private PMap<String, Object> asTree() {
    PMap<String, Object> tree = many == null ? TreePMap.empty() : many;
    for (String key : few.keys()) {
      tree = tree.plus(key, few.get(key));
    }
    return tree;
  }
}
