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
  private final Optional<Property<?>> naming;

  ListOrder(
      DrawingSources sources,
      PropertyCell cell,
      Cursor state,
      Optional<Contribution<ListRows>> type) {
    this.sources = sources;
    this.cell = cell;
    this.state = state;
    this.type = type;
    this.naming = ItemNames.declaredIn(cell.property().members().stream());
  }

  /**
   * The positions of the listed items. They are worked out only when something that they may depend
   * on has changed.
   */
  ListPositions positions(ListStates.Memory memory) {
    boolean chooses = type.filter(found -> found.use(ListOrder::chooses)).isPresent();
    if (!chooses && state.get(ListStates.SEARCH).isEmpty() && !isRearranged()) {
      return ListPositions.all(cell.items().size());
    }
    List<Object> settings =
        List.of(
            state.get(ListStates.SEARCH),
            state.get(ListStates.INVERT),
            state.get(ListStates.SORT),
            state.get(ListStates.REVERSE));
    // An add-on's code may read anything, and a computed name too.
    boolean open = chooses || naming.filter(name -> !isStored(name)).isPresent();
    Object inputs =
        List.of(
            cell.stamp(),
            settings,
            open ? sources.store().snapshot() : "",
            type.map(Contribution::serial));
    if (!inputs.equals(memory.inputs)) {
      memory.order = ListPositions.of(work(), cell.items().size());
      memory.inputs = inputs;
    }
    return memory.order;
  }

  /** Whether the user has asked for another order than the collection's. */
  boolean isRearranged() {
    return state.get(ListStates.SORT) || state.get(ListStates.REVERSE);
  }

  String nameAt(int index) {
    return naming
        .map(
            name ->
                isStored(name)
                    ? cell.items().nameAt(index)
                    : cell.items().get(index).cell(name).plain().toString())
        .orElseGet(() -> "Item " + (index + 1));
  }

  private List<Integer> work() {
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

  /** Whether a type has a filter or an order of its own. Most only draw. */
  private static boolean chooses(ListRows code) {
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
      // One of its other methods may name a class that is optional and absent.
      return true;
    }
  }

  private static boolean isStored(Property<?> name) {
    return name.getter().isEmpty() && name.defaultSource().isEmpty();
  }
}
