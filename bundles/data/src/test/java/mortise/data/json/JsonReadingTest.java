package mortise.data.json;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonReadingTest {
  @Test
  void whatIsWrittenReadsBackInEveryLayout() throws IOException {
    Map<String, Object> value =
        Map.of("a", List.of(1, 2.5, true, Map.of("b", "\"\\\n\uD83D")), "c", 1L << 40);
    for (String text :
        List.of(Json.write(value), Json.indented(value), Json.indentedWithLists(value))) {
      assertThat(Json.readObject(text)).isEqualTo(value);
    }
  }

  @Test
  void commentsAndTrailingCommasAreAllowed() throws IOException {
    assertThat(Json.readObject("// mine\n{\"a\": [1,], /* b */}"))
        .isEqualTo(Map.of("a", List.of(1)));
  }

  @Test
  void aNullMemberIsAbsent() throws IOException {
    assertThat(Json.readObject("{\"a\": null}")).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      []               | it does not start with {
      {} {}            | there is more after the last }
      {"a": 1, "a": 2} | "a" is given twice
      {"a": [null]}    | a list cannot hold null
      """)
  void anErrorNamesItsLine(String text, String cause) {
    assertThatIOException()
        .isThrownBy(() -> Json.readObject("\n" + text))
        .withMessage("line 2: " + cause);
  }

  @Test
  void nestingIsLimited() {
    assertThatIOException()
        .isThrownBy(() -> Json.readObject("{\"a\":" + "[".repeat(5000)))
        .withMessageContaining("limit of 100");
  }
}
