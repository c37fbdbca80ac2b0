package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Where a group lies in the {@link Store}'s tree. Each read compares locations, so they spell out
 * their equality: the generated one is slow until it has been compiled.
 */
public sealed interface Location {
  /** What is stored in place of a location for a reference that points at nothing. */
  String NO_TARGET = "";

  /** The group here; null if it lies in an item that is gone. */
  @Nullable Node in(Node root);

  /** The tree with another group here. The location must exist in it. */
  Node put(Node root, Node group);

  default Location member(String name) {
    return new Member(this, name);
  }

  /** The same place with no {@link Versioned} on the way. Only this form is stored or compared. */
  @SuppressWarnings("ReferenceEquality")
  default Location plain() {
    if (this instanceof Member member) {
      Location parent = member.parent().plain();
      return parent == member.parent() ? this : new Member(parent, member.name());
    }
    if (this instanceof Item item) {
      Location parent = item.parent().plain();
      return parent == item.parent() ? this : new Item(parent, item.collection(), item.id());
    }
    return this instanceof Versioned versioned ? versioned.parent().plain() : this;
  }

  default boolean isIn(Location outer) {
    return equals(outer) || (this instanceof Inner inner && inner.parent().isIn(outer));
  }

  /** Where the interface state of this group's members lies, in a tree of the same shape. */
  default Location mirror() {
    if (this instanceof Member member) {
      return member.parent().mirror().member(member.name());
    }
    if (this instanceof Item item) {
      return item.parent().mirror().member(item.collection()).member(Long.toString(item.id()));
    }
    return this instanceof Versioned versioned
        ? versioned.parent().mirror()
        : Store.INTERFACE.member("mirror");
  }

  /** Any place but the root. */
  sealed interface Inner extends Location {
    Location parent();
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

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Root;
    }

    @Override
    public int hashCode() {
      return 0;
    }
  }

  /** A named group inside another. */
  record Member(Location parent, String name) implements Inner {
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

    @Override
    public boolean equals(@Nullable Object other) {
      return this == other
          || (other instanceof Member member
              && name.equals(member.name)
              && parent.equals(member.parent));
    }

    @Override
    public int hashCode() {
      return 31 * parent.hashCode() + name.hashCode();
    }
  }

  /** An item of a collection, by its stable id. */
  record Item(Location parent, String collection, long id) implements Inner {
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

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Item item
          && id == item.id
          && collection.equals(item.collection)
          && parent.equals(item.parent);
    }

    @Override
    public int hashCode() {
      return Long.hashCode(id);
    }
  }

  /**
   * A group seen in its present version. Old data stays as it is until the group is written, so
   * reading makes no undo step, and undoing past an update needs no care.
   *
   * @param upgrade takes the root and the old group
   */
  record Versioned(Location parent, int version, BinaryOperator<Node> upgrade) implements Inner {
    public static final String KEY = "$version";

    public static int of(Node group) {
      return group.get(KEY) instanceof Integer stored ? stored : 1;
    }

    @Override
    public @Nullable Node in(Node root) {
      Node group = parent.in(root);
      return group == null || group.keys().isEmpty() || of(group) >= version
          ? group
          : upgrade.apply(root, group);
    }

    @Override
    public Node put(Node root, Node group) {
      return group.equals(in(root))
          ? root
          : parent.put(root, group.with(KEY, Math.max(version, of(group))));
    }
  }
}
