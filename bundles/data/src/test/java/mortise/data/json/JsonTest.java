package mortise.data.json;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class JsonTest {
  @Test
  void aSingleValueIsWrittenAsItIsInAList() {
    Stream.<Object>concat(
            Stream.of(0, -1, true, -0.0, 1e21, 1e-7, Double.NaN, 1 / 0.0, "", "\uD83D\uDE00"),
            IntStream.concat(IntStream.range(0, 300), IntStream.of(0x2028, 0xD800, 0xDFFF, 0xFFFF))
                .mapToObj(letter -> "a" + (char) letter))
        .forEach(
            value ->
                assertThat("[" + Json.write(value) + "]").isEqualTo(Json.write(List.of(value))));
  }

  @Test
  void onlyHalfOfAPairThatStandsAloneIsEscaped() {
    assertThat(Json.write("\uDE00a\uD83D\uD83D\uDE00\uD83D"))
        .isEqualTo("\"\\ude00a\\ud83d\uD83D\uDE00\\ud83d\"");
  }
}
