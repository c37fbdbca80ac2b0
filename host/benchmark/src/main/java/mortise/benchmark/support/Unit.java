package mortise.benchmark.support;

import java.math.BigDecimal;
import java.math.MathContext;

/** The unit of a figure. */
public enum Unit {
  SECONDS,
  BYTES,
  /** A share of one core. */
  LOAD,
  RATIO;

  /** Formats a value with three significant digits, or two for a load or a ratio. */
  public String format(double value) {
    return switch (this) {
      case SECONDS ->
          value >= 1
              ? digits(value, 3) + " s"
              : value >= 1e-3
                  ? digits(value * 1e3, 3) + " ms"
                  : digits(value * 1e6, 3) + " \u00B5s";
      case BYTES ->
          value >= 1 << 20 ? digits(value / (1 << 20), 3) + " MB" : digits(value / 1024, 3) + " kB";
      case LOAD -> digits(value * 100, 2) + "% of a core";
      case RATIO -> digits(value, 2) + "\u00D7";
    };
  }

  private static String digits(double value, int count) {
    return BigDecimal.valueOf(value)
        .round(new MathContext(count))
        .stripTrailingZeros()
        .toPlainString();
  }
}
