package mortise.scripting.groovy;

import java.util.Optional;
import mortise.data.Location;
import mortise.data.file.Json;

/**
 * Where a value lies. It follows its item through moves and renames.
 *
 * @param item the group that the steps start from; empty if they are a whole path
 */
record Address(Optional<Location> item, String steps) {
  static Address of(String path) {
    return new Address(Optional.empty(), path);
  }

  Address member(String name) {
    return new Address(item, steps + "." + name);
  }

  Address at(Object key) {
    return new Address(
        item, steps + "[" + Json.write(key instanceof Number ? key : key.toString()) + "]");
  }
}
