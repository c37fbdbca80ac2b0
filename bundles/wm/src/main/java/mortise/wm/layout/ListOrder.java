package mortise.wm.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.ListRows;
import mortise.data.property.Cursor;
import mortise.data.property.ItemsCursor;
import mortise.data.property.PropertyCell;
import mortise.wm.registry.Contribution;

/** Which of a collection's items a list shows, and in what order. */
final class ListOrder {
  private final DrawingSources sources;
  private final PropertyCell cell;
  private final Cursor state;
  private final Optional<Contribution<ListRows>> type;
  private final Optional<Property<?>> nameProperty;

  ListOrder(
      DrawingSources sources,
      PropertyCell cell,
      Cursor state,
      Optional<Contribution<ListRows>> type) {
    this.sources = sources;
    this.cell = cell;
    this.state = state;
    this.type = type;
    this.nameProperty = ItemNames.declaredIn(cell.property().members().stream());
  }

  /**
   * Returns the positions of the listed items. They are computed again only when something that
   * they may depend on has changed.
   */
  ListPositions positions(ListStates.ViewState viewState) {
    boolean filtersOrSorts = type.filter(found -> found.use(ListOrder::filtersOrSorts)).isPresent();
    if (!filtersOrSorts && state.get(ListStates.SEARCH).isEmpty() && !isRearranged()) {
      return ListPositions.all(cell.items().size());
    }
    List<Object> settings =
        List.of(
            state.get(ListStates.SEARCH),
            state.get(ListStates.INVERT),
            state.get(ListStates.SORT),
            state.get(ListStates.REVERSE));
    // An add-on's filter or order, or a computed name, may read any data.
    boolean readsAnyData =
        filtersOrSorts || nameProperty.filter(name -> !isStored(name)).isPresent();
    Object inputs =
        List.of(
            cell.stamp(),
            settings,
            readsAnyData ? sources.store().snapshot() : "",
            type.map(Contribution::serial));
    if (!inputs.equals(viewState.inputs)) {
      viewState.positions = ListPositions.of(filterAndSort(), cell.items().size());
      viewState.inputs = inputs;
    }
    return viewState.positions;
  }

  /** Whether the user has asked for another order than the collection's. */
  boolean isRearranged() {
    return state.get(ListStates.SORT) || state.get(ListStates.REVERSE);
  }

  String nameAt(int index) {
    return nameProperty
        .map(
            name ->
                isStored(name)
                    ? cell.items().nameAt(index)
                    : cell.items().get(index).cell(name).plain().toString())
        .orElseGet(() -> "Item " + (index + 1));
  }

  private List<Integer> filterAndSort() {
    ItemsCursor items = cell.items();
    String search = state.get(ListStates.SEARCH);
    boolean sort = state.get(ListStates.SORT);
    boolean invert = state.get(ListStates.INVERT);
    List<String> names =
        sort || !search.isEmpty()
            ? IntStream.range(0, items.size()).mapToObj(this::nameAt).toList()
            : List.of();
    Predicate<String> matches = ItemNames.matching(search);
    var listed = new ArrayList<>(IntStream.range(0, items.size()).boxed().toList());
    listed.removeIf(index -> !search.isEmpty() && matches.test(names.get(index)) == invert);
    type.ifPresent(
        found ->
            found.draw(
                code -> {
                  Context context = sources.contexts().of(found);
                  Values own = state.get(ListStates.SETTINGS);
                  listed.removeIf(index -> !code.filter(context, items.get(index), own));
                  code.order(context, own)
                      .ifPresent(order -> listed.sort(Comparator.comparing(items::get, order)));
                  return listed;
                }));
    if (sort) {
      listed.sort(Comparator.comparing(names::get, ItemNames.ORDER));
    }
    if (state.get(ListStates.REVERSE)) {
      Collections.reverse(listed);
    }
    return listed;
  }

  /** Whether a list type overrides the filter or the order. Most types only draw rows. */
  private static boolean filtersOrSorts(ListRows code) {
    try {
      return !code.getClass()
              .getMethod("filter", Context.class, Values.class, Values.class)
              .getDeclaringClass()
              .equals(ListRows.class)
          || !code.getClass()
              .getMethod("order", Context.class, Values.class)
              .getDeclaringClass()
              .equals(ListRows.class);
    } catch (NoSuchMethodException | LinkageError unknown) {
      // Reflection fails if another method of the type names an optional class that is absent.
      return true;
    }
  }

  private static boolean isStored(Property<?> name) {
    return name.getter().isEmpty() && name.defaultSource().isEmpty();
  }
}
