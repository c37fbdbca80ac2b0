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
 * A JSON object from a file that a person may have edited. Its accessors check the type of each
 * member, and their errors name the line on which the object starts.
 */
public record CheckedJsonObject(Map<?, ?> all) {
  /**
   * Returns a member as text, or an empty string if it is absent. A list is joined with line
   * breaks.
   */
  public String text(String name) {
    Object value = all.get(name);
    List<?> lines =
        value instanceof List<?> list ? list : value == null ? List.of() : List.of(value);
    if (lines.stream().anyMatch(line -> line instanceof Map || line instanceof List)) {
      throw error(Messages.quote(name) + " is no text");
    }
    return lines.stream().map(Object::toString).collect(joining("\n"));
  }

  public String requireText(String name) {
    if (text(name).isBlank()) {
      throw error("the entry lacks " + Messages.quote(name));
    }
    return text(name);
  }

  public boolean flag(String name) {
    String text = text(name).strip().toLowerCase(Locale.ROOT);
    if (!List.of("", "true", "false").contains(text)) {
      throw error(Messages.quote(name) + " is neither true nor false");
    }
    return text.equals("true");
  }

  public Optional<CheckedJsonObject> object(String name) {
    return Optional.<Object>ofNullable(all.get(name)).map(value -> objectOf(name, value));
  }

  public List<CheckedJsonObject> objects(String name) {
    if (!(all.get(name) instanceof List<?> list)) {
      throw error("there is no list called " + Messages.quote(name));
    }
    return list.stream().map(value -> objectOf(name, value)).toList();
  }

  /** Fails if the object has any other member, because the next write would lose that member. */
  public void allowOnly(String... names) {
    for (Object name : all.keySet()) {
      if (!List.of(names).contains(name.toString())) {
        throw error(
            Messages.quote(name)
                + " means nothing here."
                + Messages.suggest(name.toString(), List.of(names)));
      }
    }
  }

  public MortiseException error(String cause) {
    return new MortiseException(
        Json.lineOf(all).map(line -> "line " + line + ": ").orElse("") + cause);
  }

  /**
   * Builds an object to write from alternating names and values. Members that are empty strings,
   * empty objects or false are left out.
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
    throw error(Messages.quote(name) + " holds something that is no object");
  }
}
