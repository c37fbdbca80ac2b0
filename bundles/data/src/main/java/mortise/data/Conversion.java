package mortise.data;

import java.math.BigDecimal;
import java.util.List;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import mortise.api.context.MortiseException;
import mortise.api.property.EnumItem;
import mortise.api.property.Property;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;

/** Reads values by a property's type, whether they come as text, from code or from a file. */
public final class Conversion {
  private static final Pattern NUMBER =
      Pattern.compile("[+-]?+(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?+\\d++)?+");
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?+[\\d.]++,[\\d.,]++");

  private Conversion() {}

  /**
   * The value to store: clamped, cut, or for an enum the item's id.
   *
   * @param subject names the value in the error if it cannot be read
   */
  public static Object toStored(Property<?> property, Object given, Supplier<String> subject) {
    Object value = read(property, given);
    Object limited = value == null ? null : limit(property, value);
    if (limited == null || (limited instanceof Double number && number.isInfinite())) {
      throw new MortiseException(subject.get() + " " + complaint(property, given));
    }
    return limited;
  }

  /** The stored value plus a given amount, not yet clamped. */
  public static Object add(Property<?> property, Object stored, Object amount, String subject) {
    if (!(stored instanceof Number present)) {
      throw new MortiseException(subject + " is no number, so it cannot be set relatively.");
    }
    if (!(read(property, amount) instanceof Double step)) {
      throw new MortiseException(subject + " " + complaint(property, amount));
    }
    // In decimal, so that 0.1 and 0.2 make 0.3 as they do for the person typing them.
    return step.isInfinite()
        ? step
        : BigDecimal.valueOf(present.doubleValue()).add(BigDecimal.valueOf(step)).doubleValue();
  }

  /** A stored value in the property's type; null if the property would not hold it unchanged. */
  static @Nullable Object fit(Property<?> property, Object stored) {
    Object value = read(property, stored);
    if (value instanceof Double number) {
      return Double.isFinite(number) && number >= property.min() && number <= property.max()
          ? limit(property, number)
          : null;
    }
    return value != null && value.equals(limit(property, value)) ? value : null;
  }

  /** A stored value as the add-on's code sees it. */
  static <T> T toJava(Property<T> property, Object stored) {
    Class<T> type = property.type();
    if (type.isEnum()) {
      for (T constant : type.getEnumConstants()) {
        if (((Enum<?>) constant).name().equals(stored)) {
          return constant;
        }
      }
    }
    return type.cast(stored);
  }

  static Object plain(Object value) {
    return value instanceof Enum<?> constant ? constant.name() : value;
  }

  static String cut(String text, int codePoints) {
    return text.length() <= codePoints || text.codePointCount(0, text.length()) <= codePoints
        ? text
        : text.substring(0, text.offsetByCodePoints(0, codePoints));
  }

  private static @Nullable Object read(Property<?> property, Object given) {
    Object value = plain(given);
    if (!(value instanceof String || value instanceof Number || value instanceof Boolean)) {
      return null;
    }
    return switch (property.kind()) {
      case BOOLEAN -> readBoolean(value.toString().strip());
      case INT -> {
        Double number = readNumber(value);
        yield number != null && number == Math.rint(number) ? number : null;
      }
      case FLOAT -> readNumber(value);
      case STRING -> value.toString();
      case ENUM -> readItem(property, value.toString());
      case COLLECTION -> null;
    };
  }

  private static @Nullable Boolean readBoolean(String text) {
    return text.equalsIgnoreCase("true") || text.equalsIgnoreCase("false")
        ? Boolean.valueOf(text)
        : null;
  }

  private static @Nullable Double readNumber(Object value) {
    if (value instanceof Number number) {
      return Double.isNaN(number.doubleValue()) ? null : number.doubleValue();
    }
    String text = value.toString().strip().replace('\u2212', '-');
    return NUMBER.matcher(text).matches() ? Double.valueOf(text) : null;
  }

  private static @Nullable String readItem(Property<?> property, String text) {
    List<String> ids = itemIds(property);
    return ids.contains(text)
        ? text
        : ids.stream().filter(text.strip()::equalsIgnoreCase).findFirst().orElse(null);
  }

  private static Object limit(Property<?> property, Object value) {
    if (value instanceof Double number) {
      double clamped = Math.max(property.min(), Math.min(property.max(), number));
      return property.kind() == Property.Kind.INT ? (Object) (int) clamped : (Object) clamped;
    }
    return value instanceof String text ? cut(text, property.maxLength()) : value;
  }

  private static String complaint(Property<?> property, Object given) {
    String text = plain(given).toString();
    String not = ", not " + Messages.quote(text) + ".";
    String comma =
        WITH_COMMA.matcher(text).matches()
            ? " A comma may mark decimals or thousands: use a point for decimals and nothing for thousands."
            : "";
    return switch (property.kind()) {
      case BOOLEAN -> "must be true or false" + not;
      case INT -> "must be a whole number" + not + comma;
      case FLOAT -> "must be a finite number" + not + comma;
      case STRING -> "must be text" + not;
      case ENUM ->
          "has no item " + Messages.quote(text) + "." + Messages.suggest(text, itemIds(property));
      case COLLECTION -> "is a collection: set the properties of its items instead.";
    };
  }

  private static List<String> itemIds(Property<?> property) {
    return property.items().stream().map(EnumItem::id).toList();
  }
}
