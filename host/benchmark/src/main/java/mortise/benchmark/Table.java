package mortise.benchmark;

import java.util.List;
import java.util.StringJoiner;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.Unit;

/** Figures as a Markdown table. */
final class Table {
  private final StringJoiner lines = new StringJoiner("\n", "", "\n");

  Table() {
    line("Row", "Work", "Mortise", "Peer", "Ratio", "Target", "Met");
    lines.add("|---|---|---|---|---|---|---|");
  }

  void add(String row, List<Figure> figures) {
    for (Figure figure : figures) {
      line(
          "`" + row + "`",
          figure.work(),
          figure.unit().format(figure.value()),
          peerOf(figure),
          figure.ratio().map(Unit.RATIO::format).orElse(""),
          figure.target().map(target -> target.describe(figure.unit())).orElse(""),
          figure.target().isEmpty()
              ? ""
              : figure.isMet().map(met -> met ? "yes" : "**no**").orElse("unknown"));
    }
  }

  @Override
  public String toString() {
    return lines.toString();
  }

  private static String peerOf(Figure figure) {
    return figure.peer().isEmpty()
        ? ""
        : figure.peer() + ": " + figure.peerValue().map(figure.unit()::format).orElse("missing");
  }

  private void line(String... cells) {
    lines.add("| " + String.join(" | ", cells) + " |");
  }
}
