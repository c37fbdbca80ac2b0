package mortise.wm.layout;

import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;
import mortise.wm.call.Arguments;
import mortise.wm.keymap.Shortcut;
import mortise.wm.keymap.ShortcutArguments;
import mortise.wm.model.Chord;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Draws the row with which the user edits one keymap item. */
public record ShortcutRows(
    Registry registry, KeymapDescriptions keymapDescriptions, ShortcutArguments shortcutArguments) {
  private static final int MIN_WIDTH_FOR_ONE_ROW = 400;

  void draw(Layout layout, Shortcut item) {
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
    // A sidebar has no room for the name and the keys in one row.
    if (layout.width() < MIN_WIDTH_FOR_ONE_ROW) {
      row = layout.row();
    }
    row.spacer();
    String conflict = keymapDescriptions.conflict(item);
    row.operator(callOn("keymap.rebind", item))
        .text(item.chord().spelled())
        .active(item.isOn())
        .alert(!conflict.isEmpty());
    row.operator(callOn("keymap.reset", item))
        .text("")
        .icon(item.isOwn() ? "delete-outline" : "backup-restore")
        .tooltip((item.isOwn() ? "Remove " : "Reset ") + name)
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
