package mortise.api.property;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A cursor on a collection, which is a list of groups called items. The {@link Values} of an item
 * keeps referring to that item when items are moved. The rules of {@link Values} on threads and on
 * read-only data apply here too. A position that is out of range throws a {@link
 * mortise.api.context.MortiseException}.
 */
@ProviderType
public interface Items extends Iterable<Values> {
  /**
   * Returns an object that stays equal until the collection or any of its items changes. See {@link
   * Values#stamp}.
   */
  Object stamp();

  /** Returns the number of items. */
  int size();

  /** Returns the item at a position, counted from 0. */
  Values get(int index);

  /**
   * Returns the item with this name, as {@link #find} does. If no item has the name, this throws an
   * exception whose message suggests the nearest name.
   */
  Values get(String name);

  /**
   * Returns the item whose string property {@code name} has this value, or an empty optional if
   * there is none. If several items have the name, this returns the oldest.
   */
  Optional<Values> find(String name);

  /** Appends an item with default values, and returns it. */
  Values add();

  /**
   * Appends a copy of an item of this collection, and returns the copy. The groups that add-ons
   * have attached to the item are copied too.
   */
  Values addCopy(Values item);

  /** Returns the position of an item, or -1 if the item is not in this collection. */
  int indexOf(Values item);

  /** Removes an item. It is an error if the item is not in this collection. */
  void remove(Values item);

  /** Removes the item at a position. */
  void remove(int index);

  /** Moves the item at position {@code from} so that it ends up at position {@code to}. */
  void move(int from, int to);

  /** Removes all items. */
  void clear();
}
