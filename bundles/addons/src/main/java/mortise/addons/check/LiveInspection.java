package mortise.addons.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.GroupType;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.base.Messages;
import mortise.wm.call.Calls;
import mortise.wm.call.MacroSteps;
import mortise.wm.call.Polls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.keymap.Shortcut;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.KeymapDescriptions;
import mortise.wm.layout.LayoutDump;
import mortise.wm.model.UiLocation;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import mortise.wm.toolkit.ScreenshotRenderer;
import mortise.wm.window.UiLocations;

/**
 * Draws everything that a running add-on shows, and checks that the ids which the add-on names
 * exist. Use this class on the main loop.
 */
public final class LiveInspection {
  private static final int MAX_FOLD_DEPTH = 10;

  private final Registry registry;
  private final Drawing drawing;
  private final UiLocations locations;
  private final Keymaps keymaps;
  private final KeymapDescriptions keymapDescriptions;
  private final Calls calls;
  private final Polls polls;
  private final Supplier<Optional<ScreenshotRenderer>> screenshotRenderer;

  public LiveInspection(
      Registry registry,
      Drawing drawing,
      UiLocations locations,
      Keymaps keymaps,
      KeymapDescriptions keymapDescriptions,
      Calls calls,
      Polls polls,
      Supplier<Optional<ScreenshotRenderer>> screenshotRenderer) {
    this.registry = registry;
    this.drawing = drawing;
    this.locations = locations;
    this.keymaps = keymaps;
    this.keymapDescriptions = keymapDescriptions;
    this.calls = calls;
    this.polls = polls;
    this.screenshotRenderer = screenshotRenderer;
  }

  /**
   * The mistakes of one add-on. Exceptions that its code throws meanwhile go to its error log
   * instead.
   */
  public Set<Finding> findingsOf(String addon) {
    var pass = new Pass(addon);
    registry.of(addon).forEach(pass::inspect);
    drawing.kernelRow(layout -> layout.preferences(addon)).stream()
        .flatMap(Widget::all)
        .forEach(widget -> pass.inspect(widget, "Its preferences"));
    keymaps.all().stream().filter(item -> item.isOf(addon)).forEach(pass::inspect);
    pass.inspectIcons();
    return pass.findings;
  }

  private static void addItemTypes(Collection<Property<?>> properties, Set<String> types) {
    for (Property<?> property : properties) {
      if (property.kind() == PropertyInfo.Kind.COLLECTION) {
        types.add(property.itemType());
        addItemTypes(property.members(), types);
      }
    }
  }

  /**
   * Whether the kernel knows the application's editors, menus and keymaps. An application with
   * windows of its own names them only once it has built those.
   */
  private boolean knowsThePlaces() {
    return !registry.mainEditor().isEmpty();
  }

  private List<String> idsOf(Role<?> role) {
    return registry.all(role).stream().map(Contribution::id).toList();
  }

  /** The inspection of one add-on. */
  private final class Pass {
    private final String addon;
    private final Set<Finding> findings = new LinkedHashSet<>();

    /** Each icon that the add-on uses, with the first thing that shows it. */
    private final Map<String, String> icons = new TreeMap<>();

    Pass(String addon) {
      this.addon = addon;
    }

    private void inspect(Contribution<?> contribution) {
      String subject = "The " + contribution.describe();
      icons.putIfAbsent(contribution.text("icon"), subject);
      if (knowsThePlaces() && !contribution.text("editor").isEmpty()) {
        requireKnown(
            FindingKind.UNKNOWN_EDITOR,
            subject + " is for the editor",
            contribution.text("editor"),
            idsOf(Role.EDITOR));
      }
      if (!contribution.text("parent").isEmpty()) {
        requireKnown(
            FindingKind.UNKNOWN_MENU,
            subject + " lies in the panel",
            contribution.text("parent"),
            idsOf(Role.PANEL));
      }
      Role<?> role = contribution.role();
      if (role.equals(Role.PANEL)) {
        draw(contribution.id() + ".header", contribution.text("editor"), subject);
      }
      if (List.of(Role.PANEL, Role.MENU, Role.TOOL).contains(role)) {
        draw(contribution.id(), contribution.text("editor"), subject);
      } else if (role.equals(Role.EDITOR)) {
        draw(contribution.id() + ".header", contribution.id(), subject);
      } else if (role.equals(Role.GROUP)) {
        requireKnown(
            FindingKind.UNKNOWN_OWNER,
            subject + " is attached to",
            contribution.text("owner"),
            owners());
      } else if (role.equals(Role.OPERATOR)) {
        MacroSteps.of(registry.require(Role.OPERATOR, contribution.id()))
            .values()
            .forEach(step -> inspect(step, subject));
      }
      for (String target : contribution.targets()) {
        String function = "The draw function " + contribution.name();
        if (knowsThePlaces()) {
          draw(target, target.replaceFirst("\\..*", ""), function);
        } else {
          drawing
              .at(
                  locations.ofEditor(""),
                  Drawing.USUAL_WIDTH,
                  () -> drawing.withExtensions(target, false, List.of()))
              .stream()
              .flatMap(Widget::all)
              .forEach(widget -> inspect(widget, function));
        }
      }
    }

