package mortise.customize.menus;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.Stream;
import mortise.wm.layout.Captions;
import mortise.wm.layout.Drawing;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.state.HiddenItems.Item;

/** Lists and names the panels, and the menu entries of add-ons, that the user can hide. */
public record HideableItems(Registry registry, Drawing drawing) {
  /** The add-ons' menu entries, and all panels except built-in panels that have no header. */
  public List<Item> all() {
    return Stream.concat(
            registry.all(Role.DRAW_FUNCTION).stream()
                .filter(function -> !function.owner().builtIn())
                .flatMap(
                    function ->
                        function.targets().stream()
                            .distinct()
                            .map(target -> new Item(function, target))),
            registry.all(Role.PANEL).stream()
                .filter(panel -> !panel.owner().builtIn() || !panel.flag("hideHeader"))
                .map(panel -> new Item(panel, "")))
        .toList();
  }

  /** What an entry draws now. */
  public List<Widget> widgetsOf(Item entry) {
    return registry.all(Role.DRAW_FUNCTION).stream()
        .filter(entry.source()::equals)
        .flatMap(function -> drawing.drawn(function, false).stream())
        .flatMap(Widget::all)
        .toList();
  }

  String nameOf(Item item) {
    String texts =
        item.target().isEmpty()
            ? item.source().shownLabel()
            : widgetsOf(item).stream()
                .map(
                    widget ->
                        widget instanceof Widget.Action action ? action.name() : widget.text())
                .filter(text -> !text.isEmpty())
                .limit(3)
                .collect(joining(", "));
    return Captions.shortened(texts.isEmpty() ? item.source().shownLabel() : texts);
  }

  /** The name of the menu, panel or editor that contains an item. */
  public String containerNameOf(Item item) {
    String id =
        item.target().isEmpty()
            ? item.source().text("editor") + item.source().text("parent")
            : item.target().replaceFirst("\\.header$", "");
    return Stream.of(Role.MENU, Role.PANEL, Role.EDITOR)
        .flatMap(role -> registry.find(role, id).stream())
        .findFirst()
        .map(Contribution::shownLabel)
        .orElse(id.isEmpty() ? "Popover" : id);
  }
}
