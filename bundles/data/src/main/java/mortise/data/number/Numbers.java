package mortise.data.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;

/** Reads numbers and calculates with them in decimal, so that 0.1 plus 0.2 is exactly 0.3. */
public final class Numbers {
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?+[\\d.]++,[\\d.,]++\\D*+");

  private static final Pattern LITERAL =
      Pattern.compile(
          "\\s*+[+-]?+[\\d.]++(?:[eE][+-]?+\\d++)?+\\h*+[\\p{L}%\\u00B0\\u00B2\\u00B3]*+\\s*+");

  private static final int MAX_DECIMAL_DIGITS = 20;

  private Numbers() {}

  /**
   * Whether a value is a single number with an optional unit. An expression is not, so a stored
   * date such as 2024-01-05 is not mistaken for a subtraction.
   */
  public static boolean isLiteral(Object given) {
    return given instanceof Number || LITERAL.matcher(given.toString()).matches();
  }

  public static double add(double first, double second) {
    // Adding 0.0 turns -0.0 into 0.0, the only zero that decimals have.
    return isSmallWhole(first) && isSmallWhole(second)
        ? first + second + 0.0
        : decimal(first, second, first + second, BigDecimal::add);
  }

  public static double multiply(double first, double second) {
    return decimal(first, second, first * second, BigDecimal::multiply);
  }

  static double divide(double first, double second) {
    return second == 1
        ? first + 0.0
        : decimal(first, second, first / second, (a, b) -> a.divide(b, MathContext.DECIMAL128));
  }

  /**
   * Reads a number, or evaluates text, for a numeric property. The result is not clamped to the
   * property's range.
   */
  public static double read(Property<?> property, Object given) {
    double number =
        given instanceof Number known ? known.doubleValue() : readText(property, given.toString());
    if (Double.isNaN(number) || (isWhole(property) && number != Math.rint(number))) {
      throw invalidNumber(property, given);
    }
    return number;
  }

  private static double readText(Property<?> property, String text) {
    double plain = isDecimal(text) ? Double.parseDouble(text) : Double.NaN;
    // A negative zero goes through the expression parser, so that both ways give it the same sign.
    return plain > 0 || plain < 0 || Double.compare(plain, 0) == 0
        ? plain
        : Measure.stored(property.unit()).read(text);
  }

  /**
   * Whether text is only a few digits with an optional minus sign and point. Such text can skip the
   * expression parser.
   */
  private static boolean isDecimal(String text) {
    int digits = 0;
    int point = text.indexOf('.');
    for (int at = text.startsWith("-") ? 1 : 0; at < text.length(); at++) {
      if (text.charAt(at) >= '0' && text.charAt(at) <= '9') {
        digits++;
      } else if (at != point) {
        return false;
      }
    }
    return digits > 0 && digits <= MAX_DECIMAL_DIGITS;
  }

  public static boolean isWhole(Property<?> property) {
    return property.kind() == PropertyInfo.Kind.INT
        || property.kind() == PropertyInfo.Kind.INT_VECTOR;
  }

  public static InvalidValueException invalidNumber(Property<?> property, Object given) {
    List<String> suffixes = Measure.stored(property.unit()).suffixes();
    String advice =
        WITH_COMMA.matcher(given.toString()).matches()
            ? " A comma may mark decimals or thousands: use a point for decimals and nothing for thousands."
            : suffixes.isEmpty() ? "" : " It may end in " + String.join(", ", suffixes) + ".";
    return InvalidValueException.mustBe(
        isWhole(property) ? "a whole number" : "a finite number", given, advice);
  }

  private static boolean isSmallWhole(double number) {
    return number == (int) number;
  }

  private static double decimal(
      double first, double second, double binary, BinaryOperator<BigDecimal> operation) {
    return Double.isFinite(binary) && Double.isFinite(first) && Double.isFinite(second)
        ? operation.apply(BigDecimal.valueOf(first), BigDecimal.valueOf(second)).doubleValue()
        : binary;
  }
}
