package mortise.customize.menus;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.customize.page.Pages;
import mortise.wm.WindowManager;
import mortise.wm.layout.ItemNames;
import mortise.wm.registry.Owner;
import mortise.wm.state.HiddenItems;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Menus page of Preferences: a tick for each entry and panel, by add-on. */
@Component
@PanelType(
    id = "preferences.menus",
    label = "Menus",
    hideHeader = true,
    editor = Pages.PREFERENCES,
    region = "main",
    tab = "Menus",
    order = 80)
public final class MenusPage implements Panel {
  private final HiddenItems hiddenItems;
  private final HideableItems hideableItems;

  @Activate
  public MenusPage(@Reference WindowManager host) {
    this.hiddenItems = host.hiddenItems();
    this.hideableItems = new HideableItems(host.registry(), host.drawing());
  }

  @Override
  public void draw(Context context, Layout layout) {
    Layout tools = layout.row();
    tools.label("What has no tick is hidden. The search still finds its operators.").active(false);
    tools.spacer();
    tools.operator("ui.show").text("Show All").enabled(!hiddenItems.ids().isEmpty());
    var byOwner = new LinkedHashMap<Owner, List<HiddenItems.Item>>();
    hideableItems.all().stream()
        .sorted(
            Comparator.comparing((HiddenItems.Item item) -> item.source().owner().builtIn())
                .thenComparing(item -> item.source().owner().name(), ItemNames.ORDER))
        .forEach(
            item ->
                byOwner
                    .computeIfAbsent(item.source().owner(), owner -> new ArrayList<>())
                    .add(item));
    byOwner.forEach(
        (owner, items) -> {
          Fold fold = layout.fold("preferences.menus." + owner.id(), !owner.builtIn());
          long hidden =
              items.stream()
                  .filter(item -> hiddenItems.isHidden(item.source(), item.target()))
                  .count();
          fold.header().label(owner.name());
          fold.header().spacer();
          fold.header().label(hidden == 0 ? "" : hidden + " hidden").active(false);
          fold.body().ifPresent(body -> items.forEach(item -> drawItem(body.split(0.5), item)));
        });
  }

  private void drawItem(Layout row, HiddenItems.Item item) {
    boolean hidden = hiddenItems.isHidden(item.source(), item.target());
    row.operator(Call.of(hidden ? "ui.show" : "ui.hide").set("id", item.id()))
        .text(hideableItems.nameOf(item))
        .checked(!hidden);
    row.label(
            (item.target().isEmpty() ? "Panel in " : "Entry in ")
                + hideableItems.containerNameOf(item))
        .active(false);
  }
}
