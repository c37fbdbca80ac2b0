package mortise.api.property;

/** What a number measures. Text may give it with any of the suffixes named here. */
public enum Unit {
  /** A plain number. */
  NONE,
  /**
   * Metres, shown in the {@link LengthUnit}; also {@code km}, {@code cm}, {@code mm}, {@code um},
   * {@code in} and {@code ft}.
   */
  LENGTH,
  /** Radians, shown as degrees; also {@code deg} and the degree sign. */
  ANGLE,
  /** Seconds; also {@code ms}, {@code min} and {@code h}. */
  TIME,
  /** Hundredths, so that 50 is a half; also with {@code %}. */
  PERCENTAGE
}
