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
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/** JSON as maps, lists, strings, numbers and booleans. A member that is null counts as absent. */
public final class Json {
  /** How deep lists and objects may nest, in files and commands. */
  public static final int MAX_DEPTH = 100;

  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
          // The limits on whole files bound these.
          .streamReadConstraints(
              StreamReadConstraints.builder().maxStringLength(Integer.MAX_VALUE).build())
          .build();

  /** What stands for JSON's null when writing. */
  public enum Null {
    VALUE
  }

  private static final class Placed extends LinkedHashMap<String, Object> {
    final int line;

    Placed(int line) {
      this.line = line;
    }
  }

  private Json() {}

  /** The line on which an object starts, if it was read from a text. */
  public static Optional<Integer> lineOf(Map<?, ?> object) {
    return object instanceof Placed placed ? Optional.of(placed.line) : Optional.empty();
  }

  /** The value on one line. */
  public static String write(Object value) {
    // Paths and the log write many single values, which are not worth a generator.
    if (value instanceof String text && needsNoEscape(text)) {
      return '"' + text + '"';
    }
    return value instanceof Integer
            || value instanceof Boolean
            || (value instanceof Double number && Double.isFinite(number))
        ? value.toString()
        : generate(value, null);
  }

  /** The text of a JSON string. */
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

  /** The position after the JSON string that starts at a position; -1 if it has no end. */
  public static int endOfString(String text, int start) {
    for (int at = start + 1; at < text.length(); at += text.charAt(at) == '\\' ? 2 : 1) {
      if (text.charAt(at) == '"') {
        return at + 1;
      }
    }
    return -1;
  }

  /** The value laid out for a person to edit. */
  public static String indented(Object value) {
    return generate(value, printer()) + "\n";
  }

  /** Like {@link #indented}, with a line for each item of a list too. */
  public static String tall(Object value) {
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

  /** Reads a text that holds one object. An error's message starts with its line. */
  public static Map<String, Object> readObject(String text) throws IOException {
    try (JsonParser parser = FACTORY.createParser(text)) {
      if (parser.nextToken() != JsonToken.START_OBJECT) {
        throw new JsonParseException(parser, "it does not start with {");
      }
      Map<String, Object> object = members(parser, 1);
      if (parser.nextToken() != null) {
        throw new JsonParseException(parser, "there is more after the last }");
      }
      return object;
    } catch (JsonProcessingException e) {
      JsonLocation at = e.getLocation();
      String cause =
          e.getOriginalMessage()
              .replaceFirst("(?s)( \\((start marker|for \\w+ starting) at |: enable `).*", "");
      throw new IOException(at == null ? cause : "line " + at.getLineNr() + ": " + cause, e);
    }
  }

  private static Map<String, Object> members(JsonParser parser, int depth) throws IOException {
    var object = new Placed(parser.currentTokenLocation().getLineNr());
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String name = parser.currentName();
      if (parser.nextToken() != JsonToken.VALUE_NULL
          && object.put(name, value(parser, depth)) != null) {
        throw new JsonParseException(parser, Messages.quote(name) + " is given twice");
      }
    }
    return object;
  }

  private static Object value(JsonParser parser, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new JsonParseException(parser, "it nests deeper than the limit of " + MAX_DEPTH);
    }
    return switch (parser.currentToken()) {
      case START_OBJECT -> members(parser, depth + 1);
      case START_ARRAY -> {
        var list = new ArrayList<Object>();
        while (parser.nextToken() != JsonToken.END_ARRAY) {
          list.add(value(parser, depth + 1));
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
    return withWholeCharacters(text.toString());
  }

  /** Escapes each half of a surrogate pair that stands alone, which no encoding could carry. */
  private static String withWholeCharacters(String json) {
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

  private static void emit(Object value, JsonGenerator out, int depth) throws IOException {
    if (depth > MAX_DEPTH) {
      throw new MortiseException("The data nests deeper than the limit of " + MAX_DEPTH + ".");
    }
    // Single values come first, since a test for an interface that fails is slow.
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
