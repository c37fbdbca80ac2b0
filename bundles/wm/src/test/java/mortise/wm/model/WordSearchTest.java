package mortise.wm.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class WordSearchTest {
  private static List<String> ranked(String query, String... texts) {
    return Stream.of(texts)
        .sorted(Comparator.comparingInt(text -> WordSearch.rank(text, query)))
        .toList();
  }

  @Test
  void wordsMatchInAnyOrderAndCase() {
    assertThat(WordSearch.holdsAll("Add Cube", "CUB  add")).isTrue();
  }

  @Test
  void everyWordMustMatch() {
    assertThat(WordSearch.holdsAll("Add Cube", "add cone")).isFalse();
  }

  @Test
  void anEmptyQueryMatchesAnyText() {
    assertThat(WordSearch.holdsAll("Add Cube", "")).isTrue();
  }

  @Test
  void anExactTextRanksBeforeAPrefixAndThenOtherMatches() {
    assertThat(ranked("save", "Quit", "Autosave", "Save As", "Save"))
        .containsExactly("Save", "Save As", "Autosave", "Quit");
  }

  @Test
  void anEllipsisDoesNotSpoilAnExactMatch() {
    assertThat(ranked("open", "Open Recent", "Open\u2026"))
        .containsExactly("Open\u2026", "Open Recent");
  }

  @Test
  void anEmptyQueryKeepsTheOrder() {
    assertThat(ranked("", "Quit", "", "Add")).containsExactly("Quit", "", "Add");
  }
}
