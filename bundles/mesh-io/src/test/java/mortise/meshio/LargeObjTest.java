package mortise.meshio;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * OBJ files that are large enough to be read in sections. A file in UTF-16 is always read in one
 * pass, so it gives the expected result.
 */
class LargeObjTest {
  private static final int BLOCKS = 30_000;
  private static final String TEXT =
      IntStream.range(0, BLOCKS).mapToObj(LargeObjTest::block).collect(joining());

  @TempDir Path folder;

  /** Returns four lines: a statement, a continued vertex, and an element that uses other blocks. */
  private static String block(int at) {
    String statement =
        at % 7001 == 0 ? "o Part " + at : at % 997 == 0 ? "usemtl m" + at % 3 : "# none";
    String vertex = "v " + at + ".5 -0." + at + " \\ \n 1e-" + at % 9;
    String face = "f -1/1/1 " + (-1 - at / 2) + "//2 " + (BLOCKS - at) + (at % 5 == 0 ? " 1" : "");
    return statement + "\n" + vertex + "\n" + (at % 13 == 0 ? "l 1 -1" : face) + "\n";
  }

  private Path write(byte[] content) throws IOException {
    return Files.write(folder.resolve("large.obj"), content);
  }

  private static List<List<Object>> contentOf(Path file) {
    return ObjReader.read(file, fraction -> {}, warning -> {}).stream()
        .map(object -> List.of(object.name(), object.mesh().toBytes(), object.materials()))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(strings = {"\n", "\r\n", "\r"})
  void sectionsGiveWhatOnePassDoes(String lineBreak) throws IOException {
    String text = TEXT.strip().replace("\n", lineBreak);
    List<List<Object>> inOnePass = contentOf(write(text.getBytes(UTF_16)));
    Path file = write(("\uFEFF" + text).getBytes(UTF_8));

    assertThat(ObjSectionReader.read(file, fraction -> {}).size()).isGreaterThan(1);
    assertThat(contentOf(file)).hasSize(5).isEqualTo(inOnePass);
  }

  @ParameterizedTest
  @ValueSource(ints = {5_000, 150_000})
  void aVeryLongLineGivesWhatOnePassDoes(int repeats) throws IOException {
    int middle = TEXT.indexOf("\nv ", (1 << 18) - 1000);
    String text =
        TEXT.substring(0, middle) + "\nl" + " 1 2".repeat(repeats) + TEXT.substring(middle);

    assertThat(contentOf(write(text.getBytes(UTF_8))))
        .isEqualTo(contentOf(write(text.getBytes(UTF_16))));
  }

  @ParameterizedTest
  @ValueSource(ints = {-1, 0, 1, 300})
  void theLastFaceIsReadWhereverTheFileEnds(int pastBorder) throws IOException {
    String last = "v 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3";
    int padding = (5 << 18) + pastBorder - last.length();
    String text = " ".repeat(padding % 8) + "# empty\n".repeat(padding / 8) + last;

    assertThat(ObjReader.read(write(text.getBytes(UTF_8)), fraction -> {}, warning -> {}))
        .singleElement()
        .satisfies(object -> assertThat(object.mesh().face(0)).containsExactly(0, 1, 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "f 1 2 -30001|there is no vertex -30001",
        "f 1 2 30001|there is no vertex 30001, since the file has 30000",
        "f 1 2 4294967297|\"4294967297\" is no vertex's number",
        "v 1 2 3.4.5|\"3.4.5\" is no number"
      })
  void anErrorInALaterSectionIsNamedWithItsLineInTheFile(String line, String cause)
      throws IOException {
    Path file = write((TEXT + line + "\n").getBytes(UTF_8));

    assertThatThrownBy(() -> contentOf(file))
        .isInstanceOf(MortiseException.class)
        .hasMessage("line " + (4 * BLOCKS + 1) + ": " + cause + ".");
  }

  @Test
  void theFirstOfSeveralErrorsIsNamed() throws IOException {
    Path file = write((TEXT + "f 1 2 x\n" + TEXT + "v y\n").getBytes(UTF_8));

    assertThatThrownBy(() -> contentOf(file))
        .hasMessage("line " + (4 * BLOCKS + 1) + ": \"x\" is no vertex's number.");
  }

  @Test
  void theLimitOfObjectsAppliesToAllSectionsTogether() throws IOException {
    Path file = write((TEXT + "o a\n".repeat(100_000)).getBytes(UTF_8));

    assertThatThrownBy(() -> contentOf(file)).hasMessageContaining("more objects than the limit");
  }
}
