package mortise.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessagesTest {
  private static final List<String> KNOWN = List.of("counter.bump", "times");

  @ParameterizedTest
  @CsvSource({"time, times", "TIMES, times", "counter.bmup, counter.bump", "bump, counter.bump"})
  void offersTheNearestName(String wrong, String right) {
    assertThat(Messages.suggest(wrong, KNOWN)).isEqualTo(" Did you mean \"" + right + "\"?");
  }

  @Test
  void listsAFewNamesWhenNoneIsNear() {
    assertThat(Messages.suggest("zebra", KNOWN)).isEqualTo(" Known: \"counter.bump\", \"times\".");
  }

  @Test
  void aMessageIsOneLineThatATerminalCannotObey() {
    assertThat(Messages.oneLine("one\r\n  two\u001b[2J")).isEqualTo("one two [2J");
  }

  @Test
  void longTextIsShortened() {
    assertThat(Messages.quote("a".repeat(5000))).hasSizeLessThan(210).endsWith("...\"");
  }
}
