package mortise.data.number;

import static org.assertj.core.api.Assertions.assertThat;

import mortise.api.property.Property;
import mortise.api.property.Unit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumbersTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"0", "-0", "-0.0", "7", "-007", "1.", ".5", "-.1", "1234567890.0123456789"})
  void aPlainNumberReadsAsTheArithmeticWouldHaveIt(String text) {
    for (Unit unit : Unit.values()) {
      assertThat((Object) Numbers.read(Property.ofFloat("x", 0).unit(unit), text))
          .isEqualTo(Measure.stored(unit).read(text));
    }
  }

  @Test
  void sumsAreDecimalAndHaveNoNegativeZero() {
    assertThat((Object) Numbers.add(0.1, 0.2)).isEqualTo(0.3);
    assertThat((Object) Numbers.add(-0.0, -0.0)).isEqualTo(0.0);
    assertThat((Object) Numbers.divide(-0.0, 1)).isEqualTo(0.0);
    assertThat((Object) Numbers.add(Integer.MAX_VALUE, 1)).isEqualTo(2147483648.0);
  }
}
