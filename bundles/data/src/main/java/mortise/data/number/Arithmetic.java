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
 * Works out what people type for a number, such as {@code 2*(1m + 20cm)} or {@code
 * sqrt(56)*hypot(7,19)}. Nothing in it can run code.
 */
final class Arithmetic {
  private static final int MAX_LENGTH = 1000;
  private static final int MAX_DEPTH = 50;
  private static final Pattern NUMBER =
      Pattern.compile("(?:\\d++\\.?+\\d*+|\\.\\d++)(?:e[+-]?+\\d++)?+");
  private static final Pattern WORD = Pattern.compile("[a-z]++\\d*+(?=\\h*+\\()|[a-z]++|[%\u00B0]");
  private static final Map<String, Double> CONSTANTS =
      Map.of("pi", Math.PI, "tau", 2 * Math.PI, "e", Math.E);
  private static final Map<String, DoubleUnaryOperator> OF_ANGLE =
      Map.of("sin", Math::sin, "cos", Math::cos, "tan", Math::tan, "degrees", Math::toDegrees);
  private static final Map<String, DoubleUnaryOperator> TO_ANGLE =
      Map.of(
          "asin", Math::asin, "acos", Math::acos, "atan", Math::atan, "radians", Math::toRadians);
  private static final Map<String, DoubleUnaryOperator> OF_ONE =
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
  private static final Map<String, DoubleBinaryOperator> OF_TWO =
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
  private int at;
  private int depth;

  private Arithmetic(String text, Measure measure) {
    this.text = text;
    this.measure = measure;
  }

  /** The value in the stored unit, where a number alone is in the measure's; NaN if it has none. */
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
                .replace("**", "^"),
            measure);
    double value = reader.sum();
    return reader.next() < 0 ? measure.toStored(value) : Double.NaN;
  }

  private double sum() {
    double value = product();
    while (next() == '+' || next() == '-') {
      value = Numbers.add(value, text.charAt(at++) == '+' ? product() : -product());
    }
    return value;
  }

  private double product() {
    double value = signed();
    while (next() == '*' || next() == '/') {
      boolean times = text.charAt(at++) == '*';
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

  /** A value with its unit. Those that follow with units of their own add to it: 5ft 3in. */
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
    measure = OF_ANGLE.containsKey(name) ? Measure.stored(Unit.ANGLE) : outer;
    double first = sum();
    measure = outer;
    DoubleUnaryOperator unary =
        OF_ONE.getOrDefault(name, OF_ANGLE.getOrDefault(name, TO_ANGLE.get(name)));
    DoubleBinaryOperator binary = OF_TWO.get(name);
    double value =
        unary != null
            ? unary.applyAsDouble(first)
            : binary != null && take(',') ? binary.applyAsDouble(first, sum()) : fail();
    boolean angle =
        measure.unit() == Unit.ANGLE && (TO_ANGLE.containsKey(name) || name.equals("atan2"));
    return !take(')') ? fail() : angle ? measure.convert(value, "rad") : value;
  }

  private double fail() {
    at = text.length();
    depth = MAX_DEPTH;
    return Double.NaN;
  }

  private String match(Pattern pattern) {
    if (next() < 0) {
      return "";
    }
    Matcher found = pattern.matcher(text).region(at, text.length());
    at = found.lookingAt() ? found.end() : at;
    return at > found.regionStart() ? found.group() : "";
  }

  private boolean take(char wanted) {
    boolean found = next() == wanted;
    at += found ? 1 : 0;
    return found;
  }

  /** The next character that is no space; -1 at the end. */
  private int next() {
    while (at < text.length() && ValueText.isSpace(text.charAt(at))) {
      at++;
    }
    return at < text.length() ? text.charAt(at) : -1;
  }
}
