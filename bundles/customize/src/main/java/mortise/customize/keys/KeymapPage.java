package mortise.customize.keys;

import java.util.Comparator;
import java.util.List;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.EnumItem;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.customize.page.PageState;
import mortise.customize.page.Pages;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;
import mortise.wm.WindowManager;
import mortise.wm.call.Arguments;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.layout.Captions;
import mortise.wm.layout.HostFields;
import mortise.wm.layout.ItemNames;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.model.Chord;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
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
  private final Registry registry;
  private final Keymaps keymaps;
  private final ShortcutArguments shortcutArguments;
  private final KeymapDescriptions keymapDescriptions;

  @Activate
  public KeymapPage(@Reference WindowManager host) {
    this.registry = host.registry();
    this.keymaps = host.keymaps();
    this.shortcutArguments = host.shortcutArguments();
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
        fold.body().ifPresent(body -> items.forEach(item -> drawItem(body, item)));
      }
    }
    if (found.isEmpty()) {
      layout.box().label("No shortcut matches.");
    }
  }

  private void drawItem(Layout layout, Shortcut item) {
    Fold fold = layout.fold("preferences.keymap.item." + item.id());
    Layout row = fold.header();
    String name = keymapDescriptions.name(item);
    row.operator(callOn("keymap.edit", item).set("on", !item.isOn()))
        .text(name)
        .checked(item.isOn())
        .tooltip(item.command());
    row.label(
            item.call().operator().matches("wm\\.(context|call)_.*|shelf\\.run|wm\\.batch")
                ? ""
                : Captions.shortened(item.command().substring(item.call().operator().length())))
        .active(false);
    row.spacer();
    String conflict = keymapDescriptions.conflict(item);
    row.operator(callOn("keymap.rebind", item))
        .text(item.chord().spelled())
        .active(item.isOn())
        .alert(!conflict.isEmpty());
    Pages.iconButton(
            row,
            callOn("keymap.reset", item),
            item.isOwn() ? "delete-outline" : "backup-restore",
            (item.isOwn() ? "Remove " : "Reset ") + name)
        .flat()
        .enabled(item.stored().isPresent());
    fold.body().ifPresent(body -> drawDetails(body, item));
    if (!conflict.isEmpty()) {
      layout.label(conflict).icon("alert-outline").alert(true);
    }
  }

  private void drawDetails(Layout layout, Shortcut item) {
    if (registry.find(Role.OPERATOR, item.call().operator()).isPresent()) {
      Cursor arguments = shortcutArguments.of(item);
      for (PropertyCell cell : arguments.cells()) {
        if ((cell.isSet() || !cell.property().has(PropertyInfo.Flag.HIDDEN))
            && !Arguments.isSecret(cell.property())) {
          layout.prop(arguments, cell.property()).active(cell.isSet());
        }
      }
    } else {
      layout
          .label("No enabled add-on has the operator " + item.call().operator() + ".")
          .alert(true);
    }
    Layout row = layout.row();
    row.label(
            item.draft()
                .origin()
                .map(
                    origin ->
                        "From "
                            + item.owner()
                            + ", on "
                            + Chord.parse(origin.keys()).spelled()
                            + ".")
                .orElse("Your own."))
        .active(false);
    row.spacer();
    row.operator(callOn("keymap.edit", item)).text("Command and Place\u2026");
  }

  private static Call callOn(String operator, Shortcut item) {
    return Call.of(operator).set("item", item.id());
  }
}
