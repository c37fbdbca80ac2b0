package mortise.data.property;

import java.util.Collection;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Rgba;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.data.json.ValueText;
import mortise.data.number.InvalidValueException;
import mortise.data.number.Numbers;
import mortise.data.tree.CodePoints;
import mortise.data.tree.Location;
import mortise.data.tree.Store;
import org.jspecify.annotations.Nullable;

/** Converts values to a property's type, whether they come as text, from code or from a file. */
public final class Conversion {
  private static final Pattern HEX = Pattern.compile("#(?:\\p{XDigit}{2}){3,4}");

  private final PropertyCell cell;
  private final Property<?> property;

  /** Whether to refuse a value that would otherwise be clamped or truncated. */
  private final boolean strict;

  private Conversion(PropertyCell cell, boolean strict) {
    this.cell = cell;
    this.property = cell.property();
    this.strict = strict;
  }

  /**
   * Converts a value to its stored form. Numbers are clamped, strings are truncated, and an enum
   * item becomes its id.
   */
  public static Object toStored(PropertyCell cell, Object given) {
    return withPathInErrors(
        cell,
        () ->
            cell.property().kind() == PropertyInfo.Kind.REFERENCE
                ? References.toStored(cell, given)
                : new Conversion(cell, false).read(given));
  }

  /** Adds an amount to a property's number or vector. The result is not yet clamped. */
  public static Object add(PropertyCell cell, Object present, Object amount) {
    return withPathInErrors(
        cell,
        () -> {
          if (present instanceof Number number) {
            return Numbers.add(number.doubleValue(), Numbers.read(cell.property(), amount));
          }
          if (present instanceof List<?> parts
              && !parts.isEmpty()
              && parts.get(0) instanceof Number) {
            List<?> amounts = listOf(amount, parts.size(), parts.size());
            return IntStream.range(0, parts.size())
                .mapToObj(i -> add(cell, parts.get(i), amounts.get(i)))
                .toList();
          }
          throw new InvalidValueException("is no number, so it cannot be set relatively.");
        });
  }

  /** Reads true or false for one part of a property, such as a single flag. */
  public static boolean toBoolean(PropertyCell cell, Object given) {
    return withPathInErrors(cell, () -> readBoolean(given));
  }

  /**
   * Returns the id of the enum or flag item that the text names. Letter case matters only if the
   * text would be ambiguous.
   */
  public static String toItem(PropertyCell cell, String given) {
    return withPathInErrors(cell, () -> new Conversion(cell, false).readItem(given));
  }

  /**
   * Converts a stored value to the property's type. Returns null if the property cannot hold the
   * value unchanged.
   */
  static @Nullable Object readStored(PropertyCell cell, Object stored) {
    if (cell.property().kind() == PropertyInfo.Kind.REFERENCE) {
      return stored.equals(Location.NO_TARGET)
              || (stored instanceof Location item
                  && cell.owner()
                      .typedStore()
                      .at(item)
                      .map(target -> target.type().equals(cell.property().itemType()))
                      .orElse(true))
          ? stored
          : null;
    }
    try {
      return new Conversion(cell, true).read(stored);
    } catch (InvalidValueException invalid) {
      return null;
    }
  }

  /** Converts a stored value to the Java type that the add-on's code sees. */
  @SuppressWarnings("unchecked")
  static <T> T toJava(Property<T> handle, Object stored) {
    return (T)
        switch (handle.kind()) {
          case ENUM -> constant(handle, stored);
          case FLAGS ->
              Collections.unmodifiableSet(
                  new LinkedHashSet<>(
                      ((List<?>) stored).stream().map(id -> constant(handle, id)).toList()));
          case COLOR -> {
            List<Double> parts = (List<Double>) stored;
            yield new Rgba(parts.get(0), parts.get(1), parts.get(2), parts.get(3));
          }
          case REFERENCE -> Optional.empty();
          default -> stored;
        };
  }

