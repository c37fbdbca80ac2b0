package mortise.addons.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FailuresTest {
  private static void fail() {
    throw new MortiseException("it is an empty file.");
  }

  @Test
  void aFailedAttemptNamesWhatWasTried() {
    assertThatThrownBy(() -> Failures.attempt("install a.jar", FailuresTest::fail))
        .hasMessage("Cannot install a.jar: it is an empty file.");
  }

  @Test
  void onlyAFailedActionHasACause() {
    assertThat(Failures.causeOf(FailuresTest::fail)).contains("it is an empty file.");
    assertThat(Failures.causeOf(() -> {})).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "it hangs., It hangs.",
    "the host stops., The host stops.",
    "items.tools hangs., items.tools hangs."
  })
  void aCauseIsCapitalizedUnlessItStartsWithAName(String cause, String sentence) {
    assertThat(Failures.sentence(cause)).isEqualTo(sentence);
  }
}
