package mortise.customize.log;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Some lines of the log. */
public record LogExcerpt(List<LogLine> lines) {
  /** The lines as they stand, with what is no command as a comment. */
  public String text() {
    return lines.stream()
        .map(line -> (isCommand(line) ? "" : "# ") + line.text())
        .collect(joining("\n"));
  }

  /**
   * What the lines came to, for a button: an adjusted command has its last values, and an undone
   * one is left out.
   */
  public String commands() {
    var kept = new ArrayList<LogLine>();
    var undone = new ArrayDeque<LogLine>();
    for (LogLine line : lines.stream().filter(LogExcerpt::isCommand).toList()) {
      Optional<LogLine> step =
          kept.stream().filter(LogLine::changed).reduce((first, later) -> later);
      if (line.text().equals("ed.undo") && step.isPresent()) {
        kept.remove(step.get());
        undone.push(step.get());
      } else if (line.text().equals("ed.redo") && !undone.isEmpty()) {
        kept.add(undone.pop());
      } else {
        if (!line.text().equals(line.whole())) {
          kept.stream()
              .filter(earlier -> operatorOf(earlier).equals(operatorOf(line)))
              .reduce((first, later) -> later)
              .ifPresent(kept::remove);
        }
        kept.add(line);
      }
    }
    return kept.stream().map(LogLine::whole).collect(joining("\n"));
  }

  private static boolean isCommand(LogLine line) {
    return line.status() != LogLine.Status.CHANGE && line.status() != LogLine.Status.FAILED;
  }

  private static String operatorOf(LogLine line) {
    return line.whole().split(" ", 2)[0];
  }
}
