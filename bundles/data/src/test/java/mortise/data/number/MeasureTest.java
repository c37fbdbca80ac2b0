package mortise.data.number;

import static org.assertj.core.api.Assertions.assertThat;

import mortise.api.property.LengthUnit;
import mortise.api.property.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeasureTest {
  private static final Measure PLAIN = Measure.stored(Unit.NONE);
  private static final Measure CENTIMETRES = Measure.shown(Unit.LENGTH, LengthUnit.CENTIMETERS);
  private static final Measure DEGREES = Measure.shown(Unit.ANGLE, LengthUnit.METERS);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      1 + 2 * 3              | 7
      (1 + 2) * 3            | 9
      8 / 4 / 2              | 1
      -2^2                   | -4
      2**3**2                | 512
      0.1 + 0.2              | 0.3
      1.1 * 1.1              | 1.21
      1E-3                   | 0.001
      SQRT(16) * hypot(3, 4) | 20
      round(-2.5)            | -3
      log10(1000)            | 3
      tau / pi               | 2
      sin(90deg)             | 1
      \u22126 \u00F7 2 \u00D7 3 | -9
      """)
  void anExpressionIsEvaluated(String text, double value) {
    assertThat(PLAIN.read(text)).isEqualTo(value);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"", "1 +", "(1", "1)", "1 2", "1/0", "1,5", "2m", "x", "exit(1)", "max(1)"})
  void anInvalidExpressionHasNoValue(String text) {
    assertThat(PLAIN.read(text)).isNaN();
  }

  @Test
  void nestingIsLimited() {
    assertThat(PLAIN.read("(".repeat(40) + "1" + ")".repeat(40))).isEqualTo(1);
    assertThat(PLAIN.read("(".repeat(60) + "1" + ")".repeat(60))).isNaN();
  }

  @Test
  void lengthIsLimited() {
    assertThat(PLAIN.read("1+".repeat(500) + "1")).isNaN();
  }

  @ParameterizedTest
  @CsvSource({
    "LENGTH, 2*(1m + 20cm), 2.4",
    "LENGTH, 5ft 3in, 1.6002",
    "LENGTH, 3\u00B5m, 0.000003",
    "TIME, 1h 30min, 5400",
    "TIME, 250ms, 0.25",
    "PERCENTAGE, 50%, 50"
  })
  void unitsAreConvertedToTheStoredOne(Unit unit, String text, double stored) {
    assertThat(Measure.stored(unit).read(text)).isEqualTo(stored);
  }

  @Test
  void aUnitOfAnotherQuantityHasNoValue() {
    assertThat(CENTIMETRES.read("3s")).isNaN();
  }

  @Test
  void aNumberWithoutASuffixIsInTheShownUnit() {
    assertThat(CENTIMETRES.read("1m + 5")).isEqualTo(1.05);
    assertThat(DEGREES.read("180")).isEqualTo(Math.PI);
  }

  @Test
  void anInverseFunctionGivesAnAngleWhateverUnitIsShown() {
    assertThat(DEGREES.read("acos(0)")).isEqualTo(Math.PI / 2);
  }

  @Test
  void aNumberIsShownRoundedWithItsUnit() {
    assertThat(CENTIMETRES.show(0.12345, 2)).isEqualTo("12.35 cm");
    assertThat(DEGREES.show(Math.PI / 2, 3)).isEqualTo("90\u00B0");
    assertThat(PLAIN.show(100, 3)).isEqualTo("100");
    assertThat(PLAIN.show(1e20, 3)).isEqualTo("1E+20");
  }
}
