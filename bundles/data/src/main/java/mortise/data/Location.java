package mortise.data;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** Where a group lies in the {@link Store}'s tree. */
public sealed interface Location {
  /** The group here; null if it lies in an item that is gone. */
  @Nullable Node in(Node root);

  /** The tree with another group here. The location must exist in it. */
  Node put(Node root, Node group);

  default Location member(String name) {
    return new Member(this, name);
  }

  /** The whole tree. */
  record Root() implements Location {
    @Override
    public Node in(Node root) {
      return root;
    }

    @Override
    public Node put(Node root, Node group) {
      return group;
    }
  }

  /** A named group inside another. */
  record Member(Location parent, String name) implements Location {
    @Override
    public @Nullable Node in(Node root) {
      Node owner = parent.in(root);
      return owner == null ? null : owner.child(name);
    }

    @Override
    public Node put(Node root, Node group) {
      Node owner = requireNonNull(parent.in(root));
      return owner.child(name).equals(group) ? root : parent.put(root, owner.with(name, group));
    }
  }

  /** An item of a collection, by its stable id. */
  record Item(Location parent, String collection, long id) implements Location {
    @Override
    public @Nullable Node in(Node root) {
      Node owner = parent.in(root);
      return owner == null ? null : owner.items(collection).get(id);
    }

    @Override
    public Node put(Node root, Node group) {
      Node owner = requireNonNull(parent.in(root));
      return parent.put(root, owner.with(collection, owner.items(collection).replace(id, group)));
    }
  }
}
