package mortise.api.property;

/** What a number measures. A number that is typed may end in any of its unit's suffixes. */
public enum Unit {
  /** A plain number. */
  NONE,
  /**
   * A length, stored in metres and shown in the {@link LengthUnit}. The suffixes are {@code m},
   * {@code km}, {@code cm}, {@code mm}, {@code um}, {@code in} and {@code ft}.
   */
  LENGTH,
  /**
   * An angle, stored in radians and shown in degrees. The suffixes are {@code rad}, {@code deg} and
   * the degree sign.
   */
  ANGLE,
  /**
   * A time, stored in seconds. The suffixes are {@code s}, {@code ms}, {@code min} and {@code h}.
   */
  TIME,
  /** A percentage, stored so that 50 is a half. The suffix is {@code %}. */
  PERCENTAGE,
  /**
   * An area, stored in square metres and shown in the square of the {@link LengthUnit}. The
   * suffixes are those of a length followed by a 2, as in {@code cm2}. The 2 may be raised.
   */
  AREA,
  /**
   * A volume, stored in cubic metres and shown in the cube of the {@link LengthUnit}. The suffixes
   * are those of a length followed by a 3, and {@code l} and {@code ml}.
   */
  VOLUME
}
