package mortise.wm.model;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormatSymbols;
import java.util.regex.Pattern;
import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Unit;
import mortise.data.number.Measure;
import mortise.data.number.Numbers;

/**
 * How a field shows, reads and steps a number. All numbers passed in and out are in the stored
 * unit.
 */
public record NumberDisplay(
    Measure measure, boolean whole, int precision, double step, double softMin, double softMax) {
  private static final double PIXELS_PER_STEP = 10;
  private static final double DEFAULT_STEP = 0.1;
  private static final Pattern TWO_ARGUMENTS =
      Pattern.compile("(?i)(hypot|min|max|pow|atan2)\\h*\\(");

  public static NumberDisplay of(Property<?> property, LengthUnit length) {
    boolean whole =
        property.kind() == PropertyInfo.Kind.INT || property.kind() == PropertyInfo.Kind.INT_VECTOR;
    // An angle steps by one degree, because the default step would be a tenth of a radian.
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

  /**
   * Like {@link #show}, with at least nine decimals, so that editing the text keeps the precision.
   */
  public String showForEditing(double value) {
    return measure.show(value, Math.max(precision, 9));
  }

  /**
   * Converts typed text to the value to set. Text that is not a number is returned unchanged, so
   * that setting it fails with a message that says why.
   */
  public Object typed(String text) {
    double value = measure.read(withDecimalPoints(text));
    return !Double.isFinite(value)
        ? text
        : whole && value == (long) value ? (Object) (long) value : (Object) value;
  }

  /** Returns the number one step up (direction 1) or down (direction -1). */
  public Object stepped(double value, int direction) {
    return clampToSoftRange(value, Numbers.add(value, direction * step));
  }

  /**
   * Returns the number after the pointer has been dragged by some pixels.
   *
   * @param span the width of a slider, or 0 for a plain field
   * @param snap whether to stop only at whole steps
   */
  public Object dragged(double start, double pixels, double span, boolean snap) {
    double moved =
        start + pixels * (span > 0 ? (softMax - softMin) / span : step / PIXELS_PER_STEP);
    return clampToSoftRange(
        start,
        snap
            ? Numbers.multiply(Math.rint(moved / step), step)
            : measure.toStored(
                BigDecimal.valueOf(measure.toShown(moved))
                    .setScale(precision, RoundingMode.HALF_UP)
                    .doubleValue()));
  }

  /** Returns the number's position within the soft range, from 0 to 1. */
  public double fraction(double value) {
    return softMax > softMin
        ? Math.max(0, Math.min(1, (value - softMin) / (softMax - softMin)))
        : 1;
  }

  /**
   * Where the user's locale writes a decimal comma, turns such commas into points. Inside a
   * function of two arguments a comma separates the arguments, so the text is then left as it is.
   */
  private static String withDecimalPoints(String text) {
    boolean comma = DecimalFormatSymbols.getInstance().getDecimalSeparator() == ',';
    return comma && !TWO_ARGUMENTS.matcher(text).find() ? text.replace(',', '.') : text;
  }

  /**
   * Limits the next value to the soft range. A number that starts outside the range may move
   * towards it, but no further away.
   */
  private Object clampToSoftRange(double start, double next) {
    double value = Math.max(Math.min(softMin, start), Math.min(Math.max(softMax, start), next));
    return whole ? (Object) (int) Math.round(value) : (Object) value;
  }
}
