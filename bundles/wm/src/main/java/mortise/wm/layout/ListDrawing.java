package mortise.wm.layout;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.ui.Layout;
import mortise.api.ui.ListRows;
import mortise.data.property.Cursor;
import mortise.data.property.ItemsCursor;
import mortise.data.property.PropertyCell;
import mortise.wm.model.Look;
import mortise.wm.model.Widget;
import mortise.wm.registry.Contribution;

/** Draws one list: the rows in view, the buttons below them and the filter. */
final class ListDrawing {
  /** An item with no name shows its values in its row if it has at most this many. */
  private static final int MAX_IN_ROW = 3;

  private final DrawState drawState;
  private final DrawingSources sources;
  private final PropertyCell cell;
  private final ItemsCursor items;
  private final ListBuilder.Options options;
  private final Look look;
  private final Cursor state;
  private final PropertyCell activeCell;
  private final ListStates.ViewState viewState;
  private final ListOrder order;
  private final List<Property<?>> rowMembers;
  private final List<Widget> faults = new ArrayList<>();
  private final ListPositions listed;

  /** The active item's position in the collection, or -1 if no item is active. */
  private final int active;

  /** The active item's position among the listed items, or -1 if it is not listed. */
  private final int activeRow;

  ListDrawing(DrawState drawState, PropertyCell cell, ListBuilder.Options options, Look look) {
    this.drawState = drawState;
    this.sources = drawState.sources();
    this.cell = cell;
    this.items = cell.items();
    this.options = options;
    this.look = look;
    this.rowMembers = rowMembersOf(cell.property().members());
    this.state = sources.lists().stateOf(options.key());
    this.viewState = sources.lists().viewStateOf(options.key());
    this.activeCell = options.active().orElse(state.cell(ListStates.ACTIVE));
    this.order = new ListOrder(sources, cell, state, options.type());
    this.active =
        activeCell.plain() instanceof Integer index
            ? Math.max(-1, Math.min(index, items.size() - 1))
            : activeCell.target().map(items::indexOf).orElse(-1);
    ListPositions positions = ListPositions.all(items.size());
    try {
      positions = order.positions(viewState);
    } catch (MortiseException fault) {
      options.type().ifPresent(found -> sources.registry().reportOnce(found, fault));
      faults.add(new Widget.Fault(fault.getMessage()));
    }
    this.listed = positions;
    this.activeRow = listed.rowOf(active);
  }

  Widget widget() {
    var column = new LayoutBuilder(drawState, false);
    column.addWidgets(around -> Stream.concat(faults.stream(), Stream.of(listing())).toList());
    drawTools(column.row());
    if (state.get(ListStates.SHOW_FILTER)) {
      drawFilter(column);
    }
    if (options.details() && active >= 0) {
      column.props(
          items.get(active),
          cell.property().members().stream()
              .filter(member -> !rowMembers.contains(member))
              .toList());
    }
    return new Widget.Group(Widget.Flow.COLUMN, look, false, 0, column.build(look.ofParts()));
  }

  private Widget listing() {
    int columns = options.columns();
    int row = Math.max(0, activeRow) / columns;
    if (options.compact() || (activeRow >= 0 && viewState.lastActive != active)) {
      viewState.firstRow = Math.min(row, Math.max(viewState.firstRow, row - options.rows() + 1));
    }
    viewState.lastActive = active;
    viewState.firstRow =
        Math.max(
            0,
            Math.min(viewState.firstRow, (listed.size() + columns - 1) / columns - options.rows()));
    List<Widget.Item> shown =
        IntStream.range(
                viewState.firstRow * columns,
                Math.min(listed.size(), (viewState.firstRow + options.rows()) * columns))
            .map(listed::itemAt)
            .mapToObj(
                index ->
                    new Widget.Item(
                        order.nameAt(index),
                        index,
                        index == active,
                        select(index),
                        options.selection().map(member -> selectionOf(index, member)),
                        row(index)))
            .toList();
    var keys = new HashMap<String, Call>();
    int page = options.rows() * columns;
    Map.of(
            "Up",
            -columns,
            "Down",
            columns,
            "Left",
            -1,
            "Right",
            1,
            "PageUp",
            -page,
            "PageDown",
            page,
            "Home",
            -listed.size(),
            "End",
            listed.size() + 1)
        .forEach((key, by) -> step(by).ifPresent(call -> keys.put(key, call)));
    return new Widget.Listing(
        cell.property().label(),
        look,
        options.key(),
        cell.path(),
        new Widget.Viewport(
            options.rows(),
            columns,
            options.compact() ? 0 : viewState.firstRow,
            options.compact() ? shown.size() : listed.size()),
        shown,
        Optional.of(edit("move")).filter(call -> canMove() && look.enabled()),
        keys,
        options.menu());
  }

  private Widget.Selection selectionOf(int index, Property<Boolean> member) {
    boolean selected = items.get(index).get(member);
    int row = listed.rowOf(index);
    int anchor = activeRow < 0 ? row : activeRow;
    Call call =
        Call.of("wm.collection_select").set("path", cell.path()).set("member", member.name());
    return new Widget.Selection(
        selected,
        call.set("items", String.valueOf(index)).set("value", !selected),
        call.set("items", listed.rangesOf(Math.min(row, anchor), Math.max(row, anchor))));
  }

