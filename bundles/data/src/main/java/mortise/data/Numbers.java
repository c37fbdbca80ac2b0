package mortise.data;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Unit;

/** Numbers as people write and read them, with units. */
public final class Numbers {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?+(?:\\d++\\.?+\\d*+|\\.\\d++)(?:[eE][+-]?+\\d++)?+)\\h*+(.*+)");
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?+[\\d.]++,[\\d.,]++\\D*+");
  private static final Map<Unit, Map<String, Double>> SUFFIXES =
      Map.of(
          Unit.NONE, Map.of(),
          Unit.LENGTH,
              Map.of(
                  "m", 1.0, "km", 1e3, "cm", 1e-2, "mm", 1e-3, "um", 1e-6, "in", 0.0254, "ft",
                  0.3048),
          Unit.ANGLE, Map.of("rad", 1.0, "deg", Math.PI / 180, "\u00B0", Math.PI / 180),
          Unit.TIME, Map.of("s", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0),
          Unit.PERCENTAGE, Map.of("%", 1.0));

  private Numbers() {}

  /** A number as a field shows it: rounded, with its unit, and an angle in degrees. */
  public static String show(Number value, Unit unit, int precision) {
    double shown = unit == Unit.ANGLE ? Math.toDegrees(value.doubleValue()) : value.doubleValue();
    if (!Double.isFinite(shown)) {
      return value + " rad";
    }
    return BigDecimal.valueOf(shown)
            .setScale(precision, RoundingMode.HALF_UP)
            .stripTrailingZeros()
            .toPlainString()
        + shownSuffix(unit);
  }

  /** What was typed into a field, where a number alone is in the unit that is shown. */
  public static String typed(String text, Unit unit) {
    Matcher number = NUMBER.matcher(text.strip());
    return number.matches() && number.group(2).isEmpty() ? text.strip() + shownSuffix(unit) : text;
  }

  /** A sum in decimal, so that 0.1 and 0.2 make 0.3 as they do for the person typing them. */
  public static double add(double first, double second) {
    return Double.isFinite(first + second)
        ? BigDecimal.valueOf(first).add(BigDecimal.valueOf(second)).doubleValue()
        : first + second;
  }

  /** The number, not yet clamped, that a value means for a numeric property. */
  static double read(Property<?> property, Object given) {
    double number =
        given instanceof Number known
            ? known.doubleValue()
            : parse(given.toString().strip().replace('\u2212', '-'), property.unit());
    if (Double.isNaN(number) || (isWhole(property) && number != Math.rint(number))) {
      throw misfit(property, given);
    }
    return number;
  }

  static boolean isWhole(Property<?> property) {
    return property.kind() == PropertyInfo.Kind.INT
        || property.kind() == PropertyInfo.Kind.INT_VECTOR;
  }

  static Misfit misfit(Property<?> property, Object given) {
    Set<String> suffixes = new TreeSet<>(requireNonNull(SUFFIXES.get(property.unit())).keySet());
    String advice =
        WITH_COMMA.matcher(given.toString()).matches()
            ? " A comma may mark decimals or thousands: use a point for decimals and nothing for thousands."
            : suffixes.isEmpty() ? "" : " It may end in " + String.join(", ", suffixes) + ".";
    return Misfit.mustBe(isWhole(property) ? "a whole number" : "a finite number", given, advice);
  }

  private static double parse(String text, Unit unit) {
    Matcher parts = NUMBER.matcher(text);
    if (!parts.matches()) {
      return Double.NaN;
    }
    double number = Double.parseDouble(parts.group(1));
    if (parts.group(2).isEmpty()) {
      return number;
    }
    Double factor = requireNonNull(SUFFIXES.get(unit)).get(parts.group(2).toLowerCase(Locale.ROOT));
    if (factor == null) {
      return Double.NaN;
    }
    return unit == Unit.ANGLE || Double.isInfinite(number)
        ? number * factor
        : BigDecimal.valueOf(number).multiply(BigDecimal.valueOf(factor)).doubleValue();
  }

  private static String shownSuffix(Unit unit) {
    return switch (unit) {
      case NONE -> "";
      case LENGTH -> " m";
      case ANGLE -> "\u00B0";
      case TIME -> " s";
      case PERCENTAGE -> "%";
    };
  }
}
