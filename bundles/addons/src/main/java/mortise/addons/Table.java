package mortise.addons;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import mortise.base.Messages;

/** Rows as aligned text under their keys. */
final class Table {
  private Table() {}

  /** The lines for one or more rows with the same keys. */
  static List<String> of(List<Map<String, Object>> rows) {
    var cells = new ArrayList<List<String>>();
    cells.add(rows.get(0).keySet().stream().map(key -> key.toUpperCase(Locale.ROOT)).toList());
    rows.forEach(
        row ->
            cells.add(
                row.values().stream().map(value -> Messages.oneLine(value.toString())).toList()));
    String format =
        IntStream.range(0, cells.get(0).size())
            .mapToObj(
                column ->
                    "%-"
                        + cells.stream()
                            .mapToInt(row -> row.get(column).length())
                            .max()
                            .orElseThrow()
                        + "s")
            .collect(joining("  "));
    return cells.stream().map(row -> String.format(format, row.toArray()).stripTrailing()).toList();
  }
}
