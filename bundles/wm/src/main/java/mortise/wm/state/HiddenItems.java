package mortise.wm.state;

import java.util.Set;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.wm.registry.Contribution;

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

  public HiddenItems(Store store) {
    this.store = store;
  }

  public boolean isHidden(Contribution<?> source, String target) {
    Node hidden = store.get(HIDDEN);
    return !hidden.keys().isEmpty()
        && String.valueOf(hidden.get(new Item(source, target).id())).equalsIgnoreCase("hidden");
  }

  /** The ids of all hidden items, including those of add-ons that are not running. */
  public Set<String> ids() {
    return store.get(HIDDEN).keys();
  }

  /** Hides or shows an item. A transaction must be open. */
  public void set(String id, boolean hidden) {
    store.update(HIDDEN, all -> hidden ? all.with(id, "hidden") : all.without(id));
  }
}
