package mortise.addons.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.call.MacroSteps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.LayoutDump;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.ScreenshotRenderer;

/**
 * Draws all that a running add-on shows, and follows the ids that it names. Use it on the main
 * loop.
 */
public final class LiveInspection {
  private static final int MAX_FOLD_DEPTH = 10;

  private final WindowManager host;
  private final Registry registry;
  private final String addon;
  private final Set<Finding> findings = new LinkedHashSet<>();
  private final Map<String, String> icons = new TreeMap<>();

  private LiveInspection(WindowManager host, String addon) {
    this.host = host;
    this.registry = host.registry();
    this.addon = addon;
  }

  /** What is wrong. Code that throws meanwhile is in the add-on's error log. */
  public static Set<Finding> of(WindowManager host, String addon) {
    var inspection = new LiveInspection(host, addon);
    host.registry().of(addon).forEach(inspection::inspect);
    host.drawing().kernelRow(layout -> layout.preferences(addon)).stream()
        .flatMap(Widget::all)
        .forEach(widget -> inspection.inspect(widget, "Its preferences"));
    host.keymaps().all().stream().filter(item -> item.isOf(addon)).forEach(inspection::inspect);
    inspection.inspectIcons();
    return inspection.findings;
  }

  private void inspect(Contribution<?> part) {
    String it = "The " + part.describe();
    icons.putIfAbsent(part.text("icon"), it);
    if (!part.text("editor").isEmpty()) {
      requireKnown(
          Kind.UNKNOWN_EDITOR, it + " is for the editor", part.text("editor"), idsOf(Role.EDITOR));
    }
    if (!part.text("parent").isEmpty()) {
      requireKnown(
          Kind.UNKNOWN_MENU, it + " lies in the panel", part.text("parent"), idsOf(Role.PANEL));
    }
    Role<?> role = part.role();
    if (role.equals(Role.PANEL)) {
      draw(part.id() + ".header", part.text("editor"), it);
    }
    if (role.equals(Role.PANEL) || role.equals(Role.MENU)) {
      draw(part.id(), part.text("editor"), it);
    } else if (role.equals(Role.EDITOR)) {
      draw(part.id() + ".header", part.id(), it);
    } else if (role.equals(Role.GROUP)) {
      requireKnown(Kind.UNKNOWN_OWNER, it + " is attached to", part.text("owner"), owners());
    } else if (role.equals(Role.OPERATOR)) {
      MacroSteps.of(registry.require(Role.OPERATOR, part.id()))
          .values()
          .forEach(step -> inspect(step, it));
    }
    for (String target : part.targets()) {
      draw(target, target.replaceFirst("\\..*", ""), "The draw function " + part.name());
    }
  }

  /** Draws a menu, panel or header, opening its folds as it finds them. */
  private void draw(String id, String editor, String it) {
    UiLocation location =
        host.locations()
            .ofEditor(
                registry.find(Role.EDITOR, editor).isPresent() ? editor : registry.mainEditor());
    for (int depth = 0; depth < MAX_FOLD_DEPTH; depth++) {
      List<Widget> widgets;
      try {
        widgets =
            host.drawing()
                .at(location, Drawing.USUAL_WIDTH, () -> LayoutDump.widgetsOf(host.drawing(), id));
      } catch (MortiseException absent) {
        findings.add(
            Finding.of(Kind.UNKNOWN_MENU, it + " has nothing to add to. " + absent.getMessage()));
        return;
      }
      List<Call> openings =
          widgets.stream()
              .flatMap(
                  widget ->
                      widget instanceof Widget.Section fold && !fold.open()
                          ? Stream.of(fold.toggle())
                          : Stream.empty())
              .toList();
      if (openings.isEmpty() || depth == MAX_FOLD_DEPTH - 1) {
        widgets.forEach(widget -> inspect(widget, it));
        return;
      }
      openings.forEach(host.calls()::runUnlogged);
    }
  }

