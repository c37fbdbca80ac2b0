package mortise.data.number;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import mortise.api.property.Unit;
import mortise.data.json.ValueText;

/**
 * Evaluates the expressions that users type for a number, such as {@code 2*(1m + 20cm)} or {@code
 * sqrt(56)*hypot(7,19)}. An expression can call only the functions listed here, so it cannot run
 * code.
 */
final class Arithmetic {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_DEPTH = 50;
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?+\\d++)?+");
  private static final Pattern WORD =
      Pattern.compile("[a-z]++\\d*+(?=\\h*+\\()|[a-z]++[\u00B2\u00B3]?+|[%\u00B0]");
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "tau", 2 * Math.PI, "e", Math.E);
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS_OF_ANGLE =
      Map.of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan, "degrees", Math::toDegrees);
  private static final Map<String, DoubleUnaryOperator> FUNCTIONS_TO_ANGLE =
      Map.of(
          "asin", Math::asin, "acos", Math::acos, "atan", Math::atan, "radians", Math::toRadians);
  private static final Map<String, DoubleUnaryOperator> UNARY_FUNCTIONS =
      Map.of(
          "sqrt",
          Math::sqrt,
          "cbrt",
          Math::cbrt,
          "abs",
          Math::abs,
          "exp",
          Math::exp,
          "log",
          Math::log,
          "log10",
          Math::log10,
          "floor",
          Math::floor,
          "ceil",
          Math::ceil,
          "round",
          value -> Math.copySign(Math.floor(Math.abs(value) + 0.5), value));
  private static final Map<String, DoubleBinaryOperator> BINARY_FUNCTIONS =
      Map.of(
          "hypot",
          Math::hypot,
          "min",
          Math::min,
          "max",
          Math::max,
          "pow",
          Math::pow,
          "atan2",
          Math::atan2);

  private final String text;
  private Measure measure;
  private int position;
  private int depth;

  private Arithmetic(String text, Measure measure) {
    this.text = text;
    this.measure = measure;
  }

  /**
   * Returns the value of an expression in the stored unit, or NaN if the expression is invalid. A
   * number without a suffix is taken to be in the unit of {@code measure}.
   */
  static double evaluate(String typed, Measure measure) {
    if (typed.length() > MAX_LENGTH) {
      return Double.NaN;
    }
    var reader =
        new Arithmetic(
            typed
                .toLowerCase(Locale.ROOT)
                .replace('\u2212', '-')
                .replace('\u00D7', '*')
                .replace('\u00F7', '/')
                .replaceAll("[\u00B5\u03BC]", "u")
                .replace("**", "^")
                .transform(text -> withRaisedPowers(text, measure.unit())),
            measure);
    double value = reader.sum();
    return reader.peek() < 0 ? measure.toStored(value) : Double.NaN;
  }

  /**
   * Rewrites the suffixes m2 and m^2 of an area, and those of a volume, to the form that is shown.
   */
  private static String withRaisedPowers(String text, Unit unit) {
    return switch (unit) {
      case AREA -> text.replaceAll("(?<=m|in|ft)\\^?2(?![\\d.])", Measure.SQUARED);
      case VOLUME -> text.replaceAll("(?<=m|in|ft)\\^?3(?![\\d.])", Measure.CUBED);
      default -> text;
    };
  }

  private double sum() {
    double value = product();
    while (peek() == '+' || peek() == '-') {
      value = Numbers.add(value, text.charAt(position++) == '+' ? product() : -product());
    }
    return value;
  }

  private double product() {
    double value = signed();
    while (peek() == '*' || peek() == '/') {
      boolean times = text.charAt(position++) == '*';
      double other = signed();
      // An infinity would be clamped to the range, and so hide the mistake.
      value =
          times
              ? Numbers.multiply(value, other)
              : other == 0 ? Double.NaN : Numbers.divide(value, other);
    }
    return value;
  }

  private double signed() {
    if (++depth > MAX_DEPTH) {
      return fail();
    }
    double value;
    if (take('-')) {
      value = -signed();
    } else if (take('+')) {
      value = signed();
    } else {
      value = quantity();
      value = take('^') ? Math.pow(value, signed()) : value;
    }
    depth--;
    return value;
  }

  /** Reads a value and its unit. Further numbers with units are added to it, as in 5ft 3in. */
  private double quantity() {
    double value = atom();
    String suffix = match(WORD);
    if (suffix.isEmpty()) {
      return value;
    }
    value = measure.convert(value, suffix);
    for (String more = match(NUMBER); !more.isEmpty(); more = match(NUMBER)) {
      value = Numbers.add(value, measure.convert(Double.parseDouble(more), match(WORD)));
    }
    return value;
  }

  private double atom() {
    if (take('(')) {
      double value = sum();
      return take(')') ? value : fail();
    }
    String number = match(NUMBER);
    if (!number.isEmpty()) {
      return Double.parseDouble(number);
    }
    String name = match(WORD);
    return take('(') ? call(name) : CONSTANTS.getOrDefault(name, Double.NaN);
  }

  private double call(String name) {
    Measure outer = measure;
    measure = FUNCTIONS_OF_ANGLE.containsKey(name) ? Measure.stored(Unit.ANGLE) : outer;
    double first = sum();
    measure = outer;
    DoubleUnaryOperator unary =
        UNARY_FUNCTIONS.getOrDefault(
            name, FUNCTIONS_OF_ANGLE.getOrDefault(name, FUNCTIONS_TO_ANGLE.get(name)));
    DoubleBinaryOperator binary = BINARY_FUNCTIONS.get(name);
    double value =
        unary != null
            ? unary.applyAsDouble(first)
            : binary != null && take(',') ? binary.applyAsDouble(first, sum()) : fail();
    boolean angle =
        measure.unit() == Unit.ANGLE
            && (FUNCTIONS_TO_ANGLE.containsKey(name) || name.equals("atan2"));
    return !take(')') ? fail() : angle ? measure.convert(value, "rad") : value;
  }

  private double fail() {
    position = text.length();
    depth = MAX_DEPTH;
    return Double.NaN;
  }

  private String match(Pattern pattern) {
    if (peek() < 0) {
      return "";
    }
    Matcher found = pattern.matcher(text).region(position, text.length());
    position = found.lookingAt() ? found.end() : position;
    return position > found.regionStart() ? found.group() : "";
  }

  private boolean take(char wanted) {
    boolean found = peek() == wanted;
    position += found ? 1 : 0;
    return found;
  }

  /** Skips spaces and returns the next character without consuming it, or -1 at the end. */
  private int peek() {
    while (position < text.length() && ValueText.isSpace(text.charAt(position))) {
      position++;
    }
    return position < text.length() ? text.charAt(position) : -1;
  }
}
