package mortise.data.number;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.api.property.LengthUnit;
import mortise.api.property.Unit;

/**
 * A kind of quantity, such as length, together with the unit in which it is written, such as cm.
 */
public record Measure(Unit unit, String suffix) {
  private static final String DEGREES = "\u00B0";
  static final String SQUARED = "\u00B2";
  static final String CUBED = "\u00B3";
  private static final Map<Unit, Map<String, Double>> FACTORS =
      Map.of(
          Unit.NONE,
          Map.of("", 1.0),
          Unit.LENGTH,
          Stream.of(LengthUnit.values()).collect(toMap(LengthUnit::suffix, LengthUnit::meters)),
          Unit.ANGLE,
          Map.of("rad", 1.0, "deg", Math.PI / 180, DEGREES, Math.PI / 180),
          Unit.TIME,
          Map.of("s", 1.0, "ms", 1e-3, "min", 60.0, "h", 3600.0),
          Unit.PERCENTAGE,
          Map.of("%", 1.0),
          Unit.AREA,
          powersOfLengths(2, SQUARED, Map.of()),
          Unit.VOLUME,
          powersOfLengths(3, CUBED, Map.of("l", 1e-3, "ml", 1e-6)));

  /** Returns the measure that files and commands use: metres, radians, seconds or percent. */
  static Measure stored(Unit unit) {
    return new Measure(
        unit,
        switch (unit) {
          case NONE -> "";
          case LENGTH -> "m";
          case ANGLE -> "rad";
          case TIME -> "s";
          case PERCENTAGE -> "%";
          case AREA -> "m" + SQUARED;
          case VOLUME -> "m" + CUBED;
        });
  }

  /**
   * Returns the measure that fields display: the user's unit for lengths, areas and volumes, and
   * degrees for angles.
   */
  public static Measure shown(Unit unit, LengthUnit length) {
    return switch (unit) {
      case LENGTH -> new Measure(unit, length.suffix());
      case AREA -> new Measure(unit, length.suffix() + SQUARED);
      case VOLUME -> new Measure(unit, length.suffix() + CUBED);
      case ANGLE -> new Measure(unit, DEGREES);
      default -> stored(unit);
    };
  }

  /** Formats a stored number in this unit, rounded to {@code precision} decimal places. */
  public String show(double stored, int precision) {
    double shown = toShown(stored);
    if (!Double.isFinite(shown)) {
      return stored + " " + stored(unit).suffix();
    }
    BigDecimal rounded =
        BigDecimal.valueOf(shown).setScale(precision, RoundingMode.HALF_UP).stripTrailingZeros();
    return (Math.abs(shown) < 1e15 ? rounded.toPlainString() : rounded.toString())
        + (suffix.length() > 0 && Character.isLetter(suffix.charAt(0)) ? " " : "")
        + suffix;
  }

  /** Evaluates typed text to a number in the stored unit. Returns NaN if the text is invalid. */
  public double read(String typed) {
    return Arithmetic.evaluate(typed, this);
  }

  public double toShown(double stored) {
    return unit == Unit.ANGLE ? stored / factor(suffix) : Numbers.divide(stored, factor(suffix));
  }

  public double toStored(double shown) {
    return unit == Unit.ANGLE ? shown * factor(suffix) : Numbers.multiply(shown, factor(suffix));
  }

  /**
   * Converts a number from the unit with the given suffix to this unit. Returns NaN if the suffix
   * is not a unit of the same quantity.
   */
  double convert(double value, String given) {
    return given.equals(suffix) ? value : toShown(new Measure(unit, given).toStored(value));
  }

  /** The unit suffixes that typed text may use for this quantity. */
  List<String> suffixes() {
    return factors().keySet().stream().filter(name -> !name.isEmpty()).sorted().toList();
  }

  private double factor(String name) {
    return factors().getOrDefault(name, Double.NaN);
  }

  private Map<String, Double> factors() {
    return requireNonNull(FACTORS.get(unit));
  }

  private static Map<String, Double> powersOfLengths(
      int power, String sign, Map<String, Double> others) {
    var factors = new HashMap<>(others);
    for (LengthUnit length : LengthUnit.values()) {
      factors.put(
          length.suffix() + sign, BigDecimal.valueOf(length.meters()).pow(power).doubleValue());
    }
    return factors;
  }
}
