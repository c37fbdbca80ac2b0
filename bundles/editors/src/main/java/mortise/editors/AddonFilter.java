package mortise.editors;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mortise.api.addon.AddonInfo;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.ui.Button;
import mortise.api.ui.Layout;
import mortise.api.ui.Menu;
import mortise.api.ui.MenuType;
import org.osgi.service.component.annotations.Component;

/** Which add-ons the Add-ons page lists. */
@Component
@GroupType(id = "addon_filter", owner = GroupType.WINDOW_MANAGER)
public final class AddonFilter implements PropertyGroup {
  static final String MENU = "preferences.categories";
  static final String ALL = "All Categories";
  static final Property<String> SEARCH =
      Property.ofString("search", "")
          .interfaceState()
          .description("Words in an add-on's name, id, description, category or author");
  static final Property<String> CATEGORY = Property.ofString("category", "").interfaceState();

  @Override
  public List<Property<?>> properties() {
    return List.of(SEARCH, CATEGORY);
  }

  static boolean passes(Values filter, AddonInfo addon) {
    String category = filter.get(CATEGORY);
    String text =
        String.join(
                " ",
                addon.name(),
                addon.id(),
                addon.description(),
                addon.category(),
                addon.author())
            .toLowerCase(Locale.ROOT);
    return (category.isEmpty() || category.equals(addon.category()))
        && Stream.of(filter.get(SEARCH).toLowerCase(Locale.ROOT).split("\\s+", -1))
            .allMatch(text::contains);
  }

  /** The categories of the installed add-ons. */
  @Component
  @MenuType(id = MENU, label = "Category")
  public static final class Categories implements Menu {
    @Override
    public void draw(Context context, Layout layout) {
      Values filter = context.group(AddonFilter.class);
      choice(layout, filter, "").text(ALL);
      layout.separator();
      context.addons().stream()
          .map(AddonInfo::category)
          .filter(category -> !category.isEmpty())
          .distinct()
          .sorted(String.CASE_INSENSITIVE_ORDER)
          .forEach(category -> choice(layout, filter, category).text(category));
    }

    private static Button choice(Layout layout, Values filter, String category) {
      return layout
          .operator(
              Call.of("wm.context_set").set("path", filter.path(CATEGORY)).set("value", category))
          .checked(filter.get(CATEGORY).equals(category));
    }
  }
}
