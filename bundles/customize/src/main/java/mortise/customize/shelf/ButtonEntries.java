package mortise.customize.shelf;

import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.operator.Call;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Append;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Hovered;
import mortise.api.ui.Layout;
import mortise.customize.menus.HideableItems;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PropertyCell;
import mortise.wm.WindowManager;
import mortise.wm.call.Arguments;
import mortise.wm.call.Modals;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.model.CommandText;
import mortise.wm.model.Widget;
import mortise.wm.state.HiddenItems;
import mortise.wm.state.PathResolver;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;

/**
 * Adds the entries for the shelf, shortcuts and hiding to the right-click menu of every button and
 * field.
 */
@Component
@Append(value = "ui.button_context", order = -1)
public final class ButtonEntries implements DrawFunction {
  private final PathResolver paths;
  private final HiddenItems hiddenItems;
  private final Modals modals;
  private final Keymaps keymaps;
  private final Shelf shelf;
  private final HideableItems hideableItems;

  @Activate
  public ButtonEntries(@Reference WindowManager host, @Reference Shelf shelf) {
    this.paths = host.paths();
    this.hiddenItems = host.hiddenItems();
    this.modals = host.modals();
    this.keymaps = host.keymaps();
    this.shelf = shelf;
    this.hideableItems = new HideableItems(host.registry(), host.drawing());
  }

  @Override
  public void draw(Context context, Layout layout) {
    Optional<Call> hovered = context.get(Hovered.CALL);
    // A dialog cannot open over another.
    if (modals.dialog().isEmpty()) {
      hovered
          .or(() -> context.get(Hovered.VALUE).flatMap(value -> callFor(context, value)))
          .ifPresent(call -> drawShelfAndKeyEntries(layout, call));
    }
    layout.separator();
    hovered.ifPresent(call -> drawHideEntries(layout, call));
    layout.separator();
  }

  private void drawShelfAndKeyEntries(Layout layout, Call call) {
    String command = CommandText.format(call);
    Optional<ShelfButton> button =
        Optional.of(call)
            .filter(press -> press.operator().equals(ShelfButton.RUN))
            .flatMap(press -> shelf.find(String.valueOf(press.arguments().get("label"))));
    if (button.isEmpty()) {
      layout
          .operator(
              Call.of("shelf.add")
                  .set("command", command)
                  .set("interactive", !call.operator().startsWith("wm.context_")))
          .text("Add to Shelf\u2026");
    }
    Optional<Shortcut> item = keymaps.itemsFor(call).stream().findFirst();
    layout
        .operator(
            item.map(bound -> Call.of("keymap.rebind").set("item", bound.id()))
                .orElse(Call.of("keymap.add").set("command", command)))
        .text("Assign Shortcut\u2026")
        .icon("keyboard-outline");
    item.filter(Shortcut::isOn)
        .map(
            bound ->
                (bound.isOwn() ? Call.of("keymap.reset") : Call.of("keymap.edit").set("on", false))
                    .set("item", bound.id()))
        .ifPresent(
            remove -> layout.operator(remove).text("Remove Shortcut").icon("keyboard-off-outline"));
    button.ifPresent(own -> drawShelfButtonEntries(layout, own));
  }

  private void drawShelfButtonEntries(Layout layout, ShelfButton button) {
    layout.separator();
    layout.operator(Call.of("shelf.edit").set("label", button.label())).text("Edit Button\u2026");
    ButtonMoves moves = ButtonMoves.of(shelf, button);
    moves.back().ifPresent(move -> layout.operator(move).text("Move Back").icon("arrow-left"));
    moves.forward().ifPresent(move -> layout.operator(move).text("Move On").icon("arrow-right"));
    layout
        .operator(Call.of("shelf.remove").set("label", button.label()))
        .text("Remove Button\u2026");
  }

  private void drawHideEntries(Layout layout, Call call) {
    for (HiddenItems.Item item : hideableItems.all()) {
      boolean isHovered =
          item.target().isEmpty()
              ? call.operator().equals("ui.fold") && item.id().equals(call.arguments().get("id"))
              : !item.target().equals("ui.button_context")
                  && hideableItems.widgetsOf(item).stream()
                      .anyMatch(
                          widget ->
                              widget instanceof Widget.Action action && action.call().equals(call));
      if (isHovered && !hiddenItems.isHidden(item.source(), item.target())) {
        layout
            .operator(Call.of("ui.hide").set("id", item.id()))
            .text(
                item.target().isEmpty()
                    ? "Hide Panel"
                    : "Hide from " + hideableItems.containerNameOf(item));
      }
    }
  }

  /**
   * Returns the call that a button or key for a field should make. It toggles a boolean, cycles
   * through an enum, and sets any other field to its present value.
   */
  private Optional<Call> callFor(Context context, Hovered.Value value) {
    PropertyCell cell = ((Cursor) value.owner()).cell(value.property());
    if (cell.isReadOnly() || cell.owner().isArguments() || Arguments.isSecret(value.property())) {
      return Optional.empty();
    }
    Object now = paths.resolve(context, value.path()).read();
    Call call =
        now instanceof Boolean
            ? Call.of("wm.context_toggle")
            : Call.of(
                value.property().kind() == PropertyInfo.Kind.ENUM
                    ? "wm.context_cycle"
                    : "wm.context_set");
    call = call.set("path", value.path());
    return Optional.of(
        call.operator().equals("wm.context_set")
            ? call.set("value", now instanceof String ? now : Json.write(now))
            : call);
  }
}
