package mortise.customize.log;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** A selection of the Info log's lines. */
record LogExcerpt(List<LogLine> lines) {
  /**
   * Returns the lines as the log shows them. A line that is not a successful command becomes a
   * comment.
   */
  String text() {
    return lines.stream()
        .map(line -> (isCommand(line) ? "" : "# ") + line.text())
        .collect(joining("\n"));
  }

  /**
   * Returns the commands that give the lines' final result, for a shelf button. An adjusted command
   * has its last values, and an undone command is left out.
   */
  String commands() {
    var kept = new ArrayList<LogLine>();
    var undone = new ArrayDeque<LogLine>();
    for (LogLine line : lines.stream().filter(LogExcerpt::isCommand).toList()) {
      Optional<LogLine> step =
          kept.stream().filter(LogLine::madeUndoStep).reduce((first, later) -> later);
      if (line.text().equals("ed.undo") && step.isPresent()) {
        kept.remove(step.get());
        undone.push(step.get());
      } else if (line.text().equals("ed.redo") && !undone.isEmpty()) {
        kept.add(undone.pop());
      } else {
        if (!line.text().equals(line.standalone())) {
          kept.stream()
              .filter(earlier -> operatorOf(earlier).equals(operatorOf(line)))
              .reduce((first, later) -> later)
              .ifPresent(kept::remove);
        }
        kept.add(line);
      }
    }
    return kept.stream().map(LogLine::standalone).collect(joining("\n"));
  }

  private static boolean isCommand(LogLine line) {
    return line.status() != LogLine.Status.CHANGE && line.status() != LogLine.Status.FAILED;
  }

  private static String operatorOf(LogLine line) {
    return line.standalone().split(" ", 2)[0];
  }
}
