package mortise.api.property;

import java.util.Optional;
import org.osgi.annotation.versioning.ProviderType;

/** A cursor on a collection of groups. An item's {@link Values} follows it when rows move. */
@ProviderType
public interface Items extends Iterable<Values> {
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

  /** Removes an item of this collection. */
  void remove(Values item);
}
