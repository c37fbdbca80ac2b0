package mortise.data.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes JSON as maps, lists, strings, numbers and booleans. A member whose value is null
 * is read as absent.
 */
public final class Json {
  /** How deep lists and objects may nest, in files and commands. */
  public static final int MAX_DEPTH = 100;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          // Strings need no limit of their own, because the size of each file is limited.
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** What stands for JSON's null when writing. */
  public enum Null {
    VALUE
  }

  private static final class ObjectWithLine extends LinkedHashMap<String, Object> {
    final int line;

    ObjectWithLine(int line) {
      this.line = line;
    }
  }

  private Json() {}

  /** The line on which an object starts, if it was read from a text. */
  public static Optional<Integer> lineOf(Map<?, ?> object) {
    return object instanceof ObjectWithLine placed ? Optional.of(placed.line) : Optional.empty();
  }

  /** Writes a value as one line of JSON. */
  public static String write(Object value) {
    // Paths and the Info log write many scalars and vectors, and creating a generator for each
    // would be slow.
    if (value instanceof String text && needsNoEscape(text)) {
      return '"' + text + '"';
    }
    if (value instanceof List<?> vector && vector.size() <= 4) {
      var text = new StringJoiner(",", "[", "]");
      for (Object item : vector) {
        if (!isWrittenAsInJava(item)) {
          return generate(value, null);
        }
        text.add(String.valueOf(item));
      }
      return text.toString();
    }
    return isWrittenAsInJava(value) ? value.toString() : generate(value, null);
  }

  private static boolean isWrittenAsInJava(@Nullable Object value) {
    return value instanceof Integer
        || value instanceof Boolean
        || (value instanceof Double number && Double.isFinite(number));
  }

  /** Returns the text of a JSON string literal, without its quotes and escapes. */
  public static String unquote(String literal) {
    try (JsonParser parser = FACTORY.createParser(literal)) {
      parser.nextToken();
      return parser.getText();
    } catch (IOException e) {
      throw new MortiseException(
          "The text "
              + Messages.quote(literal)
              + " is no JSON string. Inside quotes, write \\\\ for a backslash and \\t for a tab.",
          e);
    }
  }

