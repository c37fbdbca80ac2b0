package mortise.wm.layout;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mortise.data.Location;
import mortise.data.Node;
import mortise.data.Store;
import mortise.wm.WindowManager;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/**
 * The panels, and add-ons' menu entries, that the user has hidden. They are kept like an add-on's
 * preferences.
 */
public record Hiding(WindowManager host) {
  /** The id that they are kept under. */
  public static final String ID = "mortise.menus";

  private static final Location HIDDEN = Store.PREFERENCES.member(ID);

  /**
   * Something that can be hidden: a panel, or what one draw function adds to one target.
   *
   * @param target empty for a panel
   */
  public record Item(Contribution<?> source, String target) {
    /** What commands know it by. */
    public String id() {
      return target.isEmpty()
          ? source.id()
          : target + "/" + source.owner().id() + "/" + source.name();
    }
  }

  /** The panels that have a header, and the entries of add-ons. */
  public List<Item> all() {
    return Stream.concat(
            host.registry().all(Role.DRAW_FUNCTION).stream()
                .filter(function -> !function.owner().builtIn())
                .flatMap(
                    function ->
                        function.targets().stream()
                            .distinct()
                            .map(target -> new Item(function, target))),
            host.registry().all(Role.PANEL).stream()
                .filter(panel -> !panel.owner().builtIn() || !panel.flag("hideHeader"))
                .map(panel -> new Item(panel, "")))
        .toList();
  }

  public boolean isHidden(Contribution<?> source, String target) {
    Node hidden = host.data().store().get(HIDDEN);
    return !hidden.keys().isEmpty()
        && String.valueOf(hidden.get(new Item(source, target).id())).equalsIgnoreCase("hidden");
  }

  /** The ids of what is hidden, also of add-ons that are away. */
  public Set<String> ids() {
    return host.data().store().get(HIDDEN).keys();
  }

  /** Inside a transaction. */
  public void set(String id, boolean hidden) {
    host.data().store().update(HIDDEN, all -> hidden ? all.with(id, "hidden") : all.without(id));
  }

  /** What an entry draws now. */
  public List<Widget> widgetsOf(Item entry) {
    return host.registry().all(Role.DRAW_FUNCTION).stream()
        .filter(entry.source()::equals)
        .flatMap(function -> host.drawing().drawn(function, false).stream())
        .flatMap(Widget::all)
        .toList();
  }

  public String nameOf(Item item) {
    String texts =
        item.target().isEmpty()
            ? item.source().label()
            : widgetsOf(item).stream()
                .map(
                    widget ->
                        widget instanceof Widget.Action action ? action.name() : widget.text())
                .filter(text -> !text.isEmpty())
                .limit(3)
                .collect(joining(", "));
    return Captions.shortened(texts.isEmpty() ? item.source().label() : texts);
  }

  /** The name of the menu, panel or editor that it is in. */
  public String placeOf(Item item) {
    String id =
        item.target().isEmpty()
            ? item.source().text("editor") + item.source().text("parent")
            : item.target().replaceFirst("\\.header$", "");
    return Stream.of(Role.MENU, Role.PANEL, Role.EDITOR)
        .flatMap(role -> host.registry().find(role, id).stream())
        .findFirst()
        .map(Contribution::label)
        .orElse(id.isEmpty() ? "Popover" : id);
  }
}
