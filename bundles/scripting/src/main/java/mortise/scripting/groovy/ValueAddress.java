package mortise.scripting.groovy;

import java.util.Optional;
import mortise.data.json.Json;
import mortise.data.tree.Location;

/**
 * Where a value is stored. An address that starts from an item stays valid when the item is moved
 * or renamed.
 *
 * @param item the group that the steps start from; empty if the steps are a whole path
 */
record ValueAddress(Optional<Location> item, String steps) {
  static ValueAddress of(String path) {
    return new ValueAddress(Optional.empty(), path);
  }

  ValueAddress member(String name) {
    return new ValueAddress(item, steps + "." + name);
  }

  ValueAddress at(Object key) {
    return new ValueAddress(
        item, steps + "[" + Json.write(key instanceof Number ? key : key.toString()) + "]");
  }
}
