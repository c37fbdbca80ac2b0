package mortise.addons.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BisectionTest {
  private static final List<String> SUSPECTS = List.of("a", "b", "c", "d", "e");

  /** Answers every step, given a test for whether the fault shows with the running suspects. */
  private static Bisection finish(Predicate<List<String>> faultShows) {
    Bisection search = Bisection.of(SUSPECTS);
    for (int promised = search.stepsLeft(); promised > 0 && !search.isDone(); promised--) {
      search = search.answered(faultShows.test(runningIn(search)));
    }
    assertThat(search.isDone()).as("done within the promised steps").isTrue();
    return search;
  }

  private static List<String> runningIn(Bisection search) {
    return SUSPECTS.stream().filter(id -> !search.holdsOff(id)).toList();
  }

  @Test
  void everyCulpritIsFoundWithinThePromisedSteps() {
    for (String culprit : SUSPECTS) {
      assertThat(SUSPECTS.get(finish(running -> running.contains(culprit)).bad() - 1))
          .isEqualTo(culprit);
    }
  }

  @Test
  void fiveSuspectsTakeThreeSteps() {
    assertThat(Bisection.of(SUSPECTS).stepsLeft()).isEqualTo(3);
  }

  @Test
  void ofTwoThatFailOnlyTogetherTheLaterIsFound() {
    assertThat(SUSPECTS.get(finish(running -> running.containsAll(List.of("b", "d"))).bad() - 1))
        .isEqualTo("d");
  }

  @Test
  void aFaultThatAlwaysShowsEndsWithNoSuspectRunning() {
    assertThat(finish(running -> true).bad()).isZero();
  }

  @Test
  void aFaultThatNeverShowsEndsPastTheLastSuspect() {
    assertThat(finish(running -> false).bad()).isEqualTo(SUSPECTS.size() + 1);
  }

  @Test
  void anAddonThatIsNoSuspectKeepsRunning() {
    assertThat(Bisection.of(SUSPECTS).holdsOff("library")).isFalse();
  }

  @Test
  void aSavedSearchReadsBackTheSame(@TempDir Path profile) throws IOException {
    Bisection search = Bisection.of(SUSPECTS).answered(true);
    Bisection.fileIn(profile).write(search.write());

    assertThat(Bisection.fileIn(profile).read(Bisection::read, Assertions::fail)).contains(search);
  }

  @ParameterizedTest
  @CsvSource({"-2, 3", "2, 3", "0, 7"})
  void aSavedSearchWithImpossibleBoundsIsRefused(int good, int bad) {
    assertThatThrownBy(() -> Bisection.read(Map.of("suspects", SUSPECTS, "good", good, "bad", bad)))
        .hasMessageContaining("missing or not valid");
  }
}
