package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshTokenizerTest {
  private static MeshTokenizer atFirstLine(String text) {
    return atFirstLine(text.getBytes(UTF_8));
  }

  private static MeshTokenizer atFirstLine(byte[] content) {
    var tokens = new MeshTokenizer(content, fraction -> {});
    assertThat(tokens.nextLine()).isTrue();
    return tokens;
  }

  /** Returns each line that has words as its number and its words. */
  private static List<String> linesOf(String text) {
    var tokens = new MeshTokenizer(text.getBytes(UTF_8), fraction -> {});
    var lines = new ArrayList<String>();
    while (tokens.nextLine()) {
      var line = new StringBuilder(tokens.line() + ":");
      while (tokens.hasWord()) {
        line.append(' ').append(tokens.word());
      }
      lines.add(line.toString());
    }
    return lines;
  }

  @Test
  void everyKindOfLineBreakEndsOneLine() {
    assertThat(linesOf("a\nb\r\nc\rd")).containsExactly("1: a", "2: b", "3: c", "4: d");
  }

  @Test
  void commentsAndBlankLinesAreSkippedButCounted() {
    assertThat(linesOf("# one\n\n \ta\t b # c\nd#e")).containsExactly("3: a b", "4: d");
  }

  @Test
  void aBackslashAtTheEndOfALineContinuesIt() {
    assertThat(linesOf("a \\\n b\\ \r\nc\nd\\e")).containsExactly("1: a b c", "4: d\\e");
  }

  @Test
  void aByteOrderMarkIsNoWord() {
    assertThat(linesOf("\uFEFFv 1")).containsExactly("1: v 1");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void aNameReadsTheSameInAnyEncoding(String encoding) {
    MeshTokenizer tokens =
        atFirstLine("O  W\u00fcrfel \u20ac \r\n".getBytes(Charset.forName(encoding)));

    assertThat(tokens.keyword()).isEqualTo("o");
    assertThat(tokens.restOfLine()).isEqualTo("W\u00fcrfel \u20ac");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"12|12", "-.5|-0.5", "3.|3", "+3e2|300", "2,5|2.5", "0.10000000000000000001|0.1"})
  void numbersAreReadAsExportersWriteThem(String word, double number) {
    assertThat(atFirstLine(word).number()).isEqualTo(number);
  }

  @Test
  void aPlainDecimalIsReadAsOneWithAnExponentIs() {
    var random = new Random(1);
    List<String> words =
        IntStream.range(0, 20_000)
            .boxed()
            .flatMap(
                at ->
                    Stream.of(
                        String.format(
                            Locale.ROOT, "%." + at % 18 + "f", random.nextGaussian() * 100),
                        "-." + random.nextInt(1 << 30),
                        (random.nextLong() >> random.nextInt(64)) + "."))
            .toList();
    MeshTokenizer plain = atFirstLine(String.join(" ", words));
    MeshTokenizer withExponent = atFirstLine(String.join("e0 ", words) + "e0");

    assertThat(
            words.stream()
                .filter(word -> Double.compare(plain.number(), withExponent.number()) != 0))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "'', a number is missing",
    "3.4.5, \"3.4.5\" is no number",
    "-, \"-\" is no number",
    "NaN, \"NaN\" is no finite number",
    "1e39, \"1e39\" is no finite number"
  })
  void aBadNumberIsNamedWithItsLine(String word, String cause) {
    MeshTokenizer tokens = atFirstLine("\nv " + word);
    assertThat(tokens.keyword()).isEqualTo("v");

    assertThatThrownBy(tokens::number)
        .isInstanceOf(MortiseException.class)
        .hasMessage("line 2: " + cause + ".");
  }

  @ParameterizedTest
  @CsvSource({"7, 7", "-3/1/2, -3", "12//4, 12", "+5/x, 5", "2000000000, 2000000000"})
  void aVertexNumberEndsAtTheFirstSlash(String word, int number) {
    MeshTokenizer tokens = atFirstLine(word + " next");

    assertThat(tokens.vertexNumber()).isEqualTo(number);
    assertThat(tokens.word()).isEqualTo("next");
  }

  @ParameterizedTest
  @ValueSource(strings = {"x", "1.5", "/2", "4294967297"})
  void aBadVertexNumberIsNamedWithItsLine(String word) {
    assertThatThrownBy(atFirstLine(word)::vertexNumber)
        .hasMessage("line 1: \"" + word + "\" is no vertex's number.");
  }

  @Test
  void aQuotedWordIsSafeToPrint() {
    assertThat(MeshTokenizer.quote("\u001b" + "a".repeat(100)))
        .isEqualTo("\"?" + "a".repeat(39) + "...\"");
  }

  @Test
  void aChunkNeverEndsAtAContinuedLine() {
    byte[] text = "v 1 2 3\nv 4 \\ \r\n5".getBytes(UTF_8);

    assertThat(new MeshTokenizer(text, text.length, true).endOfLastLine()).isEqualTo(7);
  }
}
