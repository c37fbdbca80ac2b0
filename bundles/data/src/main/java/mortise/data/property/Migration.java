package mortise.data.property;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import mortise.api.context.MortiseException;
import mortise.api.property.Values;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;

/**
 * Migrates a group's old data to the current version. The add-on's code runs on a copy of the
 * state.
 */
final class Migration {
  private final int version;
  private final BiConsumer<Integer, Values> migrate;
  // Besides saving work, this cache keeps the ids of items that a migration adds stable between
  // reads.
  private final Map<Node, Node> upgraded = Collections.synchronizedMap(new WeakHashMap<>());

  Migration(int version, BiConsumer<Integer, Values> migrate) {
    this.version = version;
    this.migrate = migrate;
  }

  int version() {
    return version;
  }

  /** Returns a location that reads the group in its current version. */
  Location versionedLocationOf(Cursor group) {
    return new Location.Versioned(
        group.location(),
        version,
        (root, old) -> {
          Optional<String> newer = group.schema().warningOfNewer(Location.Versioned.of(old));
          if (newer.isPresent()) {
            group.store().warnOnce(newer.get());
            return Node.EMPTY;
          }
          Node known = upgraded.get(old);
          if (known == null) {
            known = upgrade(group, root, old);
            upgraded.put(old, known);
          }
          return known;
        });
  }

  private Node upgrade(Cursor group, Node root, Node old) {
    Store copy =
        Store.scratch(
            group.location().put(root, old.with(Location.Versioned.KEY, version)),
            group.store()::warnOnce);
    int from = Location.Versioned.of(old);
    try {
      var unused =
          group
              .schema()
              .owner()
              .call(
                  () -> {
                    copy.updates().without(() -> migrate.accept(from, group.forMigration(copy)));
                    return true;
                  });
    } catch (Throwable thrown) {
      throw new MortiseException(
          "Cannot migrate "
              + group.path()
              + " from version "
              + from
              + ", so it is kept as it is: "
              + group.schema().owner().fault(thrown).getMessage(),
          thrown);
    }
    return copy.get(group.location());
  }
}