  private static <T> T withPathInErrors(PropertyCell cell, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidValueException invalid) {
      throw new MortiseException(cell.path() + " " + invalid.getMessage());
    }
  }

  private static Object constant(Property<?> handle, Object id) {
    for (Enum<?> constant : handle.constants()) {
      if (constant.name().equals(id)) {
        return constant;
      }
    }
    return id;
  }

  private Object read(Object given) {
    return switch (property.kind()) {
      case BOOLEAN -> readBoolean(given);
      case INT, FLOAT -> readNumber(given);
      case STRING -> readString(given);
      case ENUM -> readItem(given);
      case FLAGS -> readFlags(given);
      case BOOLEAN_VECTOR -> vector(given).stream().map(Conversion::readBoolean).toList();
      case INT_VECTOR, FLOAT_VECTOR -> readNumbers(vector(given));
      case COLOR -> readColor(given);
      case BYTES -> readBytes(given);
      case GROUP, COLLECTION, REFERENCE ->
          throw new InvalidValueException("holds no single value.");
    };
  }

  private static boolean readBoolean(Object given) {
    if (given instanceof Boolean known) {
      return known;
    }
    String text = given.toString().strip();
    if (!text.equalsIgnoreCase("true") && !text.equalsIgnoreCase("false")) {
      throw InvalidValueException.mustBe("true or false", given, "");
    }
    return Boolean.parseBoolean(text);
  }

  private Object readBytes(Object given) {
    if (given instanceof Bytes bytes && (bytes.size() == 0 || !cell.isIn(Store.PREFERENCES))) {
      return bytes;
    }
    // Assigning the text that was printed for the bytes leaves them unchanged.
    if (!strict && given.equals(cell.plain().toString())) {
      return cell.plain();
    }
    throw new InvalidValueException(
        "holds bulk data, which only code can set, and not in preferences.");
  }

  private Object readNumber(Object given) {
    if (given instanceof Integer whole
        && Numbers.isWhole(property)
        && whole >= property.min()
        && whole <= property.max()) {
      return given;
    }
    double number = Numbers.read(property, given);
    double clamped = Math.max(property.min(), Math.min(property.max(), number));
    if (Double.isInfinite(clamped)
        || (strict && (clamped != number || !Numbers.isLiteral(given)))) {
      throw Numbers.invalidNumber(property, given);
    }
    return Numbers.isWhole(property) ? (Object) (int) clamped : (Object) clamped;
  }

  private List<Object> readNumbers(List<?> parts) {
    Object[] numbers = parts.toArray(new Object[0]);
    for (int at = 0; at < numbers.length; at++) {
      numbers[at] = readNumber(numbers[at]);
    }
    return List.of(numbers);
  }

  private String readString(Object given) {
    boolean single = given instanceof String || given instanceof Number || given instanceof Boolean;
    if (!single && (strict || !(given instanceof List || given instanceof Map))) {
      throw InvalidValueException.mustBe("text", given, "");
    }
    String text = single ? given.toString() : Json.write(given);
    String kept = CodePoints.truncate(text, property.maxLength());
    if (strict && kept.length() < text.length()) {
      throw new InvalidValueException("is too long.");
    }
    return kept;
  }

  private String readItem(Object given) {
    String text = given instanceof Enum<?> constant ? constant.name() : given.toString();
    List<EnumItem> choices = cell.choices();
    for (EnumItem choice : choices) {
      if (choice.id().equals(text)) {
        return text;
      }
    }
    if (choices.isEmpty() && text.isEmpty()) {
      return text;
    }
    List<String> ids = choices.stream().map(EnumItem::id).toList();
    List<String> alike = ids.stream().filter(text.strip()::equalsIgnoreCase).toList();
    if (alike.size() > 1) {
      throw new InvalidValueException(
          "has the items "
              + Messages.quote(alike.get(0))
              + " and "
              + Messages.quote(alike.get(1))
              + ", so "
              + Messages.quote(text)
              + " needs its exact letter case.");
    }
    if (alike.isEmpty()) {
      throw new InvalidValueException(
          "has no item " + Messages.quote(text) + "." + Messages.suggest(text, ids));
    }
    return alike.get(0);
  }

  private List<String> readFlags(Object given) {
    Object value = strict ? given : ValueText.structure(given);
    Collection<?> parts =
        value instanceof Collection<?> several
            ? several
            : value.equals("") ? List.of() : List.of(value.toString().split(",", -1));
    Set<String> chosen = parts.stream().map(this::readItem).collect(Collectors.toSet());
    return ids().stream().filter(chosen::contains).toList();
  }

  private List<Object> readColor(Object given) {
    List<?> parts;
    if (given instanceof String text && HEX.matcher(text.strip()).matches()) {
      byte[] bytes = HexFormat.of().parseHex(text.strip().substring(1));
      parts =
          IntStream.range(0, bytes.length)
              .mapToObj(i -> Byte.toUnsignedInt(bytes[i]) / 255.0)
              .toList();
    } else {
      parts =
          given instanceof Rgba color
              ? color.parts()
              : listOf(strict && given instanceof String ? List.of() : given, 3, 4);
    }
    return Stream.concat(parts.stream(), Stream.of(1.0)).limit(4).map(this::readNumber).toList();
  }

  private List<?> vector(Object given) {
    int size = ((List<?>) property.defaultValue()).size();
    return listOf(strict && given instanceof String ? List.of() : given, size, size);
  }

  private static List<?> listOf(Object given, int least, int most) {
    if (!(ValueText.structure(given) instanceof List<?> parts)) {
      throw InvalidValueException.mustBe(
          countOf(least, most) + " values in square brackets", given, "");
    }
    if (parts.size() < least || parts.size() > most) {
      throw new InvalidValueException(
          "needs "
              + countOf(least, most)
              + " values, not "
              + parts.size()
              + (parts.size() == 1 ? ". Put commas between them." : "."));
    }
    return parts;
  }

  private static String countOf(int least, int most) {
    return least == most ? String.valueOf(least) : least + " or " + most;
  }

  private List<String> ids() {
    return cell.choices().stream().map(EnumItem::id).toList();
  }
}
