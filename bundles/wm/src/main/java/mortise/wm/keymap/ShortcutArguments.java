package mortise.wm.keymap;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.PropertyCell;
import mortise.data.property.Structures;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.wm.call.Arguments;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.transaction.Transactions;

/**
 * A keymap item's arguments, laid out at the path {@code shortcuts["ID"]} so that fields and
 * commands change them as they do any value.
 */
public record ShortcutArguments(
    Store store, Transactions transactions, OperatorCatalog operators, Keymaps keymaps) {
  /** The first step of their paths. */
  public static final String PATH = "shortcuts";

  /** The values, to be drawn. */
  public Cursor of(Shortcut item) {
    return placed(item, argumentsOf(item));
  }

  public PathTarget place() {
    List<Shortcut> items = keymaps.all();
    return new PathTarget.Sequence(
        items.size(), index -> edited(items.get(index)), id -> edited(keymaps.require(id)), "");
  }

  /** A transaction that changes them changes the item. */
  private PathTarget edited(Shortcut item) {
    Arguments arguments = argumentsOf(item);
    Node before = arguments.values().stored();
    if (store.isWritable()) {
      transactions.thenRun(
          () -> {
            if (!arguments.values().stored().equals(before)) {
              keymaps.put(
                  item,
                  Optional.of(item.draft().withCall(withEdits(item.call(), arguments, before))));
            }
          });
    }
    return new PathTarget.Group(placed(item, arguments));
  }

  /**
   * What was not edited stays as it is spelled, also if it names something that this document
   * lacks.
   */
  private static Call withEdits(Call call, Arguments arguments, Node before) {
    var given = new LinkedHashMap<>(call.arguments());
    for (PropertyCell cell : arguments.values().cells()) {
      String name = cell.property().name();
      if (!Objects.equals(cell.stored(), before.get(name))) {
        if (Arguments.isSecret(cell.property())) {
          throw new MortiseException("A shortcut keeps no passwords.");
        }
        given.keySet().removeIf(key -> key.startsWith(name + ".") || key.startsWith(name + "["));
        given.compute(name, (key, old) -> cell.isSet() ? Structures.export(cell) : null);
      }
    }
    return Call.of(call.operator()).setAll(given);
  }

  private Arguments argumentsOf(Shortcut item) {
    var arguments = operators.argumentsOf(item.call().operator());
    arguments.offer(item.call().arguments(), true);
    return arguments;
  }

  private static Cursor placed(Shortcut item, Arguments arguments) {
    return arguments.values().at(PATH + "[" + Json.write(item.id()) + "]");
  }
}
