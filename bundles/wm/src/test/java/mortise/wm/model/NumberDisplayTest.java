package mortise.wm.model;

import static org.assertj.core.api.Assertions.assertThat;

import mortise.api.property.LengthUnit;
import mortise.api.property.Property;
import mortise.api.property.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NumberDisplayTest {
  private static final Property<Double> LENGTH = Property.ofFloat("size", 1).unit(Unit.LENGTH);

  private final NumberDisplay plain =
      display(Property.ofFloat("x", 0).softRange(0, 10).step(0.1).precision(2));
  private final NumberDisplay count = display(Property.ofInt("count", 0).softRange(0, 10));
  private final NumberDisplay angle = display(Property.ofFloat("turn", 0).unit(Unit.ANGLE));

  @Test
  void aNumberIsShownRoundedToItsPrecision() {
    assertThat(plain.show(1.23556)).isEqualTo("1.24");
  }

  @Test
  void editingShowsTheHiddenDecimals() {
    assertThat(plain.showForEditing(1.23556)).isEqualTo("1.23556");
  }

  @Test
  void aLengthIsShownInTheChosenUnit() {
    assertThat(NumberDisplay.of(LENGTH, LengthUnit.CENTIMETERS).show(1.5)).isEqualTo("150 cm");
  }

  @ParameterizedTest
  @CsvSource({"150, 1.5", "2 m, 2", "10 * 5, 0.5"})
  void aTypedLengthIsStoredInMeters(String text, double meters) {
    assertThat(NumberDisplay.of(LENGTH, LengthUnit.CENTIMETERS).typed(text)).isEqualTo(meters);
  }

  @Test
  void anIntegerLengthStaysInMeters() {
    assertThat(
            NumberDisplay.of(Property.ofInt("size", 1).unit(Unit.LENGTH), LengthUnit.FEET).show(2))
        .isEqualTo("2 m");
  }

  @Test
  void anAngleStepsByOneDegree() {
    assertThat(angle.show((double) angle.stepped(Math.PI / 2, 1))).isEqualTo("91\u00B0");
  }

  @Test
  void textThatIsNoNumberIsPassedOnUnchanged() {
    assertThat(plain.typed("wide")).isEqualTo("wide");
  }

  @Test
  void anIntegerFieldDoesNotRoundWhatIsTyped() {
    assertThat(count.typed("6 / 2")).isEqualTo(3L);
    assertThat(count.typed("2.5")).isEqualTo(2.5);
  }

  @Test
  void steppingAddsNoBinaryRoundingError() {
    assertThat(plain.stepped(0.2, 1)).isEqualTo(0.3);
  }

  @Test
  void steppingStopsAtTheSoftRange() {
    assertThat(count.stepped(10, 1)).isEqualTo(10);
    assertThat(count.stepped(0, -1)).isEqualTo(0);
  }

  @Test
  void aNumberOutsideTheSoftRangeMovesOnlyTowardsIt() {
    assertThat(count.stepped(20, 1)).isEqualTo(20);
    assertThat(count.stepped(20, -1)).isEqualTo(19);
  }

  @Test
  void draggingAFieldTakesTenPixelsForAStep() {
    assertThat(plain.dragged(1, 23, 0, false)).isEqualTo(1.23);
  }

  @Test
  void aSnappedDragStopsAtWholeSteps() {
    assertThat(plain.dragged(1, 23, 0, true)).isEqualTo(1.2);
  }

  @Test
  void theWidthOfASliderCoversTheSoftRange() {
    assertThat(plain.dragged(1, 50, 200, false)).isEqualTo(3.5);
  }

  @ParameterizedTest
  @CsvSource({"-1, 0", "2.5, 0.25", "11, 1"})
  void aSliderIsFilledAlongTheSoftRange(double value, double fraction) {
    assertThat(plain.fraction(value)).isEqualTo(fraction);
  }

  private static NumberDisplay display(Property<?> property) {
    return NumberDisplay.of(property, LengthUnit.METERS);
  }
}
