package mortise.data.document;

import static java.util.Objects.requireNonNull;

import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import mortise.api.property.GroupType;
import mortise.data.tree.ItemList;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.data.tree.TreeWalk;

/** A document, and the mirror that holds its interface state. */
public record DocumentContents(Node document, Node mirror) {
  public static final DocumentContents EMPTY = new DocumentContents(Node.EMPTY, Node.EMPTY);

  /** Pairs a version of the document with the store's current interface state. */
  public static DocumentContents of(Store store, Node document) {
    return new DocumentContents(document, store.get(Store.DOCUMENT.mirror()));
  }

  /**
   * Visits every group that holds anything, with its key in the form of {@link DataOwner#groups}. A
   * group with interface state is visited a second time for that state.
   */
  public void forEachGroup(BiConsumer<String, Node> visitor) {
    forEachGroup(document, GroupType.DOCUMENT, visitor);
    forEachGroup(mirror, GroupType.DOCUMENT, visitor);
  }

  void forEachValue(Consumer<Object> visitor) {
    TreeWalk.forEachValue(document, visitor);
    TreeWalk.forEachValue(mirror, visitor);
  }

  DocumentContents replaceValues(UnaryOperator<Object> replacement) {
    return new DocumentContents(
        TreeWalk.replaceValues(document, replacement), TreeWalk.replaceValues(mirror, replacement));
  }

  /** Whether a key of the mirror stands for an item. */
  static boolean isItemKey(String key) {
    return !key.isEmpty() && Character.isDigit(key.charAt(0));
  }

  private static void forEachGroup(Node group, String name, BiConsumer<String, Node> visitor) {
    for (String key : group.keys()) {
      if (group.get(key) instanceof Node inner && !inner.keys().isEmpty()) {
        if (!isItemKey(key)) {
          visitor.accept(name + "." + key, inner);
        }
        forEachGroup(inner, isItemKey(key) ? DataOwner.ITEM : key, visitor);
      } else if (group.get(key) instanceof ItemList items) {
        for (long id : items.ids()) {
          forEachGroup(requireNonNull(items.get(id)), DataOwner.ITEM, visitor);
        }
      }
    }
  }
}
