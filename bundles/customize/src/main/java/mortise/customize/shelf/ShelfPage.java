package mortise.customize.shelf;

import java.util.Optional;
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
                shelf.tabs().stream(),
                Stream.of("").filter(none -> !shelf.buttonsOn(none).isEmpty()))
            .toList()) {
      Fold fold = layout.fold("preferences.shelf." + tab, true);
      fold.header().label(tab.isEmpty() ? context.translate("Macros") : tab).untranslated();
      if (!tab.isEmpty()) {
        fold.header().spacer();
        Pages.iconButton(
                fold.header(),
                Call.of("shelf.rename_tab").set("tab", tab),
                "pencil-outline",
                "Rename Tab")
            .flat();
      }
      fold.body().ifPresent(body -> shelf.buttonsOn(tab).forEach(button -> drawRow(body, button)));
    }
  }

  private void drawRow(Layout layout, ShelfButton button) {
    Layout split = layout.split(0.35);
    button.drawIn(split);
    Layout row = split.row();
    String keys = keymaps.shortcutOf(ShelfButton.press(button.label()));
    Optional<String> missing = requiredAddons.describeMissing(button);
    row.label(missing.orElse(Captions.shortened(button.commands() + button.script())))
        .active(missing.isPresent())
        .alert(missing.isPresent());
    row.spacer();
    row.label(keys.isEmpty() ? "" : Chord.parse(keys).spelled());
    Layout tools = row.row().aligned();
    Call edit = Call.of("shelf.edit").set("label", button.label());
    ButtonMoves moves = ButtonMoves.of(shelf, button);
    Pages.iconButton(tools, moves.back().orElse(edit), "arrow-up", "Move Up")
        .enabled(moves.back().isPresent());
    Pages.iconButton(tools, moves.forward().orElse(edit), "arrow-down", "Move Down")
        .enabled(moves.forward().isPresent());
    Pages.iconButton(tools, edit, "pencil-outline", "Edit " + button.label());
    Pages.iconButton(
        tools,
        Call.of("shelf.remove").set("label", button.label()),
        "delete-outline",
        "Remove " + button.label());
  }
}
