package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;

/**
 * One edit of a document, given as the versions before and after it. The edit can be merged into
 * another version of the document.
 */
public record Change(Node before, Node after) {
  public boolean isEmpty() {
    return before.equals(after);
  }

  /** Merges this edit into the target. Where both changed the same value, this edit wins. */
  public Node applyTo(Node target) {
    if (isEmpty() || target.equals(before)) {
      return isEmpty() ? target : after;
    }
    Node merged = target;
    for (String key : before.keys()) {
      merged = after.get(key) == null ? merged.without(key) : merged;
    }
    for (String key : after.keys()) {
      Object value = requireNonNull(after.get(key));
      if (!value.equals(before.get(key))) {
        merged =
            merged.with(
                key,
                value instanceof Node group
                    ? new Change(before.child(key), group).applyTo(target.child(key))
                    : value instanceof ItemList items
                        ? merge(before.items(key), items, target.items(key))
                        : value);
      }
    }
    return merged;
  }

  /** Like {@link #applyTo}, for a target that was read from a file and so has other item ids. */
  public Node applyToSaved(Node target) {
    return applyTo(ItemMatching.align(before, target));
  }

  private static ItemList merge(ItemList old, ItemList edited, ItemList target) {
    if (target.equals(old)) {
      return edited;
    }
    ItemList merged = target;
    for (long id : old.ids()) {
      merged = edited.get(id) == null && merged.get(id) != null ? merged.remove(id) : merged;
    }
    for (long id : edited.ids()) {
      Node was = old.get(id);
      Node now = requireNonNull(edited.get(id));
      Node there = merged.get(id);
      if (there != null) {
        merged = merged.replace(id, new Change(was == null ? Node.EMPTY : was, now).applyTo(there));
      } else if (was == null) {
        merged = merged.append(id, now);
      }
    }
    return old.ids().equals(edited.ids()) ? merged : inOrderOf(edited, merged);
  }

  /**
   * Sorts the merged items into the edited list's order. Items that only the target has come last.
   */
  private static ItemList inOrderOf(ItemList edited, ItemList merged) {
    return merged.ordered(
        Stream.concat(
                edited.ids().stream().filter(id -> merged.get(id) != null),
                merged.ids().stream().filter(id -> edited.get(id) == null))
            .toList());
  }
}
