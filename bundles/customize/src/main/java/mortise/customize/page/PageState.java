package mortise.customize.page;

import java.util.List;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import org.osgi.service.component.annotations.Component;

/** The interface state of the shelf and the keymap editor. */
@Component
@GroupType(id = "customize", owner = GroupType.WINDOW_MANAGER)
public final class PageState implements PropertyGroup {
  public static final Property<String> SHELF_TAB = Property.ofString("shelf_tab", "");

  public static final Property<String> SEARCH =
      Property.ofString("search", "")
          .label("Search by Name")
          .description("Words in a shortcut's name, command or add-on");
  public static final Property<String> KEYS =
      Property.ofString("keys", "").label("Search by Key").description("Click, and press the keys");
  public static final Property<Boolean> CONFLICTS =
      Property.ofBoolean("conflicts", false).description("List only the items that share a key");
  public static final Property<Boolean> EDITED =
      Property.ofBoolean("edited", false)
          .label("Yours")
          .description("List only what you have added or changed");

  @Override
  public List<Property<?>> properties() {
    return List.of(SHELF_TAB, SEARCH, KEYS, CONFLICTS, EDITED);
  }
}
