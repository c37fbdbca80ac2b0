package mortise.data.number;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.api.property.LengthUnit;
import mortise.api.property.Unit;

/** What a number measures, and the one of its units in which it is written. */
public record Measure(Unit unit, String suffix) {
  private static final String DEGREES = "\u00B0";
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
          Map.of("%", 1.0));

  /** As files and commands have it. */
  static Measure stored(Unit unit) {
    return new Measure(
        unit,
        switch (unit) {
          case NONE -> "";
          case LENGTH -> "m";
          case ANGLE -> "rad";
          case TIME -> "s";
          case PERCENTAGE -> "%";
        });
  }

  /** As fields have it. */
  public static Measure shown(Unit unit, LengthUnit length) {
    return unit == Unit.LENGTH
        ? new Measure(unit, length.suffix())
        : unit == Unit.ANGLE ? new Measure(unit, DEGREES) : stored(unit);
  }

  /** A stored number, rounded and with its unit. */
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

  /** The stored number that typed text works out to; NaN if it is none. */
  public double read(String typed) {
    return Arithmetic.evaluate(typed, this);
  }

  public double toShown(double stored) {
    return unit == Unit.ANGLE ? stored / factor(suffix) : Numbers.divide(stored, factor(suffix));
  }

  public double toStored(double shown) {
    return unit == Unit.ANGLE ? shown * factor(suffix) : Numbers.multiply(shown, factor(suffix));
  }

  /** A number with some suffix in this unit; NaN if that is no unit of the same thing. */
  double convert(double value, String given) {
    return given.equals(suffix) ? value : toShown(new Measure(unit, given).toStored(value));
  }

  /** The units that text may give. */
  List<String> suffixes() {
    return factors().keySet().stream().filter(name -> !name.isEmpty()).sorted().toList();
  }

  private double factor(String name) {
    return factors().getOrDefault(name, Double.NaN);
  }

  private Map<String, Double> factors() {
    return requireNonNull(FACTORS.get(unit));
  }
}
