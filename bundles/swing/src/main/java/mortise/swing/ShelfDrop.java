package mortise.swing;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.wm.WindowManager;
import mortise.wm.call.Batch;
import mortise.wm.call.CommandText;
import mortise.wm.screen.Spot;
import mortise.wm.shelf.ShelfButton;

/**
 * Takes text that is dropped on the top bar: commands or a script become a button, and a button of
 * the shelf moves.
 */
record ShelfDrop(WindowManager host) {
  /**
   * Does what the drop means.
   *
   * @param over the call of the button under the pointer
   * @param after whether the pointer is past that button's middle
   */
  void drop(String text, Optional<Call> over, boolean after, Spot spot) {
    boolean commands = Batch.isMeant(host, text);
    Optional<ShelfButton> moved =
        Optional.of(text)
            .filter(line -> commands)
            .flatMap(
                line ->
                    host.shelf().all().stream()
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
            .flatMap(press -> host.shelf().find(String.valueOf(press.arguments().get("label"))));
    if (neighbour.isPresent()) {
      List<ShelfButton> row = host.shelf().on(neighbour.get().tab());
      int place = row.indexOf(neighbour.get()) + (after ? 1 : 0);
      call = place < row.size() ? call.set("before", row.get(place).label()) : call;
    } else if (over.filter(
            choose -> String.valueOf(choose.arguments().get("path")).endsWith(".shelf_tab"))
        .isPresent()) {
      call = call.set("tab", String.valueOf(over.get().arguments().get("value")));
    }
    host.input().execute(call, spot);
  }
}
