package mortise.data.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import mortise.api.context.MortiseException;
import mortise.base.Messages;

/**
 * Reads the lists and maps in commands: JSON in which words need no quotes. All single values stay
 * text.
 */
public final class ValueText {
  private final String text;
  private int at;

  private ValueText(String text) {
    this.text = text;
  }

  /** The list or map that text starting with a bracket spells; anything else as it is. */
  public static Object structure(Object given) {
    if (!(given instanceof String text)
        || !(text.strip().startsWith("[") || text.strip().startsWith("{"))) {
      return given;
    }
    var reader = new ValueText(text);
    Object value = reader.value(0);
    if (reader.next() >= 0) {
      throw reader.error("it goes on after its closing bracket");
    }
    return value;
  }

  /** Also the no-break spaces that come with text copied from a web page. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private Object value(int depth) {
    if (depth > Json.MAX_DEPTH) {
      throw error("it nests deeper than the limit of " + Json.MAX_DEPTH);
    }
    if (take('[')) {
      var list = new ArrayList<Object>();
      entries(']', () -> list.add(value(depth + 1)));
      return list;
    }
    if (take('{')) {
      var map = new LinkedHashMap<String, Object>();
      entries(
          '}',
          () -> {
            String name = single(":,]}");
            if (!take(':')) {
              throw error("a colon must follow " + Messages.quote(name));
            }
            if (map.put(name, value(depth + 1)) != null) {
              throw error(Messages.quote(name) + " is given twice");
            }
          });
      return map;
    }
    return single(",]}");
  }

  private void entries(char close, Runnable entry) {
    while (!take(close)) {
      entry.run();
      if (!take(',') && next() != close) {
        throw error("a comma or " + close + " is missing");
      }
    }
  }

  /** A quoted text or a bare one, which may be a path with brackets of its own. */
  private String single(String ends) {
    boolean quoted = next() == '"';
    int start = at;
    if (quoted) {
      skipQuoted();
      return Json.unquote(text.substring(start, at));
    }
    for (int open = 0; at < text.length() && (open > 0 || ends.indexOf(text.charAt(at)) < 0); ) {
      char c = text.charAt(at);
      if (c == '"' && open > 0) {
        skipQuoted();
      } else {
        open += c == '[' ? 1 : c == ']' ? -1 : 0;
        at++;
      }
    }
    if (at == start) {
      throw error("a value is missing");
    }
    return text.substring(start, at).strip();
  }

  private void skipQuoted() {
    at = Json.endOfString(text, at);
    if (at < 0) {
      at = text.length();
      throw error("a closing quote is missing");
    }
  }

  private boolean take(char wanted) {
    boolean found = next() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** The next character that is no space; -1 at the end. */
  private int next() {
    while (at < text.length() && isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : -1;
  }

  private MortiseException error(String cause) {
    return new MortiseException(
        "The value "
            + Messages.quote(text)
            + " cannot be read at character "
            + (at + 1)
            + ": "
            + cause
            + ".");
  }
}
