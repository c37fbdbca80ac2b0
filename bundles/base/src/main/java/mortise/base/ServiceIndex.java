package mortise.base;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The service properties of the built-in bundles' components, which the build has noted. With them
 * the kernel knows those bundles' contributions before their services exist. The launcher registers
 * the index as a service. The start-up cache keeps the services of add-ons in the same form.
 *
 * @param byBundle for each bundle's id, its services as {@link #write} gives them
 */
public record ServiceIndex(Map<Long, List<String>> byBundle) {
  private static final String NEXT_SERVICE = "";

  /**
   * Writes the properties of some services. Integers and arrays of strings keep their types, and
   * other values become strings. Empty and false values are left out, since the kernel reads an
   * absent value in the same way.
   */
  public static List<String> write(List<Map<String, Object>> services) {
    var texts = new ArrayList<String>();
    for (Map<String, Object> service : services) {
      texts.add(NEXT_SERVICE);
      for (Map.Entry<String, Object> property : service.entrySet()) {
        Object value = property.getValue();
        if (value instanceof String[] several) {
          Stream.of(several).forEach(one -> texts.addAll(List.of(property.getKey(), "a" + one)));
        } else if (!value.equals("") && !value.equals(false)) {
          texts.addAll(List.of(property.getKey(), (value instanceof Integer ? "i" : "s") + value));
        }
      }
    }
    return texts;
  }

  /** Reads what {@link #write} has written. */
  public static List<Map<String, Object>> read(List<String> texts) {
    var services = new ArrayList<Map<String, Object>>();
    for (int at = 0; at < texts.size(); at++) {
      String key = texts.get(at);
      if (key.equals(NEXT_SERVICE)) {
        services.add(new HashMap<>());
      } else {
        put(services.get(services.size() - 1), key, texts.get(++at));
      }
    }
    return services;
  }

  private static void put(Map<String, Object> service, String key, String typed) {
    String value = typed.substring(1);
    if (typed.charAt(0) == 'a') {
      String[] before = (String[]) service.getOrDefault(key, new String[0]);
      String[] all = Arrays.copyOf(before, before.length + 1);
      all[before.length] = value;
      service.put(key, all);
    } else {
      service.put(key, typed.charAt(0) == 'i' ? (Object) Integer.valueOf(value) : value);
    }
  }
}
