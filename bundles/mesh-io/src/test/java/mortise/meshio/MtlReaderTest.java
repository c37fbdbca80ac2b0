package mortise.meshio;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import mortise.api.property.Rgba;
import mortise.api.scene.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MtlReaderTest {
  private static final Rgba RED = new Rgba(1, 0, 0);
  private static final Rgba DEFAULT = Scene.MATERIAL_COLOR.defaultValue();

  @TempDir Path folder;

  private final List<String> warnings = new ArrayList<>();

  private MtlReader read(String... statements) {
    var reader = new MtlReader(folder.resolve("model.obj"), warnings::add);
    Stream.of(statements).forEach(reader::read);
    return reader;
  }

  private Rgba colorOf(String statements) throws IOException {
    Files.writeString(folder.resolve("a.mtl"), "newmtl m\n" + statements);
    return read("a.mtl").material("m").color();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kd 1 0.5 0\nd 0.25", "d 0.25\nKD 1 0.5 0"})
  void opacityMayComeBeforeOrAfterTheColour(String statements) throws IOException {
    assertThat(colorOf(statements)).isEqualTo(new Rgba(1, 0.5, 0, 0.25));
  }

  @Test
  void oneNumberIsAGrey() throws IOException {
    assertThat(colorOf("Kd 0.5")).isEqualTo(new Rgba(0.5, 0.5, 0.5));
  }

  @Test
  void channelsAreClampedToTheirRange() throws IOException {
    assertThat(colorOf("Kd 255 -1 0")).isEqualTo(RED);
  }

  @Test
  void aMaterialWithNoColourHasTheDefault() throws IOException {
    assertThat(colorOf("Ks 1 0 0")).isEqualTo(DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"my red.mtl", "\"my red.mtl\"", "C:\\Models\\MY RED.MTL", "models/my red.mtl"})
  void aLibraryIsFoundBesideTheObjFile(String statement) throws IOException {
    Files.writeString(folder.resolve("my red.mtl"), "newmtl m\nKd 1 0 0");

    assertThat(read(statement).material("m").color()).isEqualTo(RED);
  }

  @Test
  void oneStatementMayNameSeveralLibraries() throws IOException {
    Files.writeString(folder.resolve("a.mtl"), "newmtl a\nKd 1 0 0");
    Files.writeString(folder.resolve("b c.mtl"), "newmtl b\nKd 1 0 0");
    MtlReader reader = read("a.mtl b c.mtl");

    assertThat(List.of(reader.material("a").color(), reader.material("b").color()))
        .containsOnly(RED);
  }

  @Test
  void aMissingLibraryGivesOneWarning() {
    assertThat(read("a.mtl", "a.mtl").material("m").color()).isEqualTo(DEFAULT);
    assertThat(warnings)
        .containsExactly("Colours in \"a.mtl\" were not read: there is no such file.");
  }

  @Test
  void aDamagedLibraryKeepsTheColoursBeforeTheDamage() throws IOException {
    assertThat(colorOf("Kd 1 0 0\nnewmtl n\nKd x")).isEqualTo(RED);
    assertThat(warnings)
        .containsExactly("Colours in \"a.mtl\" were not read: line 4: \"x\" is no number.");
  }
}
