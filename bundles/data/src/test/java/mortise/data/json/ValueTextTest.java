package mortise.data.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ValueTextTest {
  @Test
  void wordsNeedNoQuotes() {
    assertThat(ValueText.structure(" {a: two words, \"b c\": [1, true,], d: {}} "))
        .isEqualTo(Map.of("a", "two words", "b c", List.of("1", "true"), "d", Map.of()));
  }

  @Test
  void aQuotedStringMayHoldPunctuation() {
    assertThat(ValueText.structure("[\"a,]\\\"\\n\"]")).isEqualTo(List.of("a,]\"\n"));
  }

  @Test
  void anUnquotedPathKeepsItsBrackets() {
    assertThat(ValueText.structure("[rows[\"a],\"].name, rows[0]]"))
        .isEqualTo(List.of("rows[\"a],\"].name", "rows[0]"));
  }

  @Test
  void noBreakSpacesSeparateValues() {
    assertThat(ValueText.structure("[1,\u00A02]")).isEqualTo(List.of("1", "2"));
  }

  @Test
  void otherValuesAreReturnedUnchanged() {
    assertThat(Stream.of("1, 2", "", 7).map(ValueText::structure)).containsExactly("1, 2", "", 7);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      [1] x      | character 5: it goes on after its closing bracket
      [1         | character 3: a comma or ] is missing
      [,]        | character 2: a value is missing
      {a}        | a colon must follow "a"
      {a:1, a:2} | "a" is given twice
      ["a        | a closing quote is missing
      ["\\q"]     | is no JSON string
      """)
  void anErrorGivesItsCause(String text, String cause) {
    assertThatThrownBy(() -> ValueText.structure(text))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void nestingIsLimited() {
    assertThatThrownBy(() -> ValueText.structure("[".repeat(200) + "]".repeat(200)))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("limit of 100");
  }
}
