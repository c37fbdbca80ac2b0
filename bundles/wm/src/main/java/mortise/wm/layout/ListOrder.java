package mortise.wm.layout;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.api.ui.ListRows;
import mortise.data.Cell;
import mortise.data.Cursor;
import mortise.data.ItemsCursor;
import mortise.wm.WindowManager;
import mortise.wm.registry.Contribution;

/** Which of a collection's items a list shows, and in what order. */
final class ListOrder {
  private final WindowManager host;
  private final Cell cell;
  private final Cursor state;
  private final Optional<Contribution<ListRows>> type;
  private final Optional<Property<?>> naming;

  ListOrder(WindowManager host, Cell cell, Cursor state, Optional<Contribution<ListRows>> type) {
    this.host = host;
    this.cell = cell;
    this.state = state;
    this.type = type;
    this.naming = ItemNames.declaredIn(cell.property().members().stream());
  }

  /** The positions of all the items, in no time or space however many they are. */
  static List<Integer> all(int size) {
    return new AbstractList<>() {
      @Override
      public Integer get(int index) {
        return index;
      }

      @Override
      public int size() {
        return size;
      }

      @Override
      public int indexOf(Object position) {
        return position instanceof Integer index && index >= 0 && index < size ? index : -1;
      }
    };
  }

  /**
   * The positions of the listed items. They are worked out only when something that they may depend
   * on has changed.
   */
  List<Integer> positions(ListStates.Memory memory) {
    List<Object> settings =
        List.of(
            state.get(ListStates.SEARCH),
            state.get(ListStates.INVERT),
            state.get(ListStates.SORT),
            state.get(ListStates.REVERSE));
    if (type.isEmpty() && state.get(ListStates.SEARCH).isEmpty() && !isRearranged()) {
      return all(cell.items().size());
    }
    // An add-on's code may read anything, and a computed name too.
    boolean open = type.isPresent() || naming.filter(name -> !isStored(name)).isPresent();
    Object inputs =
        List.of(
            cell.stamp(),
            settings,
            open ? host.data().store().snapshot() : "",
            type.map(Contribution::serial));
    if (!inputs.equals(memory.inputs)) {
      memory.order = work();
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
            ? all(items.size()).stream().map(this::nameAt).toList()
            : List.of();
    Predicate<String> matches = ItemNames.matching(search);
    var listed = new ArrayList<>(all(items.size()));
    listed.removeIf(index -> !search.isEmpty() && matches.test(names.get(index)) == invert);
    type.ifPresent(
        found ->
            found.draw(
                code -> {
                  Context context = host.contexts().of(found);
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

  private static boolean isStored(Property<?> name) {
    return name.getter().isEmpty() && name.defaultSource().isEmpty();
  }
}
