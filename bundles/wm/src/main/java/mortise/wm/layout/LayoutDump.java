package mortise.wm.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.ui.Menu;
import mortise.api.ui.Panel;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Converts a layout tree into the maps and lists that {@code ui.dump} prints. */
public final class LayoutDump {
  private final Registry registry;
  private final Drawing drawing;
  private final List<Widget> seen = new ArrayList<>();
  private final Set<String> beingDumped = new HashSet<>();

  private LayoutDump(Drawing drawing) {
    this.registry = drawing.sources().registry();
    this.drawing = drawing;
  }

  /** What the menu, panel or header with this id draws now, with its sub-menus and popovers. */
  public static Map<String, Object> of(Drawing drawing, String id) {
    return new LayoutDump(drawing).target(id);
  }

  /**
   * Returns the widgets that {@link #of} would list below its top node, each before its children.
   */
  public static List<Widget> widgetsOf(Drawing drawing, String id) {
    var dump = new LayoutDump(drawing);
    var unused = dump.target(id);
    return dump.seen;
  }

  /** Converts one widget, with its children. */
  public static Map<String, Object> of(Drawing drawing, Widget widget) {
    return new LayoutDump(drawing).dump(widget);
  }

  private Map<String, Object> target(String id) {
    Map<String, Object> facts = Map.of("id", id);
    String headerOwner =
        id.endsWith(Drawing.HEADER) ? id.substring(0, id.length() - Drawing.HEADER.length()) : "";
    beingDumped.add(id);
    return registry
        .find(Role.PANEL, id)
        .map(
            panel ->
                node(
                    "panel",
                    panel.shown("label"),
                    drawing.isOffered(panel, Panel::poll),
                    facts,
                    drawing.panels().body(id)))
        .or(
            () ->
                registry
                    .find(Role.MENU, id)
                    .map(
                        menu ->
                            node(
                                "menu",
                                menu.shownLabel(),
                                drawing.isOffered(menu, Menu::poll),
                                facts,
                                drawing.menu(id))))
        .or(
            () ->
                registry
                    .find(Role.PANEL, headerOwner)
                    .map(
                        panel ->
                            node(
                                "header",
                                panel.shown("label"),
                                true,
                                facts,
                                drawing.panels().header(panel))))
        .or(
            () ->
                registry
                    .find(Role.EDITOR, headerOwner)
                    .map(
                        editor ->
                            node(
                                "header",
                                editor.shownLabel(),
                                true,
                                facts,
                                drawing.header(headerOwner))))
        .or(() -> toolPart(id, facts))
        .orElseThrow(
            () ->
                new MortiseException(
                    "There is no menu or panel "
                        + Messages.quote(id)
                        + "."
                        + Messages.suggest(id, targets())));
  }

  /**
   * Converts the settings of the tool with this id, or for {@code EDITOR.toolbar} the editor's
   * tools.
   */
  private Optional<Map<String, Object>> toolPart(String id, Map<String, Object> facts) {
    ToolDrawing tools = drawing.tools();
    return registry
        .find(Role.TOOL, id)
        .map(tool -> node("tool", tool.shownLabel(), true, facts, tools.settings(tool)))
        .or(
            () ->
                registry
                    .find(Role.EDITOR, id.replaceFirst("\\.toolbar$", ""))
                    .filter(editor -> !editor.id().equals(id))
                    .map(
                        editor ->
                            node(
                                "toolbar",
                                editor.shownLabel(),
                                true,
                                facts,
                                tools.buttons(editor.id()))));
  }

  private List<String> targets() {
    return Stream.of(
            registry.all(Role.PANEL).stream()
                .flatMap(panel -> Stream.of(panel.id(), panel.id() + Drawing.HEADER)),
            registry.all(Role.MENU).stream().map(Contribution::id),
            registry.all(Role.TOOL).stream().map(Contribution::id),
            registry.all(Role.EDITOR).stream().map(editor -> editor.id() + Drawing.HEADER))
        .flatMap(ids -> ids)
        .toList();
  }

