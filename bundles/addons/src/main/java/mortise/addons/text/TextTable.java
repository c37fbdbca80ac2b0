package mortise.addons.text;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.loop.Reports;

/** Prints rows as aligned columns, with their keys as the headings. */
public final class TextTable {
  private TextTable() {}

  /** Prints rows with the same keys, as a table or as one line of JSON. */
  public static void print(
      Reports reports, boolean json, String ifNone, List<Map<String, Object>> rows) {
    if (json) {
      reports.print(Json.write(rows));
    } else if (rows.isEmpty()) {
      reports.info(ifNone);
    } else {
      linesOf(rows).forEach(reports::print);
    }
  }

  private static List<String> linesOf(List<Map<String, Object>> rows) {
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
