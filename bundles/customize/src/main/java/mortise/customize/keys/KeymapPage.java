package mortise.customize.keys;

import java.util.Comparator;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.EnumItem;
import mortise.api.property.Values;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.customize.page.PageState;
import mortise.customize.page.Pages;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.layout.HostFields;
import mortise.wm.layout.ItemNames;
import mortise.wm.layout.KeymapDescriptions;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Keymap page of Preferences. */
@Component
@PanelType(
    id = "preferences.keymap",
    label = "Keymap",
    hideHeader = true,
    editor = Pages.PREFERENCES,
    region = "main",
    tab = "Keymap",
    order = 60)
public final class KeymapPage implements Panel {

  private final Keymaps keymaps;

  private final KeymapDescriptions keymapDescriptions;

  @Activate
  public KeymapPage(@Reference WindowManager host) {

    this.keymaps = host.keymaps();

    this.keymapDescriptions = host.keymapDescriptions();
  }

  @Override
  public void draw(Context context, Layout layout) {
    Values state = context.group(PageState.class);
    Layout search = layout.row();
    search.prop(state, PageState.SEARCH).text("").scale(2, 1);
    HostFields.keys(search.prop(state, PageState.KEYS)).text("");
    Layout tools = layout.row();
    tools.prop(state, PageState.EDITED);
    tools.prop(state, PageState.CONFLICTS);
    tools.spacer();
    tools.operator("keymap.add").text("Add\u2026");
    tools.operator("keymap.reset").text("Reset All\u2026");

    List<Shortcut> found =
        keymapDescriptions.find(state.get(PageState.SEARCH), state.get(PageState.KEYS)).stream()
            .filter(item -> !state.get(PageState.EDITED) || item.stored().isPresent())
            .filter(
                item ->
                    !state.get(PageState.CONFLICTS) || !keymapDescriptions.conflict(item).isEmpty())
            .toList();
    boolean narrowed = found.size() < keymaps.all().size();
    for (EnumItem keymap : keymapDescriptions.choices()) {
      List<Shortcut> items =
          found.stream()
              .filter(item -> item.keymap().equals(keymap.id()))
              .sorted(Comparator.comparing(keymapDescriptions::name, ItemNames.ORDER))
              .toList();
      if (!items.isEmpty()) {
        // Search results have folds of their own, so they show even if the keymap is folded.
        Fold fold =
            layout.fold(
                "preferences.keymap." + (narrowed ? "found." : "") + keymap.id(),
                narrowed || keymap.id().equals(Shortcut.WINDOW));
        fold.header().label(keymap.label());
        fold.body()
            .ifPresent(
                body -> items.stream().map(keymapDescriptions::infoOf).forEach(body::shortcut));
      }
    }
    if (found.isEmpty()) {
      layout.box().label("No shortcut matches.");
    }
  }
}