  private void inspect(Widget widget, String it) {
    icons.putIfAbsent(widget.look().icon(), it);
    if (widget instanceof Widget.Action button) {
      inspect(button.call(), it);
    } else if (widget instanceof Widget.Input field) {
      field.items().forEach(item -> icons.putIfAbsent(item.icon(), it));
    }
  }

  private void inspect(Shortcut item) {
    String it = "The key " + item.chord();
    inspect(item.call(), it);
    var keymaps = new ArrayList<>(List.of(Shortcut.WINDOW, Shortcut.BUTTON));
    keymaps.addAll(idsOf(Role.EDITOR));
    requireKnown(
        Kind.UNKNOWN_EDITOR,
        it + " is in the keymap",
        item.keymap().replaceFirst("\\.(header|toolbar|main|sidebar)$", ""),
        keymaps);
    String conflict = host.keymapDescriptions().conflict(item);
    if (!conflict.isEmpty()) {
      findings.add(
          Finding.of(
              Kind.KEY_CLASH,
              "The key "
                  + Messages.quote(item.chord())
                  + " of "
                  + item.call().operator()
                  + " is taken. "
                  + conflict));
    }
  }

  private void inspect(Call call, String it) {
    if (registry.find(Role.OPERATOR, call.operator()).isEmpty()) {
      requireKnown(
          Kind.UNKNOWN_OPERATOR, it + " calls the operator", call.operator(), idsOf(Role.OPERATOR));
    } else {
      host.polls()
          .flawOf(call)
          .ifPresent(
              flaw ->
                  findings.add(
                      Finding.of(
                          Kind.BAD_CALL,
                          it + " calls " + Messages.quote(call.operator()) + " wrongly. " + flaw)));
    }
  }

  private void inspectIcons() {
    icons.remove("");
    List<String> known =
        icons.isEmpty()
            ? List.of()
            : host.screenshotRenderer().get().map(ScreenshotRenderer::iconNames).orElse(List.of());
    icons.forEach(
        (name, it) -> {
          String[] own = name.split(":", 2);
          if (own.length == 2
              ? registry.resource(own[0], "icons/" + own[1] + ".png").isEmpty()
              : !known.contains(name.toLowerCase(Locale.ROOT).replace('_', '-'))) {
            requireKnown(
                Kind.UNKNOWN_ICON,
                it + " shows the icon",
                name,
                own.length == 2 ? List.of() : known);
          }
        });
  }

  /** What groups can be attached to. */
  private Set<String> owners() {
    var owners =
        new TreeSet<>(List.of(GroupType.DOCUMENT, GroupType.WINDOW_MANAGER, GroupType.PREFERENCES));
    for (Contribution<?> group : registry.all(Role.GROUP)) {
      owners.add(group.id());
      owners.add(group.text("owner") + "." + group.id());
    }
    Stream.of(Role.GROUP, Role.PREFERENCES, Role.OPERATOR)
        .flatMap(role -> registry.all(role).stream())
        .filter(part -> !part.role().equals(Role.OPERATOR) || part.owner().id().equals(addon))
        .forEach(part -> addItemTypes(registry.schemaOf(part).properties().values(), owners));
    return owners;
  }

  private static void addItemTypes(Collection<Property<?>> properties, Set<String> types) {
    for (Property<?> property : properties) {
      if (property.kind() == PropertyInfo.Kind.COLLECTION) {
        types.add(property.itemType());
        addItemTypes(property.members(), types);
      }
    }
  }

  private void requireKnown(Kind kind, String start, String name, Collection<String> known) {
    if (!known.contains(name)) {
      findings.add(
          Finding.of(
              kind,
              start
                  + " "
                  + Messages.quote(name)
                  + ", which is not there."
                  + Messages.suggest(name, known)));
    }
  }

  private List<String> idsOf(Role<?> role) {
    return registry.all(role).stream().map(Contribution::id).toList();
  }
}
