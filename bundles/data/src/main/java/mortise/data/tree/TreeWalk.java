package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/**
 * Visits or replaces the values in a tree, at any depth. Groups and collections are not values
 * here.
 */
public final class TreeWalk {
  private TreeWalk() {}

  public static void forEachValue(Node group, Consumer<Object> visitor) {
    for (String key : group.keys()) {
      Object value = requireNonNull(group.get(key));
      if (value instanceof Node child) {
        forEachValue(child, visitor);
      } else if (value instanceof ItemList items) {
        for (long id : items.ids()) {
          forEachValue(requireNonNull(items.get(id)), visitor);
        }
      } else {
        visitor.accept(value);
      }
    }
  }

  /** Returns a tree with each value replaced. It shares the parts in which nothing has changed. */
  public static Node replaceValues(Node group, UnaryOperator<Object> replacement) {
    Node result = group;
    for (String key : group.keys()) {
      Object value = requireNonNull(group.get(key));
      if (value instanceof ItemList items) {
        ItemList replaced = items;
        for (long id : items.ids()) {
          replaced =
              replaced.replace(id, replaceValues(requireNonNull(items.get(id)), replacement));
        }
        result = result.with(key, replaced);
      } else {
        result =
            result.with(
                key,
                value instanceof Node child
                    ? replaceValues(child, replacement)
                    : replacement.apply(value));
      }
    }
    return result;
  }
}