  private List<Widget> row(int index) {
    Cursor item = items.get(index);
    if (options.type().isPresent()) {
      Contribution<ListRows> type = options.type().get();
      return drawState
          .drawing()
          .drawGuarded(
              type,
              true,
              look.ofParts(),
              (code, row) -> code.draw(sources.contexts().of(type), row, item));
    }
    var row = new LayoutBuilder(drawState, true);
    if (!rowMembers.isEmpty() && rowMembers.get(0).name().equals("name")) {
      row.prop(item, rowMembers.get(0)).text("").flat();
    } else {
      row.label(rowMembers.isEmpty() ? order.nameAt(index) : String.valueOf(index + 1))
          .untranslated();
      rowMembers.forEach(member -> row.prop(item, member));
    }
    return row.build(look.ofParts());
  }

  /** The members that a row shows by default. */
  private static List<Property<?>> rowMembersOf(List<Property<?>> members) {
    Set<PropertyInfo.Kind> small =
        EnumSet.of(PropertyInfo.Kind.BOOLEAN, PropertyInfo.Kind.INT, PropertyInfo.Kind.FLOAT);
    return ItemNames.declaredIn(members.stream())
        .map(List::<Property<?>>of)
        .orElse(
            members.size() <= MAX_IN_ROW
                    && members.stream()
                        .allMatch(
                            member ->
                                small.contains(member.kind())
                                    && !member.has(PropertyInfo.Flag.HIDDEN))
                ? members
                : List.of());
  }

  private void drawTools(Layout row) {
    if (options.compact()) {
      Layout steps = row.row().aligned();
      tool(steps, step(-1), "chevron-left", "Previous Item");
      tool(steps, step(1), "chevron-right", "Next Item");
    }
    if (options.editable()) {
      Layout edits = row.row().aligned();
      tool(edits, Optional.of(options.add().orElse(edit("add"))), "plus", "Add Item");
      tool(
          edits,
          Optional.of(edit("remove").set("index", active)).filter(call -> activeRow >= 0),
          "minus",
          "Remove Item");
      if (!options.compact()) {
        tool(edits, move(-1), "arrow-up", "Move Up");
        tool(edits, move(1), "arrow-down", "Move Down");
      }
    }
    row.spacer();
    if (options.compact() && activeRow >= 0) {
      row.label((activeRow + 1) + " / " + listed.size()).active(false);
    } else if (listed.size() < items.size()) {
      row.label(listed.size() + " of " + items.size()).active(false);
    }
    boolean inUse = listed.size() < items.size() || order.isRearranged();
    row.prop(state, ListStates.SHOW_FILTER)
        .toggle()
        .text("")
        .icon(inUse ? "filter" : "filter-outline")
        .flat();
  }

  private void drawFilter(LayoutBuilder column) {
    Layout row = column.row().aligned();
    row.prop(state, ListStates.SEARCH).text("");
    row.prop(state, ListStates.INVERT).toggle().text("").icon("not-equal-variant");
    row.prop(state, ListStates.SORT).toggle().text("").icon("sort-alphabetical-variant");
    row.prop(state, ListStates.REVERSE).toggle().text("").icon("swap-vertical");
    options
        .type()
        .ifPresent(
            type ->
                column.addWidgets(
                    around ->
                        drawState
                            .drawing()
                            .drawGuarded(
                                type,
                                false,
                                around,
                                (code, layout) ->
                                    code.drawSettings(
                                        sources.contexts().of(type),
                                        layout,
                                        state.get(ListStates.SETTINGS)))));
  }

  private void tool(Layout row, Optional<Call> call, String icon, String name) {
    row.operator(call.orElse(select(Math.max(0, active), false)))
        .text("")
        .icon(icon)
        .tooltip(drawState.hostText(name))
        .enabled(call.isPresent());
  }

  /** Returns the call that moves the active row by a number of rows, stopping at either end. */
  private Optional<Call> step(int by) {
    int target = Math.max(0, Math.min(listed.size() - 1, activeRow + by));
    return listed.size() == 0 || target == activeRow
        ? Optional.empty()
        : Optional.of(select(listed.itemAt(target)));
  }

  private Optional<Call> move(int by) {
    return canMove() && activeRow >= 0 && activeRow + by >= 0 && activeRow + by < listed.size()
        ? Optional.of(edit("move").set("index", active).set("to", listed.itemAt(activeRow + by)))
        : Optional.empty();
  }

  /** Rows can be moved only while they are shown in the collection's order. */
  private boolean canMove() {
    return options.editable() && !order.isRearranged() && listed.isInCollectionOrder();
  }

  private Call edit(String verb) {
    return Call.of("wm.collection_" + verb)
        .set("path", cell.path())
        .set("active", activeCell.path());
  }

  private Call select(int index) {
    return select(index, activeCell.property().kind() == PropertyInfo.Kind.REFERENCE);
  }

  private Call select(int index, boolean byPath) {
    return Call.of("wm.context_set")
        .set("path", activeCell.path())
        .set("value", byPath ? items.get(index).path() : index);
  }
}
