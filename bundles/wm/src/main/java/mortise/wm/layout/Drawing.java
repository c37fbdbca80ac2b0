package mortise.wm.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.Context;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.EditorType;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.data.Location;
import mortise.data.Store;
import mortise.wm.HostData;
import mortise.wm.WindowManager;
import mortise.wm.call.Arguments;
import mortise.wm.call.MacroSteps;
import mortise.wm.context.Overrides;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Turns menus, panels and headers into layout trees. Code that throws spoils only its own part. */
public final class Drawing {
  static final String HEADER = ".header";

  private static final int MAX_MACRO_DEPTH = 5;
  private static final Location FOLDS = Store.INTERFACE.member("folds");

  private final Registry registry;
  private final HostData data;
  private final WindowManager host;

  public Drawing(WindowManager host, Registry registry, HostData data) {
    this.host = host;
    this.registry = registry;
    this.data = data;
  }

  /** A menu's entries, with no separator at an end or beside another. */
  public List<Widget> menu(String id) {
    var entries = new ArrayList<Widget>();
    boolean divide = false;
    for (Widget entry :
        registry.find(Role.MENU, id).map(menu -> extended(id, draw(menu))).orElse(List.of())) {
      if (entry instanceof Widget.Separator) {
        divide = !entries.isEmpty();
      } else {
        if (divide) {
          entries.add(new Widget.Separator());
        }
        entries.add(entry);
        divide = false;
      }
    }
    return entries;
  }

  public List<Widget> header(String editor) {
    return registry
        .find(Role.EDITOR, editor)
        .map(
            found ->
                inArea(
                    editor,
                    () ->
                        extended(
                            editor + HEADER,
                            guarded(
                                found,
                                (code, layout) ->
                                    code.drawHeader(host.contexts().of(found), layout)))))
        .orElse(List.of());
  }

  /** A region, showing the wanted tab if it has it and else its first. */
  public Region region(String editor, String region, String wantedTab) {
    return inArea(editor, () -> panels(editor, region, wantedTab));
  }

  /** Draws for the area that shows an editor. The top bar counts as part of the main one. */
  public <T> T inArea(String editor, Supplier<T> drawing) {
    return host.contexts()
        .within(
            editor.equals(EditorType.TOP_BAR) ? Overrides.NONE : host.contexts().inArea(editor),
            drawing);
  }

  private Region panels(String editor, String region, String wantedTab) {
    List<Contribution<Panel>> shown =
        registry.all(Role.PANEL).stream()
            .filter(
                panel -> panel.text("editor").equals(editor) && panel.text("region").equals(region))
            .filter(this::isShown)
            .toList();
    List<String> tabs =
        shown.stream()
            .map(panel -> panel.text("tab"))
            .filter(name -> !name.isEmpty())
            .distinct()
            .toList();
    String tab = tabs.contains(wantedTab) || tabs.isEmpty() ? wantedTab : tabs.get(0);
    return new Region(
        tabs,
        tab,
        shown.stream()
            .filter(panel -> panel.text("tab").isEmpty() || panel.text("tab").equals(tab))
            .map(this::framed)
            .toList());
  }

  /** From an operator: opens or closes a panel or fold. */
  public void setOpen(String id, boolean open) {
    data.store().update(FOLDS, folds -> folds.with(id, open));
  }

  Registry registry() {
    return registry;
  }

  String shortcutOf(Call call) {
    return host.keymaps().shortcutOf(call);
  }

  Optional<String> refusal(Call call) {
    return host.polls().refusal(call, host.contexts().ambient(), true);
  }

  String description(Call call) {
    return host.polls().description(call);
  }

  boolean isOpen(String id, boolean atFirst) {
    return data.store().get(FOLDS).get(id) instanceof Boolean open ? open : atFirst;
  }

  /** A panel whose poll throws is shown, so that its error has a place. */
  boolean isShown(Contribution<Panel> panel) {
    try {
      return data.store().reading(() -> panel.use(code -> code.poll(host.contexts().of(panel))));
    } catch (MortiseException fault) {
      registry.reportOnce(panel, fault);
      return true;
    }
  }

