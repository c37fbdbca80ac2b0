package mortise.api.operator;

import java.io.File;
import java.lang.reflect.Array;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Rgba;
import mortise.api.property.Values;

/** Copies arguments into JDK values, so that a call holds no add-on's class and no live data. */
final class PlainArguments {
  private static final Pattern JOML_VECTOR = Pattern.compile("org\\.joml\\.Vector([234])[dfiL]");

  private static final Set<Class<?>> KEPT =
      Set.of(String.class, Boolean.class, Integer.class, Long.class, Double.class);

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
    if (KEPT.contains(value.getClass())) {
      return value;
    }
    if (value instanceof Path || value instanceof File) {
      return value.toString();
    }
    if (value instanceof Number number) {
      // Going through text keeps 0.1f from becoming 0.10000000149.
      return value instanceof Short || value instanceof Byte
          ? (Object) number.intValue()
          : (Object) Double.valueOf(number.toString());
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
    return ofSeveral(
        argument,
        value.getClass().isArray() ? elementsOf(value) : partsOfVector(value).orElse(value));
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

  private static List<Object> elementsOf(Object array) {
    return IntStream.range(0, Array.getLength(array)).mapToObj(at -> Array.get(array, at)).toList();
  }

  /**
   * Reads a JOML vector by reflection, because JOML belongs to the workbench and not to the API.
   */
  private static Optional<Object> partsOfVector(Object value) {
    Matcher vector = JOML_VECTOR.matcher(value.getClass().getName());
    if (!vector.matches()) {
      return Optional.empty();
    }
    var parts = new ArrayList<Object>();
    try {
      for (int axis = 0; axis < Integer.parseInt(vector.group(1)); axis++) {
        parts.add(value.getClass().getMethod("get", int.class).invoke(value, axis));
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalArgumentException("Cannot read the vector " + value + ".", e);
    }
    return Optional.of(parts);
  }
}
