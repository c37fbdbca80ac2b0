package mortise.data.property;

import java.util.Collections;
import java.util.Map;
import java.util.WeakHashMap;
import java.util.function.BiConsumer;
import mortise.api.context.MortiseException;
import mortise.api.property.Values;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;

/** Brings a group's older data up to date, on a copy of the state. */
final class Migration {
  private final int version;
  private final BiConsumer<Integer, Values> migrate;
  // Also keeps the ids of items that a migration adds the same from one read to the next.
  private final Map<Node, Node> done = Collections.synchronizedMap(new WeakHashMap<>());

  Migration(int version, BiConsumer<Integer, Values> migrate) {
    this.version = version;
    this.migrate = migrate;
  }

  /** The location through which a group reads in its present version. */
  Location over(Cursor group) {
    return new Location.Versioned(
        group.location(),
        version,
        (root, old) -> {
          Node known = done.get(old);
          if (known == null) {
            known = upgrade(group, root, old);
            done.put(old, known);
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
      copy.updates().without(() -> migrate.accept(from, group.forMigration(copy)));
    } catch (Throwable thrown) {
      throw new MortiseException(
          "Cannot migrate "
              + group.path()
              + " from version "
              + from
              + ", so it is kept as it is: "
              + group.schema().author().fault(thrown).getMessage(),
          thrown);
    }
    return copy.get(group.location());
  }
}
