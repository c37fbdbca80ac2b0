package mortise.wm.pages;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.wm.WindowManager;
import mortise.wm.shelf.Shelf;
import org.osgi.service.component.annotations.Component;

/** The interface state of the shelf and the keymap editor. */
@Component
@GroupType(id = "customize", owner = GroupType.WINDOW_MANAGER)
public final class PageState implements PropertyGroup {
  public static final Property<String> SHELF_TAB = Property.ofString("shelf_tab", "");

  static final Property<String> SEARCH =
      Property.ofString("search", "")
          .label("Search by Name")
          .description("Words in a shortcut's name, command or add-on");
  static final Property<String> KEYS =
      Property.ofString("keys", "").label("Search by Key").description("Click, and press the keys");
  static final Property<Boolean> CONFLICTS =
      Property.ofBoolean("conflicts", false).description("List only the items that share a key");
  static final Property<Boolean> EDITED =
      Property.ofBoolean("edited", false)
          .label("Yours")
          .description("List only what you have added or changed");

  /** The tab of the shelf that is in view. */
  public static String shelfTab(WindowManager host, Context context) {
    String chosen = context.group(PageState.class).get(SHELF_TAB);
    List<String> tabs = host.shelf().tabs();
    return tabs.contains(chosen) ? chosen : tabs.stream().findFirst().orElse(Shelf.FIRST_TAB);
  }

  @Override
  public List<Property<?>> properties() {
    return List.of(SHELF_TAB, SEARCH, KEYS, CONFLICTS, EDITED);
  }
}
