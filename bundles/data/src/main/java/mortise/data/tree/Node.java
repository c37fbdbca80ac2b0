package mortise.data.tree;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pcollections.PMap;
import org.pcollections.TreePMap;

/**
 * An immutable group of values, keyed by name. A value is a boolean, a number, a string, a list of
 * such scalars, {@code Bytes}, a {@code Node}, an {@link ItemList} or the {@link Location} of an
 * item. So stored data never keeps an add-on's classes loaded.
 *
 * <p>An edit that changes nothing returns the same instance, so comparing identities shows whether
 * a tree changed. Keys that start with {@code $} are reserved for the host.
 */
public final class Node {
  public static final Node EMPTY = new Node(SmallMap.EMPTY, null);

  private static final int MAX_SMALL_SIZE = 24;

  private final SmallMap smallMap;

  /** Replaces {@link #smallMap} once the node has grown beyond {@link #MAX_SMALL_SIZE} values. */
  private final @Nullable PMap<String, Object> largeMap;

  private Node(SmallMap smallMap, @Nullable PMap<String, Object> largeMap) {
    this.smallMap = smallMap;
    this.largeMap = largeMap;
  }

  public @Nullable Object get(String key) {
    return largeMap == null ? smallMap.get(key) : largeMap.get(key);
  }

  /**
   * Returns the group under a key, or an empty group if the key is absent or holds another kind of
   * value.
   */
  public Node child(String key) {
    return get(key) instanceof Node child ? child : EMPTY;
  }

  public ItemList items(String key) {
    return get(key) instanceof ItemList items ? items : ItemList.EMPTY;
  }

  /** Returns the keys in sorted order. */
  public Set<String> keys() {
    return largeMap == null ? smallMap.keys() : largeMap.keySet();
  }

  public Node with(String key, Object value) {
    if (value.equals(get(key))) {
      return this;
    }
    return largeMap == null && smallMap.size() < MAX_SMALL_SIZE
        ? new Node(smallMap.plus(key, value), null)
        : new Node(SmallMap.EMPTY, asTree().plus(key, value));
  }

  public Node without(String key) {
    if (get(key) == null) {
      return this;
    }
    return largeMap == null
        ? new Node(smallMap.minus(key), null)
        : new Node(smallMap, largeMap.minus(key));
  }

  private PMap<String, Object> asTree() {
    PMap<String, Object> tree = largeMap == null ? TreePMap.empty() : largeMap;
    for (String key : smallMap.keys()) {
      tree = tree.plus(key, smallMap.get(key));
    }
    return tree;
  }
}
