package mortise.wm.pages;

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
import mortise.wm.WindowManager;
import mortise.wm.keymap.Chord;
import mortise.wm.layout.Captions;
import mortise.wm.shelf.Needs;
import mortise.wm.shelf.ShelfButton;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/** The Shelf page of Preferences. */
@Component
@PanelType(
    id = "preferences.shelf",
    label = "Shelf",
    hideHeader = true,
    editor = Drawn.PREFERENCES,
    region = "main",
    tab = "Shelf",
    order = 70)
public final class ShelfPage extends Drawn implements Panel {
  @Activate
  public ShelfPage(@Reference WindowManager host) {
    super(host);
  }

  /** The calls that move a button one place back and one on; each empty at that end of its tab. */
  static List<Optional<Call>> moves(WindowManager host, ShelfButton button) {
    List<ShelfButton> row = host.shelf().on(button.tab());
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
                host.shelf().tabs().stream(),
                Stream.of("").filter(none -> !host.shelf().on(none).isEmpty()))
            .toList()) {
      Fold fold = layout.fold("preferences.shelf." + tab, true);
      fold.header().label(tab.isEmpty() ? "Macros" : tab);
      if (!tab.isEmpty()) {
        fold.header().spacer();
        tool(
                fold.header(),
                Call.of("shelf.rename_tab").set("tab", tab),
                "pencil-outline",
                "Rename Tab")
            .flat();
      }
      fold.body().ifPresent(body -> host.shelf().on(tab).forEach(button -> drawRow(body, button)));
    }
  }

  private void drawRow(Layout layout, ShelfButton button) {
    Layout split = layout.split(0.35);
    press(split, button);
    Layout row = split.row();
    String keys = host.keymaps().shortcutOf(ShelfButton.press(button.label()));
    Optional<String> refusal = new Needs(host).absence(button);
    row.label(refusal.orElse(Captions.shortened(button.commands() + button.script())))
        .active(refusal.isPresent())
        .alert(refusal.isPresent());
    row.spacer();
    row.label(keys.isEmpty() ? "" : Chord.parse(keys).spelled());
    Layout tools = row.row().aligned();
    Call edit = Call.of("shelf.edit").set("label", button.label());
    List<Optional<Call>> moves = moves(host, button);
    tool(tools, moves.get(0).orElse(edit), "arrow-up", "Move Up").enabled(moves.get(0).isPresent());
    tool(tools, moves.get(1).orElse(edit), "arrow-down", "Move Down")
        .enabled(moves.get(1).isPresent());
    tool(tools, edit, "pencil-outline", "Edit " + button.label());
    tool(
        tools,
        Call.of("shelf.remove").set("label", button.label()),
        "delete-outline",
        "Remove " + button.label());
  }
}
