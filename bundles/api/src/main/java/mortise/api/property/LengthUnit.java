package mortise.api.property;

/**
 * The unit in which fields show a {@link Unit#LENGTH}, and in which they read a length that is
 * typed with no unit. The host takes the unit from the context member named {@link #MEMBER}. If no
 * add-on offers that member, the unit is metres.
 */
public enum LengthUnit {
  /** 1000 m. */
  KILOMETERS("km", 1000),
  /** The unit that lengths are stored in. */
  METERS("m", 1),
  /** 0.01 m. */
  CENTIMETERS("cm", 0.01),
  /** 0.001 m. */
  MILLIMETERS("mm", 0.001),
  /** 0.000001 m. */
  MICROMETERS("um", 1e-6),
  /** 0.3048 m. */
  FEET("ft", 0.3048),
  /** 0.0254 m. */
  INCHES("in", 0.0254);

  /** The name of the context member that chooses the unit. */
  public static final String MEMBER = "length_unit";

  private final String suffix;

  private final double meters;

  LengthUnit(String suffix, double meters) {
    this.meters = meters;
    this.suffix = suffix;
  }

  /** Returns the symbol that follows a number in this unit, such as {@code cm}. */
  public String suffix() {
    return suffix;
  }

  /** Returns the length of this unit in metres. */
  public double meters() {
    return meters;
  }
}
