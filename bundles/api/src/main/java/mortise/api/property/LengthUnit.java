package mortise.api.property;

/**
 * The unit in which fields show a {@link Unit#LENGTH}, and read one that is typed with no unit. It
 * is the value of the context member that is offered under the name {@link #MEMBER}, else metres.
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

  /** The name of the context member. */
  public static final String MEMBER = "length_unit";

  private final String suffix;

  private final double meters;

  LengthUnit(String suffix, double meters) {
    this.meters = meters;
    this.suffix = suffix;
  }

  /** What follows a number in this unit. */
  public String suffix() {
    return suffix;
  }

  /** How many metres one of it is. */
  public double meters() {
    return meters;
  }
}
