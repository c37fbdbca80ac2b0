package mortise.data;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;

/** Numbers as people write them. Sums and products are decimal, so that 0.1 and 0.2 make 0.3. */
public final class Numbers {
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?+[\\d.]++,[\\d.,]++\\D*+");

  private static final Pattern PLAIN =
      Pattern.compile("\\s*+[+-]?+[\\d.]++(?:[eE][+-]?+\\d++)?+\\h*+[\\p{L}%\\u00B0]*+\\s*+");

  private Numbers() {}

  /** Whether a value is one number and no sum, as a date would be. */
  static boolean isPlain(Object given) {
    return given instanceof Number || PLAIN.matcher(given.toString()).matches();
  }

  public static double add(double first, double second) {
    return decimal(first, second, first + second, BigDecimal::add);
  }

  public static double multiply(double first, double second) {
    return decimal(first, second, first * second, BigDecimal::multiply);
  }

  static double divide(double first, double second) {
    return decimal(first, second, first / second, (a, b) -> a.divide(b, MathContext.DECIMAL128));
  }

  /** The number, not yet clamped, that a value means for a numeric property. */
  static double read(Property<?> property, Object given) {
    double number =
        given instanceof Number known
            ? known.doubleValue()
            : Measure.stored(property.unit()).read(given.toString());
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
    List<String> suffixes = Measure.stored(property.unit()).suffixes();
    String advice =
        WITH_COMMA.matcher(given.toString()).matches()
            ? " A comma may mark decimals or thousands: use a point for decimals and nothing for thousands."
            : suffixes.isEmpty() ? "" : " It may end in " + String.join(", ", suffixes) + ".";
    return Misfit.mustBe(isWhole(property) ? "a whole number" : "a finite number", given, advice);
  }

  private static double decimal(
      double first, double second, double binary, BinaryOperator<BigDecimal> operation) {
    return Double.isFinite(binary) && Double.isFinite(first) && Double.isFinite(second)
        ? operation.apply(BigDecimal.valueOf(first), BigDecimal.valueOf(second)).doubleValue()
        : binary;
  }
}
