package mortise.wm.model;

import static mortise.data.json.ValueText.isSpace;

import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.data.json.ValueText;

/** A call as one line of text: {@code operator.id name=value ...}. */
public final class CommandText {
  private static final Pattern BARE = Pattern.compile("[\\w.+/-]+");

  private static final Pattern BRACKETED =
      Pattern.compile("[\\w.]*+[\\[{][^\\p{C}\\p{Zl}\\p{Zp}]*+");

  private final String line;
  private int at;

  private CommandText(String line) {
    this.line = line;
  }

  /** The call on a line; empty for a blank line or a comment. Values stay text until it runs. */
  public static Optional<Call> parse(String line) {
    var text = new CommandText(line);
    return !text.skipSpace() || line.charAt(text.at) == '#'
        ? Optional.empty()
        : Optional.of(text.call());
  }

  /** The line that {@link #parse} reads as the same call. */
  public static String format(Call call) {
    var line = new StringBuilder(call.operator());
    call.arguments()
        .forEach(
            (name, value) ->
                line.append(' ')
                    .append(name)
                    .append('=')
                    .append(
                        isBare(value.toString(), value instanceof String)
                            ? value
                            : Json.write(value)));
    return line.toString();
  }

  /** Whether a value reads back with no quotes. A text may have brackets, as paths and lists do. */
  private static boolean isBare(String value, boolean text) {
    if (BARE.matcher(value).matches()) {
      return true;
    }
    try {
      return text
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
      if (name.isEmpty() || at == line.length() || line.charAt(at) != '=') {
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
      at++;
      call = call.set(name, value(name));
    }
    return call;
  }

  /** An argument's name, or a path into it, whose brackets may hold any quoted text. */
  private String name() {
    int start = at;
    takeUntil(c -> c == '=' || c == '"' || isSpace(c));
    while (at < line.length() && line.charAt(at) == '"') {
      int end = Json.endOfString(line, at);
      at = end < 0 ? line.length() : end;
      takeUntil(c -> c == '=' || c == '"' || isSpace(c));
    }
    return line.substring(start, at);
  }

  private String value(String name) {
    int start = at;
    if (at < line.length() && line.charAt(at) == '"') {
      skipQuoted(name);
      if (at < line.length() && !isSpace(line.charAt(at))) {
        throw new MortiseException(
            "The value of "
                + Messages.quote(name)
                + " goes on after its closing quote. Inside quotes, write \\\" for a quote.");
      }
      return Json.unquote(line.substring(start, at));
    }
    int depth = 0;
    while (at < line.length() && (depth > 0 || !isSpace(line.charAt(at)))) {
      char c = line.charAt(at);
      if (c == '"' && depth > 0) {
        skipQuoted(name);
      } else {
        depth += "[{".indexOf(c) >= 0 ? 1 : depth > 0 && "]}".indexOf(c) >= 0 ? -1 : 0;
        at++;
      }
    }
    if (depth > 0) {
      throw new MortiseException(
          "The value of " + Messages.quote(name) + " lacks a closing bracket.");
    }
    return line.substring(start, at);
  }

  private void skipQuoted(String name) {
    at = Json.endOfString(line, at);
    if (at < 0) {
      throw new MortiseException(
          "The value of " + Messages.quote(name) + " lacks a closing quote.");
    }
  }

  private boolean skipSpace() {
    takeUntil(c -> !isSpace(c));
    return at < line.length();
  }

  private String takeUntil(IntPredicate stop) {
    int start = at;
    while (at < line.length() && !stop.test(line.charAt(at))) {
      at++;
    }
    return line.substring(start, at);
  }
}
