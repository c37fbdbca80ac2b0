package mortise.data.file;

import static java.util.stream.Collectors.joining;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.data.json.Json;

/**
 * An object in a file that a person may have edited. Whatever is wrong with it names the line on
 * which it starts.
 */
public record CheckedJsonObject(Map<?, ?> all) {
  /** A text; empty if it is absent. A list of texts reads as their lines. */
  public String text(String name) {
    Object value = all.get(name);
    List<?> lines =
        value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    if (lines.stream().anyMatch(line -> line instanceof Map || line instanceof List)) {
      throw wrong(Messages.quote(name) + " is no text");
    }
    return lines.stream().map(Object::toString).collect(joining("\n"));
  }

  public String requireText(String name) {
    if (text(name).isBlank()) {
      throw wrong("the entry lacks " + Messages.quote(name));
    }
    return text(name);
  }

  public boolean flag(String name) {
    String text = text(name).strip().toLowerCase(Locale.ROOT);
    if (!List.of("", "true", "false").contains(text)) {
      throw wrong(Messages.quote(name) + " is neither true nor false");
    }
    return text.equals("true");
  }

  public Optional<CheckedJsonObject> object(String name) {
    return Optional.<Object>ofNullable(all.get(name)).map(value -> objectOf(name, value));
  }

  public List<CheckedJsonObject> objects(String name) {
    if (!(all.get(name) instanceof List<?> list)) {
      throw wrong("there is no list called " + Messages.quote(name));
    }
    return list.stream().map(value -> objectOf(name, value)).toList();
  }

  /** Refuses other members, which the next write would lose. */
  public void allowOnly(String... names) {
    for (Object name : all.keySet()) {
      if (!List.of(names).contains(name.toString())) {
        throw wrong(
            Messages.quote(name)
                + " means nothing here."
                + Messages.suggest(name.toString(), List.of(names)));
      }
    }
  }

  public MortiseException wrong(String cause) {
    return new MortiseException(
        Json.lineOf(all).map(line -> "line " + line + ": ").orElse("") + cause);
  }

  /**
   * An object to write, from names and values in turn. Empty texts, empty objects and false are
   * left out.
   */
  public static Map<String, Object> of(Object... pairs) {
    var object = new LinkedHashMap<String, Object>();
    for (int at = 0; at < pairs.length; at += 2) {
      Object value = pairs[at + 1];
      if (!List.of("", false, Map.of()).contains(value)) {
        object.put(pairs[at].toString(), value);
      }
    }
    return object;
  }

  private CheckedJsonObject objectOf(String name, Object value) {
    if (value instanceof Map<?, ?> object) {
      return new CheckedJsonObject(object);
    }
    throw wrong(Messages.quote(name) + " holds something that is no object");
  }
}
