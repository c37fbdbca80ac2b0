package mortise.wm.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Set;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChordTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          b                 | B
          SHIFT+alt+Ctrl+f5 | ctrl+alt+shift+F5
          Control+z         | ctrl+Z
          cmd + option + ,  | ctrl+alt+Comma
          esc               | Escape
          page_up           | PageUp
          shift+leftmouse   | shift+LeftMouse
          """)
  void anySpellingIsReadAsTheStandardOne(String typed, String standard) {
    assertThat(Chord.parse(typed)).hasToString(standard).isEqualTo(Chord.parse(standard));
  }

  @Test
  void everyKeyIsReadBackFromItsText() {
    for (List<String> keys : List.of(Chord.KEYS, Chord.MOUSE)) {
      for (String key : keys) {
        var chord = new Chord(Set.of(Chord.Modifier.SHIFT, Chord.Modifier.CTRL), key);
        assertThat(Chord.parse(chord.toString())).isEqualTo(chord);
      }
    }
  }

  @Test
  void menusCapitalizeTheModifiers() {
    assertThat(Chord.parse("shift+alt+b").spelled()).isEqualTo("Alt+Shift+B");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ctlr+B    | There is no modifier "ctlr" in "ctlr+B". Did you mean "ctrl"?
          ctrl+Spce | There is no key "Spce" in "ctrl+Spce". Did you mean "Space"?
          ctrl+     | There is no key "" in "ctrl+".
          """)
  void anUnknownPartIsNamed(String typed, String message) {
    assertThatThrownBy(() -> Chord.parse(typed))
        .isInstanceOf(MortiseException.class)
        .hasMessageStartingWith(message);
  }
}