  private Map<String, Object> dump(Widget widget) {
    seen.add(widget);
    var facts = new TreeMap<String, Object>();
    Look look = widget.look();
    putUnless(facts, "active", look.active(), true);
    putUnless(facts, "alert", look.alert(), false);
    putUnless(facts, "flat", look.flat(), false);
    putUnless(facts, "scale", List.of(look.width(), look.height()), List.of(1.0, 1.0));
    putUnless(facts, "icon", look.icon(), "");
    putUnless(facts, "description", look.tooltip(), "");
    if (widget instanceof Widget.Opener opener) {
      return opener(opener, facts);
    }
    if (widget instanceof Widget.Section section) {
      facts.putAll(Map.of("id", section.id(), "open", section.open()));
      Stream<Widget> header =
          Stream.of(new Widget.Group(Widget.Flow.ROW, Look.PLAIN, false, 0, section.header()));
      return node(
          "fold",
          section.text(),
          true,
          facts,
          Stream.concat(header, section.body().stream()).toList());
    }
    return node(describe(widget, facts), widget.text(), look.enabled(), facts, widget.children());
  }

  /** Adds the facts that are specific to a widget's kind, and returns the name of that kind. */
  private static String describe(Widget widget, Map<String, Object> facts) {
    if (widget instanceof Widget.Action action) {
      return button(action, facts);
    }
    if (widget instanceof Widget.Input input) {
      return field(input, facts);
    }
    if (widget instanceof Widget.Group group) {
      putUnless(facts, "aligned", group.aligned(), false);
      if (group.flow() == Widget.Flow.SPLIT) {
        facts.put("factor", group.amount());
      } else if (group.flow() == Widget.Flow.GRID) {
        facts.put("columns", (int) group.amount());
      }
      return group.flow().name().toLowerCase(Locale.ROOT);
    }
    if (widget instanceof Widget.Listing list) {
      facts.putAll(
          Map.of(
              "path",
              list.path(),
              "state",
              "lists[" + Json.write(list.key()) + "]",
              "listed",
              list.view().listed(),
              "columns",
              list.view().columns()));
      return "list";
    }
    if (widget instanceof Widget.Item item) {
      facts.putAll(Map.of("index", item.index(), "selected", item.isSelected()));
    } else if (widget instanceof Widget.Progress progress) {
      facts.put("value", progress.fraction());
    }
    return widget instanceof Widget.Vector vector && vector.isHeading()
        ? "heading"
        : widget instanceof Widget.Fault
            ? "error"
            : widget.getClass().getSimpleName().toLowerCase(Locale.ROOT);
  }

  private static String button(Widget.Action action, Map<String, Object> facts) {
    facts.put("operator", action.call().operator());
    facts.put("arguments", action.call().arguments());
    action.refusal().ifPresent(refusal -> facts.put("reason", refusal.reason()));
    if (action.sign() != Widget.Sign.NONE) {
      facts.put(action.sign() == Widget.Sign.PRESSED ? "pressed" : "checked", action.on());
    }
    putUnless(facts, "shortcut", action.shortcut(), "");
    putUnless(facts, "highlights", action.highlights(), List.of());
    return "button";
  }

  private static String field(Widget.Input input, Map<String, Object> facts) {
    facts.put("path", input.path());
    facts.put("value", input.style() == Widget.Style.PASSWORD ? "" : input.value());
    putUnless(facts, "style", input.style().name().toLowerCase(Locale.ROOT), "plain");
    putUnless(facts, "items", input.items().stream().map(EnumItem::id).toList(), List.of());
    if (input.value() instanceof Number number) {
      facts.put("shown", input.number().show(number.doubleValue()));
    }
    return "field";
  }

  /**
   * Converts a menu or popover. One that contains itself is listed the second time with no content.
   */
  private Map<String, Object> opener(Widget.Opener opener, Map<String, Object> facts) {
    putUnless(facts, "id", opener.id(), "");
    boolean first = opener.id().isEmpty() || beingDumped.add(opener.id());
    boolean panel = opener.target() == Widget.Target.PANEL;
    Map<String, Object> node =
        node(
            panel ? "popover" : "menu",
            opener.text(),
            opener.look().enabled(),
            facts,
            !first
                ? List.of()
                : panel ? drawing.panels().body(opener.id()) : drawing.entriesOf(opener));
    if (first) {
      beingDumped.remove(opener.id());
    }
    return node;
  }

  private static void putUnless(
      Map<String, Object> facts, String name, Object value, Object defaultValue) {
    if (!value.equals(defaultValue)) {
      facts.put(name, value);
    }
  }

  private Map<String, Object> node(
      String kind, String text, boolean enabled, Map<String, Object> facts, List<Widget> children) {
    var node = new LinkedHashMap<String, Object>();
    node.put("kind", kind);
    node.put("text", text);
    node.put("enabled", enabled);
    node.putAll(facts);
    node.put("children", children.stream().map(this::dump).toList());
    return node;
  }
}
