package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;

/**
 * Plain lines give what the tokenizer would. A line with a tab in place of a space is never plain,
 * so the same text with tabs gives the expected result.
 */
class ObjPlainLinesTest {
  private static final List<String> ODD_WORDS =
      List.of(
          "",
          "-",
          ".",
          "0",
          "-0",
          "1.",
          ".5",
          "+2",
          "-1",
          "1e3",
          "1,5",
          "1.2.3",
          "2/1",
          "x",
          "#",
          "\\",
          "\u00b9",
          "0000000002",
          "4294967297",
          "999999999",
          "0.12345678901234",
          "0.1234567890123456789");

  private final Random random = new Random(1);

  @Test
  void aTextGivesTheSameValuesOrTheSameErrorAsWithTabs() {
    int errors = 0;
    for (int round = 0; round < 2000; round++) {
      String text = Stream.generate(this::line).limit(12).collect(joining());
      String cut = random.nextBoolean() ? text : text.stripTrailing();

      Object result = resultOf(cut, new ArrayList<>());

      assertThat(result).as(cut).isEqualTo(resultOf(cut.replace(' ', '\t'), new ArrayList<>()));
      errors += result instanceof String ? 1 : 0;
    }
    assertThat(errors).isBetween(200, 1800);
  }

  @Test
  void progressIsReportedDuringALongRun() {
    String text = "v 1 2 3\n".repeat(10_000) + "f 1 2 3\n".repeat(10_000);
    var reports = new ArrayList<Double>();
    var wanted = new ArrayList<Double>();

    assertThat(resultOf(text, reports)).isEqualTo(resultOf(text.replace(' ', '\t'), wanted));
    assertThat(reports).hasSize(4).isEqualTo(wanted);
  }

  private String line() {
    String line =
        random.nextInt(3) > 0
            ? "v" + words(3, () -> String.valueOf(random.nextInt(-99_999, 99_999) / 100.0))
            : "f" + words(random.nextInt(2, 11), () -> String.valueOf(random.nextInt(1, 8)));
    return line + List.of("\n", "\n", "\r\n", "\r", "\n\n").get(random.nextInt(5));
  }

  private String words(int count, Supplier<String> usual) {
    return Stream.generate(
            () ->
                random.nextInt(30) > 0
                    ? usual.get()
                    : ODD_WORDS.get(random.nextInt(ODD_WORDS.size())))
        .limit(count + (random.nextInt(40) == 0 ? random.nextInt(-1, 4) : 0))
        .collect(joining(" ", " ", ""));
  }

  /** Returns all that a section holds, or the message of its error. */
  private static Object resultOf(String text, List<Double> reports) {
    try {
      var section =
          new ObjSection(new MeshTokenizer(text.getBytes(UTF_8), reports::add), true, null);
      section.resolveCorners(0, section.vertexCount());
      return List.of(
          Stream.of(section.positions, section.elements, section.corners, section.colors)
              .map(list -> Arrays.stream(list.array(), 0, list.size()).boxed().toList())
              .toList(),
          section.degenerate,
          section.passedOver);
    } catch (MortiseException fault) {
      return fault.getMessage();
    }
  }
}
