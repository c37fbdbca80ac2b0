package mortise.wm.layout;

import static java.util.Objects.requireNonNull;

import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mortise.api.keymap.ShortcutInfo;
import mortise.api.operator.Call;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.Alignment;
import mortise.api.ui.Button;
import mortise.api.ui.Element;
import mortise.api.ui.Field;
import mortise.api.ui.Fold;
import mortise.api.ui.Layout;
import mortise.api.ui.ListView;
import mortise.api.ui.Menu;
import mortise.api.ui.Panel;
import mortise.base.CustomLayout;
import mortise.data.property.Cursor;
import mortise.wm.model.CustomSlot;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;

/** Collects what a draw function adds. */
final class LayoutBuilder extends WidgetBuilder<Layout> implements Layout, CustomLayout {
  private final DrawState drawState;
  private final Drawing drawing;
  private final boolean inRow;
  private final List<WidgetBuilder<?>> parts = new ArrayList<>();
  private boolean aligned;
  private int reasonsAt = -1;

  LayoutBuilder(DrawState drawState, boolean inRow) {
    this.drawState = drawState;
    this.drawing = drawState.drawing();
    this.inRow = inRow;
    translateWith(drawState.owner()::translate);
  }

  /** Builds the layout's content, which is wrapped in a group only if the layout is aligned. */
  @Override
  List<Widget> build(Look around) {
    List<Widget> content = content(around);
    return aligned
        ? List.of(
            new Widget.Group(
                inRow ? Widget.Flow.ROW : Widget.Flow.COLUMN, look(around), true, 0, content))
        : content;
  }

  <B extends WidgetBuilder<?>> B add(B part) {
    part.translateWith(this::translate);
    parts.add(part);
    return part;
  }

  @Override
  public int width() {
    return drawing.width();
  }

  @Override
  public Element<?> label(String text) {
    return add(new ElementBuilder(text, (shown, look) -> List.of(new Widget.Label(shown, look))));
  }

  @Override
  public Element<?> progress(double fraction) {
    double done = fraction > 0 ? Math.min(1, fraction) : 0;
    return add(
        new ElementBuilder(
            Math.round(done * 100) + "%",
            (text, look) -> List.of(new Widget.Progress(text, look, done))));
  }

  @Override
  public Element<?> image(String path) {
    return image(drawState.imageOf(path));
  }

  @Override
  public Element<?> image(byte[] content) {
    return image(OwnWidgets.imageOf(content));
  }

  private Element<?> image(ByteBuffer content) {
    return add(
        new ElementBuilder("", (text, look) -> List.of(new Widget.Image(text, look, content))));
  }

  @Override
  public Object custom(
      String id, Function<Consumer<Object>, Object> create, Consumer<Object> update) {
    CustomSlot slot = drawState.slotOf(id, create, update);
    return add(
        new ElementBuilder(id, (text, look) -> List.of(new Widget.Custom(text, look, slot))));
  }

  @Override
  public Field prop(Values values, Property<?> property) {
    return add(new FieldBuilder(drawState, ((Cursor) values).cell(property), inRow));
  }

  @Override
  public ListView list(Values values, Property<Items> collection) {
    return add(new ListBuilder(drawState, ((Cursor) values).cell(collection)));
  }

  @Override
  public Button operator(Call call) {
    return add(new ButtonBuilder(drawState.sources(), call));
  }

  @Override
  public void reasons() {
    reasonsAt = parts.size();
  }

  @Override
  public Element<?> menu(String id) {
    Contribution<Menu> menu = drawState.sources().registry().require(Role.MENU, id);
    return opener(menu, Widget.Target.MENU, drawing.isOffered(menu, Menu::poll));
  }

  @Override
  public Layout submenu(String text) {
    LayoutBuilder entries = inner(false);
    submenu(text, entries);
    return entries;
  }

  Element<?> submenu(String text, LayoutBuilder entries) {
    ElementBuilder opener =
        add(
            new ElementBuilder(
                text,
                (shown, look) ->
                    List.of(
                        new Widget.Opener(
                            shown,
                            entries.look(look).orElse(look.icon(), look.tooltip()),
                            entries.translate(text),
                            Widget.Target.ENTRIES,
                            "",
                            entries.build(Look.PLAIN)))));
    opener.translateWith(entries::translate);
    return opener;
  }

  @Override
  public Element<?> popover(String panelId) {
    Contribution<Panel> panel = drawState.sources().registry().require(Role.PANEL, panelId);
    return opener(panel, Widget.Target.PANEL, drawing.isOffered(panel, Panel::poll));
  }

  @Override
  public void files(Path folder, String ending, Function<Path, Call> call) {
    GeneratedMenus.files(this, folder, ending, call);
  }

  @Override
  public void presets(String group, String... paths) {
    GeneratedMenus.presets(drawState, (LayoutBuilder) row().aligned(), group, List.of(paths));
  }

