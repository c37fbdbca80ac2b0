package mortise.addons.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mortise.base.Console;
import mortise.wm.loop.Reports;
import org.junit.jupiter.api.Test;

class TextTableTest {
  private final ByteArrayOutputStream output = new ByteArrayOutputStream();
  private final ByteArrayOutputStream messages = new ByteArrayOutputStream();
  private final Reports reports =
      new Reports(
          Console.of(new PrintStream(output, true, UTF_8), new PrintStream(messages, true, UTF_8)),
          report -> {},
          () -> {});

  private static Map<String, Object> row(String id, String name) {
    return new TreeMap<>(Map.of("id", id, "name", name));
  }

  private List<String> print(boolean json, List<Map<String, Object>> rows) {
    TextTable.print(reports, json, "Nothing.", rows);
    return output.toString(UTF_8).lines().toList();
  }

  @Test
  void columnsAreAlignedUnderTheirKeys() {
    assertThat(print(false, List.of(row("a", "100% Alpha"), row("bravo", ""))))
        .containsExactly("ID     NAME", "a      100% Alpha", "bravo");
  }

  @Test
  void aCellWithALineBreakStaysInItsRow() {
    assertThat(print(false, List.of(row("a", "one\ntwo"))))
        .hasSize(2)
        .last()
        .asString()
        .contains("one", "two");
  }

  @Test
  void anEmptyTableIsAMessageInsteadOfOutput() {
    assertThat(print(false, List.of())).isEmpty();
    assertThat(messages.toString(UTF_8).lines()).containsExactly("Nothing.");
  }

  @Test
  void jsonIsOneLine() {
    assertThat(print(true, List.of(row("a", "Alpha"))))
        .containsExactly("[{\"id\":\"a\",\"name\":\"Alpha\"}]");
  }

  @Test
  void anEmptyTableInJsonIsAnEmptyArray() {
    assertThat(print(true, List.of())).containsExactly("[]");
  }
}
