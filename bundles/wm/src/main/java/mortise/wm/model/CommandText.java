package mortise.wm.model;

import static mortise.data.json.ValueText.isSpace;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.data.json.ValueText;

/** Parses and formats an operator call as one line of text: {@code operator.id name=value ...}. */
public final class CommandText {
  private static final Pattern BARE = Pattern.compile("[\\w.+/-]+");

  // Printable ASCII comes first, since it is much quicker to test and a logged mesh has megabytes
  // of it.
  private static final Pattern BRACKETED =
      Pattern.compile("[\\w.]*+[\\[{](?:[ -~]++|[^\\p{C}\\p{Zl}\\p{Zp}])*+");

  private final String line;
  private int position;

  private CommandText(String line) {
    this.line = line;
  }

  /**
   * Parses a line. The result is empty for a blank line or a comment. All values are left as text,
   * and are converted when the call runs.
   */
  public static Optional<Call> parse(String line) {
    var text = new CommandText(line);
    return !text.skipSpace() || line.charAt(text.position) == '#'
        ? Optional.empty()
        : Optional.of(text.call());
  }

  /** Returns a line that {@link #parse} reads back as the same call. */
  public static String format(Call call) {
    var line = new StringBuilder(call.operator());
    call.arguments()
        .forEach(
            (name, value) ->
                line.append(' ')
                    .append(name)
                    .append('=')
                    .append(isBare(value) ? value : Json.write(value)));
    return line.toString();
  }

  /**
   * Whether a value can be written without quotes. A string may contain balanced brackets, as paths
   * and lists do.
   */
  private static boolean isBare(Object argument) {
    // A list or a map is always written as JSON, and may be as large as a mesh.
    if (argument instanceof List<?> || argument instanceof Map<?, ?>) {
      return false;
    }
    String value = argument.toString();
    if (BARE.matcher(value).matches()) {
      return true;
    }
    try {
      return argument instanceof String
          && BRACKETED.matcher(value).matches()
          && new CommandText(value).value("").equals(value);
    } catch (MortiseException unbalanced) {
      return false;
    }
  }

  private Call call() {
    Call call = Call.of(takeUntil(ValueText::isSpace));
    while (skipSpace()) {
      String name = name();
      if (name.isEmpty() || position == line.length() || line.charAt(position) != '=') {
        throw new MortiseException(
            "Expected name=value after "
                + call.operator()
                + ", but found "
                + Messages.quote(name.isEmpty() ? "=" : name)
                + ". Put no spaces around =, and quote a value that has spaces.");
      }
      if (call.arguments().containsKey(name)) {
        throw new MortiseException("The argument " + Messages.quote(name) + " is given twice.");
      }
      if (call.arguments().size() == 1000) {
        throw new MortiseException("The command has more arguments than the limit of 1000.");
      }
      position++;
      call = call.set(name, value(name));
    }
    return call;
  }

  /**
   * Reads an argument's name, or a path into an argument, whose brackets may hold any quoted text.
   */
  private String name() {
    int start = position;
    takeUntil(c -> c == '=' || c == '"' || isSpace(c));
    while (position < line.length() && line.charAt(position) == '"') {
      int end = Json.endOfString(line, position);
      position = end < 0 ? line.length() : end;
      takeUntil(c -> c == '=' || c == '"' || isSpace(c));
    }
    return line.substring(start, position);
  }

  private String value(String name) {
    int start = position;
    if (position < line.length() && line.charAt(position) == '"') {
      skipQuoted(name);
      if (position < line.length() && !isSpace(line.charAt(position))) {
        throw new MortiseException(
            "The value of "
                + Messages.quote(name)
                + " goes on after its closing quote. Inside quotes, write \\\" for a quote.");
      }
      return Json.unquote(line.substring(start, position));
    }
    int depth = 0;
    while (position < line.length() && (depth > 0 || !isSpace(line.charAt(position)))) {
      char c = line.charAt(position);
      if (c == '"' && depth > 0) {
        skipQuoted(name);
      } else {
        depth += "[{".indexOf(c) >= 0 ? 1 : depth > 0 && "]}".indexOf(c) >= 0 ? -1 : 0;
        position++;
      }
    }
    if (depth > 0) {
      throw new MortiseException(
          "The value of " + Messages.quote(name) + " lacks a closing bracket.");
    }
    return line.substring(start, position);
  }

  private void skipQuoted(String name) {
    position = Json.endOfString(line, position);
    if (position < 0) {
      throw new MortiseException(
          "The value of " + Messages.quote(name) + " lacks a closing quote.");
    }
  }

  /** Skips white space, and returns whether any text is left. */
  private boolean skipSpace() {
    takeUntil(c -> !isSpace(c));
    return position < line.length();
  }

  private String takeUntil(IntPredicate stop) {
    int start = position;
    while (position < line.length() && !stop.test(line.charAt(position))) {
      position++;
    }
    return line.substring(start, position);
  }
}