  /**
   * Returns the position after the string literal that begins at {@code start}, or -1 if the
   * literal has no closing quote.
   */
  public static int endOfString(String text, int start) {
    for (int at = start + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at + 1;
      }
    }
    return -1;
  }

  /** Writes a value with one member on each line, for a person to edit. */
  public static String indented(Object value) {
    return generate(value, printer()) + "\n";
  }

  /** Like {@link #indented}, with a line for each item of a list too. */
  public static String indentedWithLists(Object value) {
    return generate(
            value,
            printer()
                .withArrayIndenter(
                    com.fasterxml.jackson.core.util.DefaultIndenter.SYSTEM_LINEFEED_INSTANCE))
        + "\n";
  }

  private static DefaultPrettyPrinter printer() {
    return new DefaultPrettyPrinter(
        Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER));
  }

  /** Parses a text that holds one object. The message of an error starts with the line number. */
  public static Map<String, Object> readObject(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "it does not start with {");
      }
      Map<String, Object> object = readMembers(parser, 1);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "there is more after the last }");
      }
      return object;
    } catch (JsonProcessingException e) {
      throw new IOException(describe(e), e);
    }
  }

  /** Parses a text that holds one value of any kind. The result is empty for null. */
  public static Optional<Object> readValue(String text) throws IOException {
    return Optional.ofNullable(readObject("{\"value\":" + text + "}").get("value"));
  }

  /** Creates a parser for a text that is too large to be read into maps. */
  public static JsonParser parserOf(String text) throws IOException {
    return FACTORY.createParser(text);
  }

  /** Like {@link #parserOf(String)}, for a stream in UTF-8 or UTF-16. */
  public static JsonParser parserOf(InputStream in) throws IOException {
    return FACTORY.createParser(in);
  }

  /** Creates a generator that writes UTF-8 in the layout of {@link #indented}. */
  public static JsonGenerator generatorOf(OutputStream out) throws IOException {
    return FACTORY
        .createGenerator(out)
        .disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)
        .setPrettyPrinter(printer());
  }

  /** Says what is wrong with a text, starting with the line number. */
  public static String describe(JsonProcessingException failure) {
    JsonLocation at = failure.getLocation();
    String cause =
        failure
            .getOriginalMessage()
            .replaceFirst("(?s)( \\((start marker|for \\w+ starting) at |: enable `).*", "");
    return at == null ? cause : "line " + at.getLineNr() + ": " + cause;
  }

  /** Refuses to read a value that lies too deep. */
  public static void requireDepth(JsonParser parser, int depth) throws JsonParseException {
    if (depth > MAX_DEPTH) {
      throw new JsonParseException(parser, "it nests deeper than the limit of " + MAX_DEPTH);
    }
  }

  /** Refuses to write a value that lies too deep to be read again. */
  public static void requireDepth(int depth) {
    if (depth > MAX_DEPTH) {
      throw new MortiseException("The data nests deeper than the limit of " + MAX_DEPTH + ".");
    }
  }

  private static Map<String, Object> readMembers(JsonParser parser, int depth) throws IOException {
    var object = new ObjectWithLine(parser.currentTokenLocation().getLineNr());
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL
          && object.put(name, readValue(parser, depth)) != null) {
        throw new JsonParseException(parser, Messages.quote(name) + " is given twice");
      }
    }
    return object;
  }

  /** Reads the value that starts at the parser's present token. */
  public static Object readValue(JsonParser parser, int depth) throws IOException {
    requireDepth(parser, depth);
    return switch (parser.currentToken()) {
      case START_OBJECT -> readMembers(parser, depth + 1);
      case START_ARRAY -> {
        var list = new ArrayList<Object>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(readValue(parser, depth + 1));
        }
        yield List.copyOf(list);
      }
      case VALUE_STRING -> parser.getText();
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
      default -> throw new JsonParseException(parser, "a list cannot hold null");
    };
  }

  private static String generate(Object value, @Nullable DefaultPrettyPrinter printer) {
    var text = new StringWriter();
    try (JsonGenerator out = FACTORY.createGenerator(text)) {
      out.setPrettyPrinter(printer);
      emit(value, out, 0);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return escapeLoneSurrogates(text.toString());
  }

  /** Escapes each half of a surrogate pair that stands alone, which no encoding could carry. */
  private static String escapeLoneSurrogates(String json) {
    var text = new StringBuilder();
    int copied = 0;
    for (int at = 0; at < json.length(); at++) {
      if (!Character.isSurrogate(json.charAt(at))) {
        continue;
      }
      if (Character.isSupplementaryCodePoint(json.codePointAt(at))) {
        at++;
      } else {
        text.append(json, copied, at).append("\\u").append(Integer.toHexString(json.charAt(at)));
        copied = at + 1;
      }
    }
    return copied == 0 ? json : text.append(json, copied, json.length()).toString();
  }

  private static boolean needsNoEscape(String text) {
    for (int at = 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter < ' ' || letter == '"' || letter == '\\' || Character.isSurrogate(letter)) {
        return false;
      }
    }
    return true;
  }

  /** Writes a value to a generator. */
  public static void emit(Object value, JsonGenerator out, int depth) throws IOException {
    requireDepth(depth);
    // Scalars are tested first, because a failing instanceof test for an interface is slow.
    if (value instanceof String text) {
      out.writeString(text);
    } else if (value instanceof Number || value instanceof Boolean) {
      out.writeObject(value);
    } else if (value instanceof Map<?, ?> map) {
      out.writeStartObject();
      for (Map.Entry<?, ?> entry : map.entrySet()) {
        out.writeFieldName(entry.getKey().toString());
        emit(entry.getValue(), out, depth + 1);
      }
      out.writeEndObject();
    } else if (value instanceof List<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        emit(item, out, depth + 1);
      }
      out.writeEndArray();
    } else {
      out.writeObject(
          value instanceof Null ? null : value instanceof Bytes ? value.toString() : value);
    }
  }
}
