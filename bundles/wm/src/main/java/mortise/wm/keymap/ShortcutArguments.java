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
 * Exposes a keymap item's arguments at the path {@code shortcuts["ID"]}, so that fields and
 * commands can change them like any other value.
 */
public record ShortcutArguments(
    Store store, Transactions transactions, OperatorCatalog operators, Keymaps keymaps) {
  /** The root of the arguments' paths. */
  public static final String PATH = "shortcuts";

  /** Returns an item's arguments, for drawing. */
  public Cursor of(Shortcut item) {
    return cursorAtPath(item, argumentsOf(item));
  }

  public PathTarget place() {
    List<Shortcut> items = keymaps.all();
    return new PathTarget.Sequence(
        items.size(),
        index -> editablePlace(items.get(index)),
        id -> editablePlace(keymaps.require(id)),
        "");
  }

  /**
   * Returns an item's arguments. If the open transaction changes them, the item is saved after the
   * commit.
   */
  private PathTarget editablePlace(Shortcut item) {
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
    return new PathTarget.Group(cursorAtPath(item, arguments));
  }

  /**
   * Returns the call with the edited arguments. The others keep their spelling, even if they name
   * something that this document lacks.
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

  private static Cursor cursorAtPath(Shortcut item, Arguments arguments) {
    return arguments.values().at(PATH + "[" + Json.write(item.id()) + "]");
  }
}
