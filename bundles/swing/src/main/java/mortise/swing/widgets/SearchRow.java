package mortise.swing.widgets;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.api.property.EnumItem;
import mortise.wm.model.Look;
import mortise.wm.model.WordSearch;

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

  /** Returns a row for each item whose label has all the words, the best match first. */
  public static Stream<SearchRow> matching(
      Stream<EnumItem> items, String words, Consumer<EnumItem> choose) {
    return items
        .filter(item -> WordSearch.holdsAll(item.label(), words))
        .sorted(Comparator.comparingInt(item -> WordSearch.rank(item.label(), words)))
        .map(
            item ->
                new SearchRow(
                    item.label(),
                    "",
                    "",
                    Look.PLAIN.orElse(item.icon(), ""),
                    item.description(),
                    () -> choose.accept(item)));
  }
}