  @Override
  public void separator() {
    addWidgets(look -> List.of(new Widget.Separator()));
  }

  @Override
  public void spacer() {
    addWidgets(look -> List.of(new Widget.Spacer()));
  }

  @Override
  public Layout row() {
    return group(Widget.Flow.ROW, 0);
  }

  @Override
  public Layout row(Alignment alignment) {
    Layout outer = row();
    if (requireNonNull(alignment) != Alignment.LEFT) {
      outer.spacer();
    }
    Layout content = outer.row();
    if (alignment != Alignment.RIGHT) {
      outer.spacer();
    }
    return content;
  }

  @Override
  public Layout heading(String text) {
    requireNonNull(text, "A text cannot be null.");
    LayoutBuilder inner = inner(false);
    addWidgets(
        look ->
            List.of(
                new Widget.Vector(
                    inner.translate(text),
                    inner.look(look),
                    inner.asGroup(Widget.Flow.COLUMN, 0, look),
                    true)));
    return inner;
  }

  @Override
  public Layout column() {
    return group(Widget.Flow.COLUMN, 0);
  }

  @Override
  public Layout box() {
    return group(Widget.Flow.BOX, 0);
  }

  @Override
  public Layout split(double factor) {
    return group(Widget.Flow.SPLIT, requireInRange(factor, 0, 1, "A split's factor"));
  }

  @Override
  public Layout grid(int columns) {
    return group(Widget.Flow.GRID, requireInRange(columns, 0, 100, "A grid's columns"));
  }

  @Override
  public Layout aligned() {
    aligned = true;
    return this;
  }

  @Override
  public Fold fold(String id, boolean openAtFirst) {
    boolean open = drawing.panels().isOpen(requireNonNull(id), openAtFirst);
    LayoutBuilder header = inner(true);
    LayoutBuilder body = inner(false);
    addWidgets(
        look -> List.of(new Widget.Section(id, "", open, header.build(look), body.build(look))));
    return new FoldLayouts(header, open ? Optional.of(body) : Optional.empty());
  }

  @Override
  public void preferences(String addonId) {
    addWidgets(look -> drawing.preferences(addonId, look));
  }

  @Override
  public void shortcut(ShortcutInfo shortcut) {
    var rows = new LayoutBuilder(drawing.kernelState(), false);
    drawState.sources().shortcutRows().draw(rows, ((DescribedShortcut) shortcut).item());
    addWidgets(rows::build);
  }

  @Override
  public void lastOperation() {
    addWidgets(drawing.forms()::lastOperation);
  }

  /** Adds widgets that the draw function cannot change. */
  void addWidgets(Function<Look, List<Widget>> widgets) {
    add(new ElementBuilder("", (text, look) -> widgets.apply(look)));
  }

  private List<Widget> content(Look around) {
    Look look = look(around);
    List<List<Widget>> built =
        new ArrayList<>(parts.stream().map(part -> part.build(look)).toList());
    if (reasonsAt >= 0) {
      built.add(reasonsAt, reasonsOf(built.stream().flatMap(List::stream)));
    }
    return built.stream().flatMap(List::stream).toList();
  }

  private static List<Widget> reasonsOf(Stream<Widget> widgets) {
    Look info = Look.PLAIN.orElse("information-outline", "");
    List<Widget> lines =
        widgets
            .flatMap(Widget::all)
            .flatMap(
                widget ->
                    widget instanceof Widget.Action action
                        ? action.refusal().stream()
                        : Stream.empty())
            .distinct()
            .<Widget>map(refusal -> new Widget.Label(refusal.reason(), info))
            .toList();
    return lines.isEmpty()
        ? lines
        : List.of(new Widget.Group(Widget.Flow.BOX, Look.PLAIN, false, 0, lines));
  }

  private Element<?> opener(Contribution<?> opened, Widget.Target target, boolean offered) {
    return add(
        new ElementBuilder(
            opened.shownLabel(),
            (text, look) ->
                offered || target == Widget.Target.PANEL
                    ? List.of(
                        new Widget.Opener(
                            text,
                            look.enabledIf(offered),
                            text.isEmpty() ? opened.shownLabel() : text,
                            target,
                            opened.id(),
                            List.of()))
                    : List.of()));
  }

  private Layout group(Widget.Flow flow, double amount) {
    LayoutBuilder inner = inner(flow == Widget.Flow.ROW);
    addWidgets(look -> List.of(inner.asGroup(flow, amount, look)));
    return inner;
  }

  private Widget.Group asGroup(Widget.Flow flow, double amount, Look around) {
    return new Widget.Group(flow, look(around), aligned, amount, content(around));
  }

  /** Makes a layout that lies inside this one, and is translated as this one is. */
  private LayoutBuilder inner(boolean isRow) {
    var inner = new LayoutBuilder(drawState, isRow);
    inner.translateWith(this::translate);
    return inner;
  }

  private record FoldLayouts(Layout header, Optional<Layout> body) implements Fold {}
}
