package mortise.customize.shelf;

import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;

/**
 * The calls that move a button by one place. Each is empty if the button is at that end of its tab.
 */
record ButtonMoves(Optional<Call> back, Optional<Call> forward) {
  static ButtonMoves of(Shelf shelf, ShelfButton button) {
    List<ShelfButton> row = shelf.buttonsOn(button.tab());
    int at = row.indexOf(button);
    return new ButtonMoves(move(row, at, at - 1), move(row, at + 1, at));
  }

  private static Optional<Call> move(List<ShelfButton> row, int moved, int before) {
    return before < 0 || moved >= row.size()
        ? Optional.empty()
        : Optional.of(
            Call.of("shelf.move")
                .set("label", row.get(moved).label())
                .set("before", row.get(before).label()));
  }
}
