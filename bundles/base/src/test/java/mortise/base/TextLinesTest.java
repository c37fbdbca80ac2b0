package mortise.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
  private final List<String> warnings = new ArrayList<>();

  private String decode(byte[] bytes) throws IOException {
    return TextLines.decode(bytes, "a.txt", warnings::add);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void usualEncodingsAndLineEndsReadTheSame(String encoding) throws IOException {
    byte[] bytes = "caf\u00e9\r\n\u20ac\rthird\n\nlast".getBytes(Charset.forName(encoding));

    assertThat(decode(bytes)).isEqualTo("caf\u00e9\n\u20ac\nthird\n\nlast\n");
  }

  @Test
  void aByteOrderMarkIsNoText() throws IOException {
    assertThat(decode("\uFEFFone".getBytes(UTF_8))).isEqualTo("one\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"one\n", "one\r", "\n"})
  void readsNoFurtherThanTheLineItReturns(String sent) throws IOException {
    InputStream silent =
        new InputStream() {
          @Override
          public int read() {
            throw new AssertionError("This would block.");
          }
        };

    assertThat(
            new TextLines(
                    new SequenceInputStream(new ByteArrayInputStream(sent.getBytes(UTF_8)), silent),
                    "a.txt",
                    warnings::add)
                .next())
        .isEqualTo(sent.strip());
  }

  @Test
  void anEndlessLineIsRefused() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return 'a';
          }
        };

    assertThatThrownBy(new TextLines(endless, "a.txt", warnings::add)::next)
        .hasMessage("line 1 is longer than the limit of 1 MiB");
  }

  @Test
  void binaryDataIsNoText() {
    assertThatThrownBy(() -> decode(new byte[] {'a', 'b', '\n', 0}))
        .hasMessageContaining("line 2 holds a zero byte");
  }

  @ParameterizedTest
  @CsvSource({
    "GBK, \u8ba1\u6570\u5668",
    "GBK, \u4e2d",
    "Shift_JIS, \u30ab\u30a6\u30f3\u30bf",
    "Shift_JIS, \u65e5\u672c",
    "windows-1251, \u0421\u0447\u0451\u0442\u0447\u0438\u043a",
    "windows-1251, \u0414\u0430",
    "KOI8-R, \u043a\u0443\u0431",
    "EUC-KR, \uc0c1\uc790",
    "Big5, \u8a08\u6578\u5668",
    "windows-1253, \u03ba\u03cd\u03b2\u03bf\u03c2",
    "windows-1250, pude\u0142ko"
  })
  void anotherEncodingBringsOneWarningWithTheRemedy(String encoding, String word)
      throws IOException {
    decode(("name = \"" + word + "\"\n").repeat(2).getBytes(Charset.forName(encoding)));
    assertThat(warnings).singleElement().asString().contains("a.txt", "Save the file as UTF-8");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Gr\u00f6\u00dfe",
        "configura\u00e7\u00e3o",
        "\u00ab \u00e0 l\u2019\u00e9t\u00e9 \u00bb",
        "90\u00b0 \u00b1 5 \u00b5m, 3 \u20ac",
        "\u201cW\u00fcrfel\u201d \u2013 \u00bfqu\u00e9?",
        "p\u00e4iv\u00e4\u00e4",
        "\u00a9 \u00c6r\u00f8"
      })
  void westernTextBringsNoWarning(String text) throws IOException {
    assertThat(decode(text.getBytes(Charset.forName("windows-1252")))).isEqualTo(text + "\n");
    assertThat(warnings).isEmpty();
  }
}
