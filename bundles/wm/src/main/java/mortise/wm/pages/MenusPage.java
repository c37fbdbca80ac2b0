package mortise.wm.pages;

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
import mortise.wm.WindowManager;
import mortise.wm.layout.Hiding;
import mortise.wm.layout.ItemNames;
import mortise.wm.registry.Owner;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Menus page of Preferences: a tick for each entry and panel, by add-on. */
@Component
@PanelType(
    id = "preferences.menus",
    label = "Menus",
    hideHeader = true,
    editor = Drawn.PREFERENCES,
    region = "main",
    tab = "Menus",
    order = 80)
public final class MenusPage extends Drawn implements Panel {
  @Activate
  public MenusPage(@Reference WindowManager host) {
    super(host);
  }

  @Override
  public void draw(Context context, Layout layout) {
    var hiding = new Hiding(host);
    Layout tools = layout.row();
    tools.label("What has no tick is hidden. The search still finds its operators.").active(false);
    tools.spacer();
    tools.operator("ui.show").text("Show All").enabled(!hiding.ids().isEmpty());
    var byOwner = new LinkedHashMap<Owner, List<Hiding.Item>>();
    hiding.all().stream()
        .sorted(
            Comparator.comparing((Hiding.Item item) -> item.source().owner().builtIn())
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
              items.stream().filter(item -> hiding.isHidden(item.source(), item.target())).count();
          fold.header().label(owner.name());
          fold.header().spacer();
          fold.header().label(hidden == 0 ? "" : hidden + " hidden").active(false);
          fold.body()
              .ifPresent(body -> items.forEach(item -> drawItem(body.split(0.5), hiding, item)));
        });
  }

  private static void drawItem(Layout row, Hiding hiding, Hiding.Item item) {
    boolean hidden = hiding.isHidden(item.source(), item.target());
    row.operator(Call.of(hidden ? "ui.show" : "ui.hide").set("id", item.id()))
        .text(hiding.nameOf(item))
        .checked(!hidden);
    row.label((item.target().isEmpty() ? "Panel in " : "Entry in ") + hiding.placeOf(item))
        .active(false);
  }
}
