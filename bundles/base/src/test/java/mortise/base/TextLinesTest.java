package mortise.base;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TextLinesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void usualEncodingsAndLineEndsReadTheSame(String encoding) throws IOException {
    byte[] bytes = "caf\u00e9\r\n\u20ac\rthird\n\nlast".getBytes(Charset.forName(encoding));

    assertThat(TextLines.decode(bytes)).isEqualTo("caf\u00e9\n\u20ac\nthird\n\nlast\n");
  }

  @Test
  void aByteOrderMarkIsNoText() throws IOException {
    assertThat(TextLines.decode("\uFEFFone".getBytes(UTF_8))).isEqualTo("one\n");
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
                    new SequenceInputStream(new ByteArrayInputStream(sent.getBytes(UTF_8)), silent))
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

    assertThatThrownBy(new TextLines(endless)::next)
        .hasMessage("line 1 is longer than the limit of 1 MiB");
  }

  @Test
  void binaryDataIsNoText() {
    assertThatThrownBy(() -> TextLines.decode(new byte[] {'a', 'b', '\n', 0}))
        .hasMessageContaining("line 2 holds a zero byte");
  }
}
