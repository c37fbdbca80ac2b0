package mortise.wm.journal;

import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Some lines of the log. */
public record Excerpt(List<Line> lines) {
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
    var kept = new ArrayList<Line>();
    var undone = new ArrayDeque<Line>();
    for (Line line : lines.stream().filter(Excerpt::isCommand).toList()) {
      Optional<Line> step = kept.stream().filter(Line::changed).reduce((first, later) -> later);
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
    return kept.stream().map(Line::whole).collect(joining("\n"));
  }

  private static boolean isCommand(Line line) {
    return line.standing() != Line.Standing.CHANGE && line.standing() != Line.Standing.FAILED;
  }

  private static String operatorOf(Line line) {
    return line.whole().split(" ", 2)[0];
  }
}
