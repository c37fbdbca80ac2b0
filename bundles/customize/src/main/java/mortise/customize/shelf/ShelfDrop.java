package mortise.customize.shelf;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.wm.call.OperatorCatalog;
import mortise.wm.model.CommandText;
import mortise.wm.view.TextDrops;

/**
 * Handles text that is dropped on the top bar. Commands or a script become a new button, and the
 * command of an existing button moves that button.
 */
public record ShelfDrop(OperatorCatalog operators, Shelf shelf) implements TextDrops.Target {
  @Override
  public Call callFor(String text, Optional<Call> over, boolean after) {
    boolean commands = operators.looksLikeCommands(text);
    Optional<ShelfButton> moved =
        Optional.of(text)
            .filter(line -> commands)
            .flatMap(
                line ->
                    shelf.all().stream()
                        .filter(
                            button ->
                                CommandText.format(ShelfButton.press(button.label())).equals(line))
                        .findFirst());
    Call call =
        moved
            .map(button -> Call.of("shelf.move").set("label", button.label()))
            .orElse(Call.of("shelf.add").set(commands ? "command" : "script", text));
    Optional<ShelfButton> neighbour =
        over.filter(press -> press.operator().equals(ShelfButton.RUN))
            .flatMap(press -> shelf.find(String.valueOf(press.arguments().get("label"))));
    if (neighbour.isPresent()) {
      List<ShelfButton> row = shelf.buttonsOn(neighbour.get().tab());
      int place = row.indexOf(neighbour.get()) + (after ? 1 : 0);
      call = place < row.size() ? call.set("before", row.get(place).label()) : call;
    } else if (over.filter(
            choose -> String.valueOf(choose.arguments().get("path")).endsWith(".shelf_tab"))
        .isPresent()) {
      call = call.set("tab", String.valueOf(over.get().arguments().get("value")));
    }
    return call;
  }
}
