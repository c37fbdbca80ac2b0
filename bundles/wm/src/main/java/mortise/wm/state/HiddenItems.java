package mortise.wm.state;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/**
 * Records which panels and menu entries the user has hidden. The ids are stored like an add-on's
 * preferences.
 */
public final class HiddenItems {
  /** The id under which the preferences store the hidden items. */
  public static final String ID = "mortise.menus";

  private static final Location HIDDEN = Store.PREFERENCES.member(ID);

  /**
   * Something that can be hidden: a panel, or what one draw function adds to one target.
   *
   * @param target empty for a panel
   */
  public record Item(Contribution<?> source, String target) {
    /** The id by which commands name the item. */
    public String id() {
      return target.isEmpty()
          ? source.id()
          : target + "/" + source.owner().id() + "/" + source.name();
    }
  }

  private final Store store;
  private final Registry registry;

  public HiddenItems(Store store, Registry registry) {
    this.registry = registry;
    this.store = store;
  }

  public boolean isHidden(Contribution<?> source, String target) {
    Node hidden = store.get(HIDDEN);
    return !hidden.keys().isEmpty()
        && storedIdsOf(new Item(source, target).id())
            .anyMatch(id -> String.valueOf(hidden.get(id)).equalsIgnoreCase("hidden"));
  }

  /**
   * The ids under which an item may have been hidden. An update may rename a draw function, or
   * replace it by an operator's {@code menus}. If that is the add-on's only entry in the menu, it
   * stays hidden.
   */
  private Stream<String> storedIdsOf(String id) {
    String entries = id.substring(0, id.lastIndexOf('/') + 1);
    List<String> earlier =
        entries.isEmpty()
            ? List.of()
            : ids().stream()
                .filter(other -> other.startsWith(entries) && !other.equals(id))
                .toList();
    boolean isOnlyEntry =
        !earlier.isEmpty()
            && registry.all(Role.DRAW_FUNCTION).stream()
                .flatMap(
                    function ->
                        function.targets().stream().map(target -> new Item(function, target).id()))
                .filter(other -> other.startsWith(entries))
                .allMatch(id::equals);
    return Stream.concat(Stream.of(id), isOnlyEntry ? earlier.stream() : Stream.empty());
  }

  /** The ids of all hidden items, including those of add-ons that are not running. */
  public Set<String> ids() {
    return store.get(HIDDEN).keys();
  }

  /** Hides or shows an item. A transaction must be open. */
  public void set(String id, boolean hidden) {
    storedIdsOf(id).toList().forEach(stored -> store.update(HIDDEN, all -> all.without(stored)));
    if (hidden) {
      store.update(HIDDEN, all -> all.with(id, "hidden"));
    }
  }
}
