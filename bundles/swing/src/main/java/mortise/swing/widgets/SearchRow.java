package mortise.swing.widgets;

import static java.util.stream.Collectors.joining;

import java.util.stream.Stream;
import mortise.wm.model.Look;

/**
 * One result in a search box.
 *
 * @param where the menus that lead to the result, or empty
 * @param keys the result's shortcut, or empty
 * @param note says what the result does, or why it cannot be chosen
 * @param choose runs when the user chooses the result
 */
public record SearchRow(
    String text, String where, String keys, Look look, String note, Runnable choose) {
  /** Returns the text that a screen reader speaks. */
  @Override
  public String toString() {
    return Stream.of(text, where, keys).filter(part -> !part.isEmpty()).collect(joining(", "));
  }
}
