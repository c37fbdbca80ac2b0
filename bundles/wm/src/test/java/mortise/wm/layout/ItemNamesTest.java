package mortise.wm.layout;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ItemNamesTest {
  private static final List<String> NAMES = List.of("b10", "B2", "a[1", "ab", "\u00C4b", "b02x");

  private static List<String> matching(String pattern) {
    return NAMES.stream().filter(ItemNames.matching(pattern)).toList();
  }

  @Test
  void namesSortWithoutCaseAndWithDigitsAsNumbers() {
    assertThat(NAMES.stream().sorted(ItemNames.ORDER))
        .containsExactly("a[1", "ab", "B2", "b02x", "b10", "\u00C4b");
  }

  @Test
  void leadingZerosDoNotAffectTheOrder() {
    assertThat(ItemNames.ORDER.compare("a007", "A7")).isZero();
  }

  @Test
  void numbersTooLargeForALongStillSortByValue() {
    assertThat(ItemNames.ORDER.compare("9".repeat(30), "1" + "0".repeat(30))).isNegative();
  }

  @Test
  void aNameComesBeforeItsContinuations() {
    assertThat(ItemNames.ORDER.compare("Cube", "Cube.001")).isNegative();
  }

  @Test
  void anyListOfNamesHasOneConsistentOrder() {
    var random = new Random(1);
    List<String> sorted =
        Stream.generate(() -> randomName(random)).limit(300).sorted(ItemNames.ORDER).toList();
    for (int at = 0; at < sorted.size(); at++) {
      String name = sorted.get(at);
      assertThat(sorted.subList(at, sorted.size()))
          .as(name)
          .allMatch(
              later ->
                  ItemNames.ORDER.compare(name, later) <= 0
                      && ItemNames.ORDER.compare(later, name) >= 0);
    }
  }

  @Test
  void aPatternMatchesAnyPartOfANameInAnyCase() {
    assertThat(matching("B")).containsExactly("b10", "B2", "ab", "\u00C4b", "b02x");
  }

  @Test
  void caseIsIgnoredBeyondAscii() {
    assertThat(matching("\u00E4")).containsExactly("\u00C4b");
  }

  @Test
  void anEmptyPatternMatchesEveryName() {
    assertThat(matching("")).isEqualTo(NAMES);
  }

  @Test
  void aQuestionMarkMatchesOneCharacter() {
    assertThat(matching("b?0")).containsExactly("b10");
  }

  @Test
  void aStarMatchesAnyText() {
    assertThat(matching("b*x")).containsExactly("b02x");
  }

  @Test
  void bracketsMatchARange() {
    assertThat(matching("[0-1]")).containsExactly("b10", "a[1", "b02x");
  }

  @Test
  void anExclamationMarkNegatesASet() {
    assertThat(matching("[!a]b")).containsExactly("\u00C4b");
  }

  @Test
  void anUnclosedBracketMatchesItself() {
    assertThat(matching("a[")).containsExactly("a[1");
  }

  @Test
  void aBackwardRangeMatchesItsThreeCharacters() {
    assertThat(Stream.of("z", "-", "a", "m").filter(ItemNames.matching("[z-a]")))
        .containsExactly("z", "-", "a");
  }

  @Test
  void aDotMatchesOnlyADot() {
    assertThat(Stream.of("a.b", "axb").filter(ItemNames.matching("a.b"))).containsExactly("a.b");
  }

  @Test
  void aPatternWithManyStarsIsAnsweredWithoutBacktracking() {
    String pattern = "*a".repeat(200) + ".";
    assertThat(matching(pattern)).isEmpty();
    assertThat(ItemNames.matching(pattern))
        .rejects("a".repeat(1000))
        .accepts("a".repeat(1000) + ".");
  }

  private static String randomName(Random random) {
    var name = new StringBuilder();
    random.ints(random.nextInt(6), 0, 8).forEach(index -> name.append("0019aB._".charAt(index)));
    return name.toString();
  }
}
