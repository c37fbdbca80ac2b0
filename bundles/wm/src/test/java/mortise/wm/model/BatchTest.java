package mortise.wm.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import mortise.base.SourceErrors;
import org.junit.jupiter.api.Test;

class BatchTest {
  private static final String TEXT = "# Two calls\na.first x=1\n\na.second";
  private static final Call FIRST = Call.of("a.first").set("x", "1");

  @Test
  void blankLinesAndCommentsAreSkipped() {
    assertThat(Batch.parse(TEXT).calls()).containsExactly(FIRST, Call.of("a.second"));
  }

  @Test
  void aTextWithNoCommandIsRefused() {
    assertThatThrownBy(() -> Batch.parse("# nothing\n\n"))
        .hasMessage("There is no command to run.");
  }

  @Test
  void aSyntaxErrorNamesItsLine() {
    assertThatThrownBy(() -> Batch.parse("a.first\n\na.second x"))
        .hasMessageStartingWith("Line 3: Expected name=value");
  }

  @Test
  void aSyntaxErrorInTheOnlyLineNamesNoLine() {
    assertThatThrownBy(() -> Batch.parse("a.second x"))
        .hasMessageStartingWith("Expected name=value");
  }

  @Test
  void theFailureOfACommandNamesItsLineInTheText() {
    MortiseException failure = Batch.failure("Tidy", TEXT, 1, new MortiseException("No."));
    assertThat(failure).hasMessage("Tidy, line 4: No.");
    assertThat(SourceErrors.in(failure)).containsExactly(new SourceErrors.Entry("", 4, "No."));
  }

  @Test
  void severalCommandsBecomeOneCallOfTheBatchOperator() {
    assertThat(Batch.parse(TEXT).toCall("Tidy"))
        .isEqualTo(
            Call.of("wm.batch").set("label", "Tidy").set("commands", "a.first x=1\na.second"));
  }

  @Test
  void aSingleCommandIsCalledDirectly() {
    assertThat(Batch.parse("a.first x=1").toCall("Tidy")).isEqualTo(FIRST);
  }

  @Test
  void unwrappingASingleCommandGivesItTheOtherArguments() {
    assertThat(Batch.unwrap(Call.of("wm.batch").set("commands", "a.first x=1").set("y", 2)))
        .isEqualTo(FIRST.set("y", 2));
  }

  @Test
  void unwrappingLeavesOtherCallsAlone() {
    Call several = Batch.parse(TEXT).toCall("Tidy");
    Call other = Call.of("a.other").set("commands", "a.first");
    assertThat(Batch.unwrap(several)).isEqualTo(several);
    assertThat(Batch.unwrap(other)).isEqualTo(other);
  }
}
