package mortise.wm.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Unit;
import mortise.data.number.Measure;
import mortise.data.number.Numbers;

/** How a field shows, reads and steps a number. Numbers are in the stored unit. */
public record NumberDisplay(
    Measure measure, boolean whole, int precision, double step, double softMin, double softMax) {
  private static final double PIXELS_PER_STEP = 10;
  private static final double DEFAULT_STEP = 0.1;

  public static NumberDisplay of(Property<?> property, LengthUnit length) {
    boolean whole =
        property.kind() == PropertyInfo.Kind.INT || property.kind() == PropertyInfo.Kind.INT_VECTOR;
    // A tenth of a radian is no step that anyone wants.
    boolean degree = property.unit() == Unit.ANGLE && property.step() == DEFAULT_STEP;
    return new NumberDisplay(
        Measure.shown(property.unit(), whole ? LengthUnit.METERS : length),
        whole,
        property.precision(),
        degree ? Math.toRadians(1) : property.step(),
        property.softMin(),
        property.softMax());
  }

  public String show(double value) {
    return measure.show(value, precision);
  }

  /** With the decimals that {@link #show} hides, so that editing loses none. */
  public String showForEditing(double value) {
    return measure.show(value, Math.max(precision, 9));
  }

  /** What to set for typed text. If it is no number it stays as it is, and setting it says why. */
  public Object typed(String text) {
    double value = measure.read(text);
    return !Double.isFinite(value)
        ? text
        : whole && value == (long) value ? (Object) (long) value : (Object) value;
  }

  /** The number one step up or down. */
  public Object stepped(double value, int direction) {
    return kept(value, Numbers.add(value, direction * step));
  }

  /**
   * The number once the pointer has been dragged some way.
   *
   * @param span the width of a slider, or 0 for a plain field
   * @param snap whether to stop only at whole steps
   */
  public Object dragged(double start, double pixels, double span, boolean snap) {
    double moved =
        start + pixels * (span > 0 ? (softMax - softMin) / span : step / PIXELS_PER_STEP);
    return kept(
        start,
        snap
            ? Numbers.multiply(Math.rint(moved / step), step)
            : measure.toStored(
                BigDecimal.valueOf(measure.toShown(moved))
                    .setScale(precision, RoundingMode.HALF_UP)
                    .doubleValue()));
  }

  /** How far along its soft range a number is, from 0 to 1. */
  public double fraction(double value) {
    return softMax > softMin
        ? Math.max(0, Math.min(1, (value - softMin) / (softMax - softMin)))
        : 1;
  }

  /** A number that is outside the soft range only moves towards it. */
  private Object kept(double start, double next) {
    double value = Math.max(Math.min(softMin, start), Math.min(Math.max(softMax, start), next));
    return whole ? (Object) (int) Math.round(value) : (Object) value;
  }
}
