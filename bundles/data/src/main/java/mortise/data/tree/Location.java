package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.util.function.BinaryOperator;
import mortise.api.context.MortiseException;
import org.jspecify.annotations.Nullable;

/**
 * The address of a group in the {@link Store}'s tree.
 *
 * <p>Every read compares locations, so the records implement {@code equals} by hand. The generated
 * method is slow until the JIT has compiled it.
 */
public sealed interface Location {
  /** What is stored in place of a location for a reference that points at nothing. */
  String NO_TARGET = "";

  /**
   * Returns the group at this location of a tree, or null if it is inside an item that no longer
   * exists.
   */
  @Nullable Node groupIn(Node root);

  /**
   * Returns the tree with the group at this location replaced. The location must exist in the tree.
   */
  Node put(Node root, Node group);

  default Location member(String name) {
    return new Member(this, name);
  }

  /**
   * Returns this location without any {@link Versioned} step. Only this form may be stored or
   * compared.
   */
  @SuppressWarnings("ReferenceEquality")
  default Location unversioned() {
    if (this instanceof Member member) {
      Location parent = member.parent().unversioned();
      return parent == member.parent() ? this : new Member(parent, member.name());
    }
    if (this instanceof Item item) {
      Location parent = item.parent().unversioned();
      return parent == item.parent() ? this : new Item(parent, item.collection(), item.id());
    }
    return this instanceof Versioned versioned ? versioned.parent().unversioned() : this;
  }

  default boolean isIn(Location outer) {
    return equals(outer) || (this instanceof Inner inner && inner.parent().isIn(outer));
  }

  /**
   * Returns this group's location in the mirror. The mirror is a second tree, shaped like the
   * document, that holds the document's interface state outside the undo history.
   */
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

  /** Any location other than the root. */
  sealed interface Inner extends Location {
    Location parent();
  }

  /** The whole tree. */
  record Root() implements Location {
    @Override
    public Node groupIn(Node root) {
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
    public @Nullable Node groupIn(Node root) {
      Node owner = parent.groupIn(root);
      return owner == null ? null : owner.child(name);
    }

    @Override
    public Node put(Node root, Node group) {
      Node owner = requireNonNull(parent.groupIn(root));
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
    public @Nullable Node groupIn(Node root) {
      Node owner = parent.groupIn(root);
      return owner == null ? null : owner.items(collection).get(id);
    }

    @Override
    public Node put(Node root, Node group) {
      Node owner = requireNonNull(parent.groupIn(root));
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
   * A view of a group that migrates old data to the current version. The stored data stays as it is
   * until the group is written. So reading makes no undo step, and undoing past an add-on's update
   * needs no special handling.
   *
   * <p>Data from a newer version of the add-on reads as if nothing were set, and cannot be changed.
   *
   * @param upgrade takes the root of the tree and the old group, and returns the migrated group.
   *     For newer data it returns an empty group.
   */
  record Versioned(Location parent, int version, BinaryOperator<Node> upgrade) implements Inner {
    public static final String KEY = "$version";

    public static int of(Node group) {
      return group.get(KEY) instanceof Integer stored ? Math.max(1, stored) : 1;
    }

    @Override
    public @Nullable Node groupIn(Node root) {
      Node group = parent.groupIn(root);
      return group == null || group.keys().isEmpty() || of(group) == version
          ? group
          : upgrade.apply(root, group);
    }

    @Override
    public Node put(Node root, Node group) {
      if (group.equals(groupIn(root))) {
        return root;
      }
      if (of(requireNonNull(parent.groupIn(root))) > version) {
        throw new MortiseException(
            "This data is from a newer version of its add-on, so it cannot be changed. Update the add-on.");
      }
      return parent.put(root, version > 1 ? group.with(KEY, version) : group);
    }
  }
}
