package mortise.data.json;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import mortise.api.context.MortiseException;
import mortise.base.Messages;

/**
 * Parses the lists and maps in commands. The syntax is JSON, except that words need no quotes.
 * Every scalar is returned as a string, and the property that receives it converts it.
 */
public final class ValueText {
  private final String text;
  private int position;

  private ValueText(String text) {
    this.text = text;
  }

  /** Parses a string that starts with a bracket or a brace. Returns any other value unchanged. */
  public static Object structure(Object given) {
    if (!(given instanceof String text)
        || !(text.strip().startsWith("[") || text.strip().startsWith("{"))) {
      return given;
    }
    var reader = new ValueText(text);
    Object value = reader.readValue(0);
    if (reader.peek() >= 0) {
      throw reader.error("it goes on after its closing bracket");
    }
    return value;
  }

  /** Tests for white space, including the no-break spaces in text copied from a web page. */
  public static boolean isSpace(int c) {
    return Character.isWhitespace(c) || Character.isSpaceChar(c);
  }

  private Object readValue(int depth) {
    if (depth > Json.MAX_DEPTH) {
      throw error("it nests deeper than the limit of " + Json.MAX_DEPTH);
    }
    if (take('[')) {
      var list = new ArrayList<Object>();
      readEntries(']', () -> list.add(readValue(depth + 1)));
      return list;
    }
    if (take('{')) {
      var map = new LinkedHashMap<String, Object>();
      readEntries(
          '}',
          () -> {
            String name = readScalar(":,]}");
            if (!take(':')) {
              throw error("a colon must follow " + Messages.quote(name));
            }
            if (map.put(name, readValue(depth + 1)) != null) {
              throw error(Messages.quote(name) + " is given twice");
            }
          });
      return map;
    }
    return readScalar(",]}");
  }

  private void readEntries(char close, Runnable entry) {
    while (!take(close)) {
      entry.run();
      if (!take(',') && peek() != close) {
        throw error("a comma or " + close + " is missing");
      }
    }
  }

  /** Reads a quoted or unquoted string. An unquoted one may be a path with its own brackets. */
  private String readScalar(String ends) {
    boolean quoted = peek() == '"';
    int start = position;
    if (quoted) {
      skipQuoted();
      return Json.unquote(text.substring(start, position));
    }
    int open = 0;
    while (position < text.length() && (open > 0 || ends.indexOf(text.charAt(position)) < 0)) {
      char c = text.charAt(position);
      if (c == '"' && open > 0) {
        skipQuoted();
      } else {
        open += c == '[' ? 1 : c == ']' ? -1 : 0;
        position++;
      }
    }
    if (position == start) {
      throw error("a value is missing");
    }
    return text.substring(start, position).strip();
  }

  private void skipQuoted() {
    position = Json.endOfString(text, position);
    if (position < 0) {
      position = text.length();
      throw error("a closing quote is missing");
    }
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    position += found ? 1 : 0;
    return found;
  }

  /** Skips spaces and returns the next character without consuming it, or -1 at the end. */
  private int peek() {
    while (position < text.length() && isSpace(text.charAt(position))) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : -1;
  }

  private MortiseException error(String cause) {
    return new MortiseException(
        "The value "
            + Messages.quote(text)
            + " cannot be read at character "
            + (position + 1)
            + ": "
            + cause
            + ".");
  }
}