  List<Widget> content(Contribution<Panel> panel) {
    return extended(
        panel.id(),
        guarded(
            panel,
            (code, layout) -> {
              Context context = host.contexts().of(panel);
              if (code.poll(context)) {
                code.draw(context, layout);
              }
            }));
  }

  List<Widget> preferences(String addon) {
    return registry
        .find(Role.PREFERENCES, addon)
        .map(
            found ->
                guarded(
                    found,
                    (code, layout) ->
                        code.draw(
                            host.contexts().of(found),
                            layout,
                            data.tree().preferences(addon).orElseThrow())))
        .orElse(List.of());
  }

  /**
   * A section with what the last operation draws; nothing if it cannot be adjusted or draws
   * nothing.
   */
  List<Widget> lastOperation() {
    return host.lastOperation().adjustable().map(call -> section(call, "")).orElse(List.of());
  }

  private List<Widget> section(Call call, String prefix) {
    Optional<Contribution<Operator>> operator = registry.find(Role.OPERATOR, call.operator());
    List<Widget> fields = operator.map(found -> arguments(found, call, prefix)).orElse(List.of());
    String id = prefix + "last_operation";
    boolean open = isOpen(id, true);
    return fields.isEmpty()
        ? List.of()
        : List.of(
            new Widget.Section(
                id,
                open,
                List.of(new Widget.Label(operator.orElseThrow().label(), false)),
                open ? fields : List.of()));
  }

  /** An operator's arguments; for a macro, then a section with those of each step. */
  private List<Widget> arguments(Contribution<Operator> operator, Call call, String prefix) {
    var widgets =
        new ArrayList<>(
            guarded(
                operator,
                new Fields(prefix),
                (code, layout) -> {
                  var arguments = new Arguments(host, operator);
                  arguments.offer(call.arguments(), true);
                  code.draw(host.contexts().of(operator), layout, arguments.values());
                }));
    // After a reload a macro may lead back to itself.
    if (prefix.split("\\.", -1).length < MAX_MACRO_DEPTH) {
      MacroSteps.of(operator)
          .forEach(
              (key, step) ->
                  widgets.addAll(
                      section(
                          MacroSteps.complete(key, step, call.arguments()), prefix + key + ".")));
    }
    return widgets;
  }

  private Widget framed(Contribution<Panel> panel) {
    String title = panel.text("label");
    if (title.isEmpty()) {
      return new Widget.Group(Widget.Flow.COLUMN, content(panel));
    }
    boolean open = isOpen(panel.id(), true);
    return new Widget.Section(
        panel.id(),
        open,
        List.of(new Widget.Label(title, false)),
        open ? content(panel) : List.of());
  }

  private List<Widget> extended(String target, List<Widget> own) {
    return Stream.of(additions("prepend", target), own, additions("append", target))
        .flatMap(List::stream)
        .toList();
  }

  private List<Widget> additions(String side, String target) {
    return registry.all(Role.DRAW_FUNCTION).stream()
        .filter(function -> function.texts(side).contains(target))
        .flatMap(function -> draw(function).stream())
        .toList();
  }

  private <T extends DrawFunction> List<Widget> draw(Contribution<T> function) {
    return guarded(function, (code, layout) -> code.draw(host.contexts().of(function), layout));
  }

  private <T> List<Widget> guarded(Contribution<T> contribution, BiConsumer<T, Layout> draw) {
    return guarded(contribution, new Fields(""), draw);
  }

  private <T> List<Widget> guarded(
      Contribution<T> contribution, Fields fields, BiConsumer<T, Layout> draw) {
    try {
      return data.store()
          .reading(
              () ->
                  contribution.use(
                      code -> {
                        var layout = new LayoutBuilder(this, fields);
                        draw.accept(code, layout);
                        return layout.build();
                      }));
    } catch (MortiseException fault) {
      registry.reportOnce(contribution, fault);
      return List.of(new Widget.Label(fault.getMessage(), true));
    }
  }
}
