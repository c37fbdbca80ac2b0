package mortise.api.operator;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Rgba;
import mortise.api.property.Values;

/** Copies arguments into JDK values, so that a call holds no add-on's class and no live data. */
final class PlainArguments {
  private PlainArguments() {}

  static Object of(Property<?> property, Object value) {
    if (value instanceof Items items) {
      var list = new ArrayList<Object>();
      items.forEach(item -> list.add(members(property, item)));
      return list;
    }
    return value instanceof Values group ? members(property, group) : value;
  }

  static Object of(String argument, Object value) {
    if (value instanceof String
        || value instanceof Boolean
        || value instanceof Integer
        || value instanceof Long
        || value instanceof Double) {
      return value;
    }
    if (value instanceof Enum<?> constant) {
      return constant.name();
    }
    if (value instanceof Rgba color) {
      return color.parts();
    }
    if (value instanceof Values item) {
      return item.path();
    }
    if (value instanceof Optional<?> reference) {
      return reference.map(item -> of(argument, item)).orElse("");
    }
    return ofSeveral(argument, value);
  }

  private static Object ofSeveral(String argument, Object value) {
    if (value instanceof Collection<?> several) {
      Stream<Object> parts = several.stream().map(part -> of(argument, part));
      return (value instanceof Set ? parts.sorted(Comparator.comparing(Object::toString)) : parts)
          .toList();
    }
    if (value instanceof Map<?, ?> map) {
      var copy = new LinkedHashMap<String, Object>();
      map.forEach((key, part) -> copy.put(key.toString(), of(argument, part)));
      return Collections.unmodifiableMap(copy);
    }
    throw new IllegalArgumentException(
        "The argument " + argument + " cannot be a " + value.getClass().getName() + ".");
  }

  private static Map<String, Object> members(Property<?> property, Values group) {
    var map = new LinkedHashMap<String, Object>();
    for (Property<?> member : property.members()) {
      if (!member.has(PropertyInfo.Flag.READ_ONLY) && member.getter().isEmpty()) {
        map.put(member.name(), of(member, group.get(member)));
      }
    }
    return map;
  }
}
