package mortise.scripting.groovy;

import groovy.lang.Closure;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import mortise.api.context.MortiseException;
import mortise.data.json.Json;
import org.codehaus.groovy.runtime.typehandling.DefaultTypeTransformation;
import org.jspecify.annotations.Nullable;

/**
 * Converts a script's values into the plain values that calls and properties take. It runs on the
 * script's thread.
 */
final class ScriptValues {
  private ScriptValues() {}

  static Object toPlain(@Nullable Object value) {
    return toPlain(value, 0);
  }

  private static Object toPlain(@Nullable Object value, int depth) {
    if (depth > Json.MAX_DEPTH) {
      throw new MortiseException(
          "The value nests deeper than the limit of " + Json.MAX_DEPTH + ".");
    }
    if (value instanceof ScriptItem item) {
      return MainLoopBridge.ask(access -> access.path(item.address));
    }
    if (value instanceof Map<?, ?> map) {
      var copy = new LinkedHashMap<String, Object>();
      map.forEach((key, member) -> copy.put(String.valueOf(key), toPlain(member, depth + 1)));
      return copy;
    }
    if (value instanceof Collection || (value != null && value.getClass().isArray())) {
      var copy = new ArrayList<Object>();
      for (Object part : (Collection<?>) DefaultTypeTransformation.asCollection(value)) {
        copy.add(toPlain(part, depth + 1));
      }
      return copy;
    }
    return toScalar(value);
  }

  private static Object toScalar(@Nullable Object value) {
    if (value instanceof Boolean || value instanceof Integer || value instanceof Long) {
      return value;
    }
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    if (value instanceof Closure || value instanceof ScriptOperators) {
      throw new MortiseException("A property cannot hold code.");
    }
    return value == null ? "" : value.toString();
  }
}
