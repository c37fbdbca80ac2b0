package mortise.wm.model;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandTextTest {
  private static final List<String> SYNTAX =
      List.of(
          "\"", "\\", " ", "=", "[", "]", "{", "}", ",", ":", "#", "\n", "\r", "a", "1", "null",
          "$ref", "\uD83D");

  private final Random random = new Random(20261221);

  @Test
  void valuesAreParsedAsText() {
    assertThat(parse("  object.add  name=Cube size=2.5 "))
        .isEqualTo(Call.of("object.add").set("name", "Cube").set("size", "2.5"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"", " \t", "# object.add", "  # a \"comment"})
  void aBlankLineOrACommentIsNoCall(String line) {
    assertThat(CommandText.parse(line)).isEmpty();
  }

  @Test
  void aQuotedValueIsUnescaped() {
    assertThat(parse("a.b text=\"say \\\"hi\\\"\\n\"").arguments())
        .containsEntry("text", "say \"hi\"\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"[1, 2, 3]", "{name: a, size: [1, 2]}", "objects[\"a ] b\"].name"})
  void aValueMayHaveSpacesInsideBrackets(String value) {
    assertThat(parse("a.b x=" + value + " y=1"))
        .isEqualTo(Call.of("a.b").set("x", value).set("y", "1"));
  }

  @Test
  void aNameMayBeAPathWithQuotedText() {
    assertThat(parse("a.b rows[\"x = y\"].size=2").arguments())
        .containsOnlyKeys("rows[\"x = y\"].size");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          counter.bump times            | Expected name=value after counter.bump, but found "times"
          counter.bump times = 1        | Put no spaces around =
          counter.bump =1               | but found "="
          counter.bump times=1 times=2  | The argument "times" is given twice
          wm.print path="scene          | The value of "path" lacks a closing quote
          wm.print path="a"b            | goes on after its closing quote
          wm.print path=scene.objects[0 | The value of "path" lacks a closing bracket
          """)
  void aMalformedCommandNamesTheCause(String line, String cause) {
    assertThatThrownBy(() -> parse(line))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void aCommandHasAtMostAThousandArguments() {
    String line =
        IntStream.range(0, 1000)
            .mapToObj(n -> " x" + n + "=1")
            .collect(Collectors.joining("", "a.b", ""));
    assertThatThrownBy(() -> parse(line + " more=1")).hasMessageContaining("limit of 1000");
  }

  @Test
  void formattingQuotesOnlyWhatNeedsIt() {
    Call call =
        Call.of("a.b")
            .set("count", -2)
            .set("on", true)
            .set("path", "rows[\"a b\"].x")
            .set("words", "a b")
            .set("empty", "")
            .set("open", "[1")
            .set("list", List.of(1, 2));
    assertThat(CommandText.format(call))
        .isEqualTo(
            "a.b count=-2 on=true path=rows[\"a b\"].x words=\"a b\" empty=\"\" open=\"[1\" list=[1,2]");
  }

  @Test
  void anyTextSurvivesFormattingEncodingAndParsing() {
    for (int i = 0; i < 2000; i++) {
      Call call = Call.of("test.keep").set("first", randomText()).set("second", randomText());
      String line = CommandText.format(call);
      assertThat(line).doesNotContain("\n", "\r");
      assertThat(parse(new String(line.getBytes(UTF_8), UTF_8))).as(line).isEqualTo(call);
    }
  }

  @Test
  void randomArgumentsAreParsedOrRefusedWithAMessage() {
    int refused = 0;
    for (int i = 0; i < 1000; i++) {
      String line = "test.keep " + randomText() + "=" + randomText();
      try {
        assertThat(parse(line).operator()).isEqualTo("test.keep");
      } catch (MortiseException refusal) {
        assertThat(refusal.getMessage())
            .as(line)
            .containsAnyOf(
                "Expected name=value", "The value of", "given twice", "is no JSON string");
        refused++;
      }
    }
    assertThat(refused).isBetween(100, 900);
  }

  /** Returns any UTF-16 text, with many of the characters that mean something in a command. */
  private String randomText() {
    var text = new StringBuilder();
    for (int parts = random.nextInt(13); parts > 0; parts--) {
      text.append(
          random.nextInt(4) == 0
              ? String.valueOf((char) random.nextInt(0x10000))
              : SYNTAX.get(random.nextInt(SYNTAX.size())));
    }
    return text.toString();
  }

  private static Call parse(String line) {
    return CommandText.parse(line).orElseThrow();
  }
}
