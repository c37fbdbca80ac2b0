package mortise.wm.state;

import mortise.api.ui.Panel;
import mortise.data.tree.Location;
import mortise.data.tree.Store;
import mortise.wm.registry.Contribution;

/**
 * Records which panels the user has moved to another tab. The tabs are stored like an add-on's
 * preferences.
 */
public record PanelTabs(Store store) {
  /** The id under which the preferences store the tabs. */
  public static final String ID = "mortise.tabs";

  private static final Location MOVED = Store.PREFERENCES.member(ID);

  /** The tab that holds a panel; empty if the panel is on every tab. */
  public String tabOf(Contribution<Panel> panel) {
    return store.get(MOVED).get(panel.id()) instanceof String tab && !tab.isBlank()
        ? tab
        : panel.text("tab");
  }

  /**
   * Moves a panel, or with an empty name puts it back on its own tab. A transaction must be open.
   */
  public void move(Contribution<Panel> panel, String tab) {
    store.update(
        MOVED,
        all ->
            tab.isEmpty() || tab.equals(panel.text("tab"))
                ? all.without(panel.id())
                : all.with(panel.id(), tab));
  }
}
