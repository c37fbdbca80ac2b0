package mortise.host;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.Optional;
import java.util.Properties;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConsoleEncoderIT {
  @Test
  void textArrivesInTheCodePageHoweverItsBytesAreSplit() throws IOException {
    Charset codePage = Charset.forName("IBM437");
    var console = new ByteArrayOutputStream();
    var encoder = new ConsoleEncoder(console, codePage);
    for (byte each : "Würfel 90° 立".getBytes(UTF_8)) {
      encoder.write(each);
    }

    assertThat(console.toString(codePage)).isEqualTo("Würfel 90° ?");
  }

  @ParameterizedTest
  @CsvSource({
    "Windows 10, sun.stdout.encoding, cp437, IBM437",
    "Windows 11, stdout.encoding, cp850, IBM850",
    "Windows 11, stdout.encoding, Cp1252,",
    "Windows 10, sun.stderr.encoding, cp437,",
    "Windows 10, sun.stdout.encoding, unknown,",
    "Linux, sun.stdout.encoding, ANSI_X3.4-1968,"
  })
  void onlyAWindowsConsoleHasACodePage(String os, String property, String value, String expected) {
    var system = new Properties();
    system.setProperty("os.name", os);
    system.setProperty("native.encoding", "Cp1252");
    system.setProperty(property, value);

    assertThat(ConsoleEncoder.codePageOf("stdout", system).map(Charset::name))
        .isEqualTo(Optional.ofNullable(expected));
  }
}
