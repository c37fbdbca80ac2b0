package mortise.wm.loop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import mortise.wm.model.TextPage;
import org.junit.jupiter.api.Test;

class TranscriptTest {
  private final Transcript transcript = new Transcript();

  @Test
  void eachLineBecomesANumberedRowWithTheTone() {
    transcript.add(TextPage.Tone.TYPED, "a");
    transcript.add(TextPage.Tone.ERROR, "b\nc");
    assertThat(transcript.rows())
        .containsExactly(
            new TextPage.Row(1, "a", TextPage.Tone.TYPED),
            new TextPage.Row(2, "b", TextPage.Tone.ERROR),
            new TextPage.Row(3, "c", TextPage.Tone.ERROR));
  }

  @Test
  void everyKindOfLineBreakStartsARow() {
    for (String lineBreak :
        List.of("\n", "\r", "\r\n", "\f", "\u000b", "\u0085", "\u2028", "\u2029")) {
      transcript.clear();
      add("a" + lineBreak + "b" + lineBreak);
      assertThat(transcript.rows()).extracting(TextPage.Row::text).containsExactly("a", "b", "");
    }
  }

  @Test
  void onlyTheLatestTwoThousandRowsAreKept() {
    IntStream.rangeClosed(1, 2005).forEach(number -> add("line " + number));
    assertThat(transcript.rows())
        .hasSize(2000)
        .startsWith(new TextPage.Row(6, "line 6", TextPage.Tone.PLAIN));
  }

  @Test
  void aVeryLongLineIsCut() {
    add("x".repeat(4000));
    add("x".repeat(4001));
    assertThat(transcript.rows())
        .extracting(TextPage.Row::text)
        .containsExactly("x".repeat(4000), "x".repeat(4000) + "\u2026");
  }

  @Test
  void numbersAreNotReusedAfterClearing() {
    add("a");
    transcript.clear();
    add("b");
    assertThat(transcript.rows()).extracting(TextPage.Row::number).containsExactly(2);
  }

  private void add(String text) {
    transcript.add(TextPage.Tone.PLAIN, text);
  }
}