    /** Draws a menu, panel or header, opening its folds as it finds them. */
    private void draw(String id, String editor, String subject) {
      UiLocation location =
          locations.ofEditor(
              registry.find(Role.EDITOR, editor).isPresent() ? editor : registry.mainEditor());
      for (int depth = 0; depth < MAX_FOLD_DEPTH; depth++) {
        List<Widget> widgets;
        try {
          widgets =
              drawing.at(location, Drawing.USUAL_WIDTH, () -> LayoutDump.widgetsOf(drawing, id));
        } catch (MortiseException absent) {
          findings.add(
              Finding.of(
                  FindingKind.UNKNOWN_MENU,
                  subject + " has nothing to add to. " + absent.getMessage()));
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
          widgets.forEach(widget -> inspect(widget, subject));
          return;
        }
        openings.forEach(calls::runUnlogged);
      }
    }

    private void inspect(Widget widget, String subject) {
      icons.putIfAbsent(widget.look().icon(), subject);
      if (widget instanceof Widget.Action button) {
        inspect(button.call(), subject);
      } else if (widget instanceof Widget.Input field) {
        field.items().forEach(item -> icons.putIfAbsent(item.icon(), subject));
      }
    }

    private void inspect(Shortcut item) {
      String subject = "The key " + item.chord();
      inspect(item.call(), subject);
      var keymapIds = new ArrayList<>(List.of(Shortcut.WINDOW, Shortcut.BUTTON));
      keymapIds.addAll(idsOf(Role.EDITOR));
      keymapIds.addAll(idsOf(Role.TOOL));
      if (knowsThePlaces()) {
        requireKnown(
            FindingKind.UNKNOWN_EDITOR,
            subject + " is in the keymap",
            item.keymap().replaceFirst("\\.(header|toolbar|main|sidebar)$", ""),
            keymapIds);
      }
      String conflict = keymapDescriptions.conflict(item);
      if (!conflict.isEmpty()) {
        findings.add(
            Finding.of(
                FindingKind.KEY_CLASH,
                "The key "
                    + Messages.quote(item.chord())
                    + " of "
                    + item.call().operator()
                    + " is taken. "
                    + conflict));
      }
    }

    private void inspect(Call call, String subject) {
      if (registry.find(Role.OPERATOR, call.operator()).isEmpty()) {
        requireKnown(
            FindingKind.UNKNOWN_OPERATOR,
            subject + " calls the operator",
            call.operator(),
            idsOf(Role.OPERATOR));
      } else {
        polls
            .flawOf(call)
            .ifPresent(
                flaw ->
                    findings.add(
                        Finding.of(
                            FindingKind.BAD_CALL,
                            subject
                                + " calls "
                                + Messages.quote(call.operator())
                                + " wrongly. "
                                + flaw)));
      }
    }

    private void inspectIcons() {
      icons.keySet().removeIf(name -> name.isEmpty() || name.startsWith("file:/"));
      List<String> known =
          icons.isEmpty()
              ? List.of()
              : screenshotRenderer.get().map(ScreenshotRenderer::iconNames).orElse(List.of());
      icons.forEach(
          (name, subject) -> {
            String[] own = name.split(":", 2);
            if (own.length == 2
                ? registry.resource(own[0], "icons/" + own[1] + ".png").isEmpty()
                : !known.isEmpty()
                    && !known.contains(name.toLowerCase(Locale.ROOT).replace('_', '-'))) {
              requireKnown(
                  FindingKind.UNKNOWN_ICON,
                  subject + " shows the icon",
                  name,
                  own.length == 2 ? List.of() : known);
            }
          });
    }

    /** The ids that a property group can be attached to. */
    private Set<String> owners() {
      var owners =
          new TreeSet<>(
              List.of(GroupType.DOCUMENT, GroupType.WINDOW_MANAGER, GroupType.PREFERENCES));
      for (Contribution<?> group : registry.all(Role.GROUP)) {
        owners.add(group.id());
        owners.add(group.text("owner") + "." + group.id());
      }
      Stream.of(Role.GROUP, Role.PREFERENCES, Role.OPERATOR)
          .flatMap(role -> registry.all(role).stream())
          .filter(
              contribution ->
                  !contribution.role().equals(Role.OPERATOR)
                      || contribution.owner().id().equals(addon))
          .forEach(
              contribution ->
                  addItemTypes(registry.schemaOf(contribution).properties().values(), owners));
      return owners;
    }

    private void requireKnown(
        FindingKind kind, String start, String name, Collection<String> known) {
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
  }
}
