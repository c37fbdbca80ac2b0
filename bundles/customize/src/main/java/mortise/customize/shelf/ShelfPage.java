package mortise.customize.shelf;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.api.ui.PanelType;
import mortise.customize.page.Pages;
import mortise.wm.WindowManager;
import mortise.wm.keymap.Keymaps;
import mortise.wm.layout.Captions;
import mortise.wm.model.Chord;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Shelf page of Preferences. */
@Component
@PanelType(
    id = "preferences.shelf",
    label = "Shelf",
    hideHeader = true,
    editor = Pages.PREFERENCES,
    region = "main",
    tab = "Shelf",
    order = 70)
public final class ShelfPage implements Panel {
  private final Keymaps keymaps;
  private final Shelf shelf;
  private final RequiredAddons requiredAddons;

  @Activate
  public ShelfPage(@Reference WindowManager host, @Reference Shelf shelf) {
    this.keymaps = host.keymaps();
    this.shelf = shelf;
    this.requiredAddons =
        new RequiredAddons(host.registry(), host.contexts(), host.addons(), host.polls());
  }

  /** The calls that move a button one place back and one on; each empty at that end of its tab. */
  static List<Optional<Call>> moves(Shelf shelf, ShelfButton button) {
    List<ShelfButton> row = shelf.on(button.tab());
    int at = row.indexOf(button);
    BiFunction<Integer, Integer, Optional<Call>> move =
        (moved, before) ->
            before < 0 || moved >= row.size()
                ? Optional.empty()
                : Optional.of(
                    Call.of("shelf.move")
                        .set("label", row.get(moved).label())
                        .set("before", row.get(before).label()));
    return List.of(move.apply(at, at - 1), move.apply(at + 1, at));
  }

  @Override
  public void draw(Context context, Layout layout) {
    Layout tools = layout.row();
    tools
        .label("Drag lines from the Info log to the top bar, or right-click any button.")
        .active(false);
    tools.spacer();
    tools.operator("shelf.add").text("New Button\u2026");
    for (String tab :
        Stream.concat(
                shelf.tabs().stream(), Stream.of("").filter(none -> !shelf.on(none).isEmpty()))
            .toList()) {
      Fold fold = layout.fold("preferences.shelf." + tab, true);
      fold.header().label(tab.isEmpty() ? "Macros" : tab);
      if (!tab.isEmpty()) {
        fold.header().spacer();
        Pages.iconButton(
                fold.header(),
                Call.of("shelf.rename_tab").set("tab", tab),
                "pencil-outline",
                "Rename Tab")
            .flat();
      }
      fold.body().ifPresent(body -> shelf.on(tab).forEach(button -> drawRow(body, button)));
    }
  }

  private void drawRow(Layout layout, ShelfButton button) {
    Layout split = layout.split(0.35);
    button.drawIn(split);
    Layout row = split.row();
    String keys = keymaps.shortcutOf(ShelfButton.press(button.label()));
    Optional<String> refusal = requiredAddons.absence(button);
    row.label(refusal.orElse(Captions.shortened(button.commands() + button.script())))
        .active(refusal.isPresent())
        .alert(refusal.isPresent());
    row.spacer();
    row.label(keys.isEmpty() ? "" : Chord.parse(keys).spelled());
    Layout tools = row.row().aligned();
    Call edit = Call.of("shelf.edit").set("label", button.label());
    List<Optional<Call>> moves = moves(shelf, button);
    Pages.iconButton(tools, moves.get(0).orElse(edit), "arrow-up", "Move Up")
        .enabled(moves.get(0).isPresent());
    Pages.iconButton(tools, moves.get(1).orElse(edit), "arrow-down", "Move Down")
        .enabled(moves.get(1).isPresent());
    Pages.iconButton(tools, edit, "pencil-outline", "Edit " + button.label());
    Pages.iconButton(
        tools,
        Call.of("shelf.remove").set("label", button.label()),
        "delete-outline",
        "Remove " + button.label());
  }
}
