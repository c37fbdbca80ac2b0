package mortise.api.property;

/**
 * The unit in which fields show a {@link Unit#LENGTH}, and read one that is typed with no unit. It
 * is the value of the context member that is offered under the name {@link #MEMBER}, else metres.
 */
public enum LengthUnit {
  KILOMETERS("km"),
  METERS("m"),
  CENTIMETERS("cm"),
  MILLIMETERS("mm"),
  MICROMETERS("um"),
  FEET("ft"),
  INCHES("in");

  /** The name of the context member. */
  public static final String MEMBER = "length_unit";

  private final String suffix;

  LengthUnit(String suffix) {
    this.suffix = suffix;
  }

  /** What follows a number in this unit. */
  public String suffix() {
    return suffix;
  }
}
