package mortise.addons.check;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.base.Messages;

/**
 * One mistake that a check has found in an add-on.
 *
 * @param file the source file, or empty if that is not known
 */
public record Finding(FindingKind kind, String message, String file, int line) {
  private static final Pattern PLACE = Pattern.compile("\\(([^():]+\\.java):(\\d{1,9})\\)");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]+\"");

  /**
   * Creates a finding. If the message names a file and line as a stack trace does, the finding gets
   * that location.
   */
  public static Finding of(FindingKind kind, String message) {
    Matcher place = PLACE.matcher(message);
    return place.find()
        ? new Finding(
            kind, Messages.oneLine(message), place.group(1), Integer.parseInt(place.group(2)))
        : new Finding(kind, Messages.oneLine(message), "", 0);
  }

  /**
   * Guesses a location for a finding that has none: the first line of the sources that contains the
   * first quoted text of the message.
   */
  public Finding locatedIn(Map<String, String> sources) {
    Matcher quoted = QUOTED.matcher(message);
    if (file.isEmpty() && quoted.find()) {
      for (Map.Entry<String, String> source : sources.entrySet()) {
        int at = source.getValue().indexOf(quoted.group());
        if (at >= 0) {
          return new Finding(
              kind,
              message,
              source.getKey(),
              (int) source.getValue().substring(0, at + 1).lines().count());
        }
      }
    }
    return this;
  }

  /** The finding as {@code --json} prints it. */
  public Map<String, Object> facts() {
    var facts = new LinkedHashMap<String, Object>();
    facts.put("kind", kind.toString());
    facts.put("message", message);
    facts.put("remedy", kind.remedy());
    if (!file.isEmpty()) {
      facts.put("file", file);
      facts.put("line", line);
    }
    return facts;
  }

  @Override
  public String toString() {
    return (file.isEmpty() ? "" : file + ":" + line + ": ")
        + kind
        + ": "
        + message
        + " "
        + kind.remedy();
  }
}
