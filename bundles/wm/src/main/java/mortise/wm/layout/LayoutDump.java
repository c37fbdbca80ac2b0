package mortise.wm.layout;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.ui.Editor;
import mortise.api.ui.Menu;
import mortise.api.ui.Panel;
import mortise.base.Messages;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** A layout tree as the maps and lists that {@code ui.dump} prints. */
public final class LayoutDump {
  private final Drawing drawing;
  private final Registry registry;
  private final Set<String> openMenus = new HashSet<>();

  private LayoutDump(Drawing drawing) {
    this.drawing = drawing;
    this.registry = drawing.registry();
  }

  /** What the menu, panel or header with this id draws now, with its sub-menus. */
  public static Map<String, Object> of(Drawing drawing, String id) {
    return new LayoutDump(drawing).target(id);
  }

  private Map<String, Object> target(String id) {
    var targets = new HashMap<String, Supplier<Map<String, Object>>>();
    for (Contribution<Editor> editor : registry.all(Role.EDITOR)) {
      targets.put(
          editor.id() + Drawing.HEADER,
          () ->
              node(
                  "header",
                  editor.text("label"),
                  true,
                  Map.of("id", id),
                  drawing.header(editor.id())));
    }
    for (Contribution<Menu> menu : registry.all(Role.MENU)) {
      targets.put(menu.id(), () -> menu(new Widget.MenuLink(menu.text("label"), id)));
    }
    for (Contribution<Panel> panel : registry.all(Role.PANEL)) {
      targets.put(
          panel.id(),
          () -> {
            boolean shown = drawing.isShown(panel);
            return node(
                "panel",
                panel.text("label"),
                shown,
                Map.of("id", id),
                shown ? drawing.content(panel) : List.of());
          });
    }
    Supplier<Map<String, Object>> target = targets.get(id);
    if (target == null) {
      throw new MortiseException(
          "There is no menu or panel "
              + Messages.quote(id)
              + "."
              + Messages.suggest(id, targets.keySet()));
    }
    return target.get();
  }

  /** A menu that leads back to itself is listed there without its entries. */
  private Map<String, Object> menu(Widget.MenuLink link) {
    boolean first = openMenus.add(link.id());
    Map<String, Object> node =
        node(
            "menu",
            link.text(),
            true,
            Map.of("id", link.id()),
            first ? drawing.menu(link.id()) : List.of());
    if (first) {
      openMenus.remove(link.id());
    }
    return node;
  }

  private Map<String, Object> dump(Widget widget) {
    if (widget instanceof Widget.MenuLink link) {
      return menu(link);
    }
    if (widget instanceof Widget.Action action) {
      return button(action);
    }
    if (widget instanceof Widget.Input input) {
      return node(
          "field",
          input.text(),
          input.enabled(),
          Map.of("path", input.path(), "value", input.masked() ? "" : input.value()),
          List.of());
    }
    if (widget instanceof Widget.Section section) {
      Stream<Widget> header = Stream.of(new Widget.Group(Widget.Flow.ROW, section.header()));
      return node(
          "fold",
          "",
          true,
          Map.of("id", section.id(), "open", section.open()),
          Stream.concat(header, section.children().stream()).toList());
    }
    String kind =
        widget instanceof Widget.Group group
            ? group.flow().name()
            : widget instanceof Widget.Label label && label.alert()
                ? "alert"
                : widget.getClass().getSimpleName();
    return node(kind.toLowerCase(Locale.ROOT), widget.text(), true, Map.of(), widget.children());
  }

  private Map<String, Object> button(Widget.Action action) {
    var facts = new HashMap<String, Object>();
    facts.put("operator", action.call().operator());
    facts.put("arguments", action.call().arguments());
    action.refusal().ifPresent(reason -> facts.put("reason", reason));
    if (!action.description().isEmpty()) {
      facts.put("description", action.description());
    }
    action.checked().ifPresent(checked -> facts.put("checked", checked));
    if (!action.shortcut().isEmpty()) {
      facts.put("shortcut", action.shortcut());
    }
    return node("button", action.text(), action.refusal().isEmpty(), facts, List.of());
  }

  private Map<String, Object> node(
      String kind, String text, boolean enabled, Map<String, Object> facts, List<Widget> children) {
    var node = new LinkedHashMap<String, Object>();
    node.put("kind", kind);
    node.put("text", text);
    node.put("enabled", enabled);
    node.putAll(new TreeMap<>(facts));
    node.put("children", children.stream().map(this::dump).toList());
    return node;
  }
}
