package mortise.wm.keymap;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.data.json.Json;
import mortise.data.property.Cursor;
import mortise.data.property.PathTarget;
import mortise.data.property.PropertyCell;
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

  private static Call withEdits(Call call, Arguments arguments, Node before) {
    for (PropertyCell cell : arguments.values().cells()) {
      if (Arguments.isSecret(cell.property())
          && !Objects.equals(cell.stored(), before.get(cell.property().name()))) {
        throw new MortiseException("A shortcut keeps no passwords.");
      }
    }
    return arguments.withEditsSince(before, call);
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
