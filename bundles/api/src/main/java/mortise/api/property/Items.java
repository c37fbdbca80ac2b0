package mortise.api.property;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A cursor on a collection of groups. An item's {@link Values} follows it when rows move. A
 * position out of range is an error.
 */
@ProviderType
public interface Items extends Iterable<Values> {
  /**
   * Something that stays equal until the collection or any item changes; see {@link Values#stamp}.
   */
  Object stamp();

  /** The number of items. */
  int size();

  /** The item at a position, counted from 0. */
  Values get(int index);

  /** Like {@link #find}, but a name that no item has is an error that offers the nearest one. */
  Values get(String name);

  /** The item whose string property {@code name} has this value; the oldest if several do. */
  Optional<Values> find(String name);

  /** Appends an item with default values. */
  Values add();

  /** Appends a copy of an item of this collection, with all that add-ons keep on it. */
  Values addCopy(Values item);

  /** The position of an item; -1 if it is not in this collection. */
  int indexOf(Values item);

  /** Removes an item of this collection. */
  void remove(Values item);

  /** Removes the item at a position. */
  void remove(int index);

  /** Takes an item out and puts it back so that it is at another position. */
  void move(int from, int to);

  /** Removes all items. */
  void clear();
}
