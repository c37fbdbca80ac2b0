package mortise.wm.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.ui.DrawFunction;
import mortise.api.ui.Layout;
import mortise.api.ui.Panel;
import mortise.data.Location;
import mortise.data.Store;
import mortise.wm.HostData;
import mortise.wm.call.Calls;
import mortise.wm.keymap.Keymaps;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** Turns menus, panels and headers into layout trees. Code that throws spoils only its own part. */
public final class Drawing {
  static final String HEADER = ".header";

  private static final Location FOLDS = Store.INTERFACE.member("folds");

  private final Registry registry;
  private final HostData data;
  private final Calls calls;
  private final Keymaps keymaps;

  public Drawing(Registry registry, HostData data, Calls calls, Keymaps keymaps) {
    this.registry = registry;
    this.data = data;
    this.calls = calls;
    this.keymaps = keymaps;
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
                extended(
                    editor + HEADER,
                    guarded(found, (code, layout) -> code.drawHeader(calls.context(), layout))))
        .orElse(List.of());
  }

  /** A region, showing the wanted tab if it has it and else its first. */
  public Region region(String editor, String region, String wantedTab) {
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
    return keymaps.shortcutOf(call);
  }

  Optional<String> refusal(Call call) {
    return calls.refusal(call);
  }

  boolean isOpen(String id, boolean atFirst) {
    return data.store().get(FOLDS).get(id) instanceof Boolean open ? open : atFirst;
  }

  /** A panel whose poll throws is shown, so that its error has a place. */
  boolean isShown(Contribution<Panel> panel) {
    try {
      return data.store().reading(() -> panel.use(code -> code.poll(calls.context())));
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
              if (code.poll(calls.context())) {
                code.draw(calls.context(), layout);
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
                        code.draw(calls.context(), layout, data.preferences(addon).orElseThrow())))
        .orElse(List.of());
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
    return guarded(function, (code, layout) -> code.draw(calls.context(), layout));
  }

  private <T> List<Widget> guarded(Contribution<T> contribution, BiConsumer<T, Layout> draw) {
    try {
      return data.store()
          .reading(
              () ->
                  contribution.use(
                      code -> {
                        var layout = new LayoutBuilder(this);
                        draw.accept(code, layout);
                        return layout.build();
                      }));
    } catch (MortiseException fault) {
      registry.reportOnce(contribution, fault);
      return List.of(new Widget.Label(fault.getMessage(), true));
    }
  }
}
