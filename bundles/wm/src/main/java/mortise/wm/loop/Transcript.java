package mortise.wm.loop;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import mortise.api.operator.Call;
import mortise.wm.model.TextPage;

/**
 * The latest lines that have been typed into the console, printed or reported. Any thread may use
 * it.
 */
public final class Transcript {
  private static final int MAX_LINES = 2000;
  private static final int MAX_LENGTH = 4000;

  private static final Pattern LINE_BREAK = Pattern.compile("\\R");

  private final Deque<TextPage.Row> rows = new ArrayDeque<>();
  private int lastNumber;

  public void add(TextPage.Tone tone, String text) {
    add(tone, text, Optional.empty());
  }

  /** Adds a text on which a click makes a call. */
  public synchronized void add(TextPage.Tone tone, String text, Optional<Call> link) {
    for (String line : isOneLine(text) ? new String[] {text} : LINE_BREAK.split(text, -1)) {
      if (rows.size() == MAX_LINES) {
        rows.removeFirst();
      }
      rows.add(
          new TextPage.Row(
              ++lastNumber,
              line.length() > MAX_LENGTH ? line.substring(0, MAX_LENGTH) + "\u2026" : line,
              tone,
              link));
    }
  }

  public synchronized List<TextPage.Row> rows() {
    return List.copyOf(rows);
  }

  public synchronized void clear() {
    rows.clear();
  }

  private static boolean isOneLine(String text) {
    for (char end : "\n\r\f\u000b\u0085\u2028\u2029".toCharArray()) {
      if (text.indexOf(end) >= 0) {
        return false;
      }
    }
    return true;
  }
}
