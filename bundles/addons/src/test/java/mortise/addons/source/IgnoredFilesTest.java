package mortise.addons.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class IgnoredFilesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        ".Main.java.swp",
        "#Main.java#",
        "Main.java~",
        "Main.java___jb_tmp___",
        "a.jar.crdownload",
        "Main.class",
        "__MACOSX",
        "THUMBS.DB",
        "4913"
      })
  void whatToolsLeaveBehindIsIgnored(String name) {
    assertThat(IgnoredFiles.matches(Path.of(name))).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"Main.java", "parts.txt", "tmp", "1.png"})
  void anAddonsOwnFilesAreKept(String name) {
    assertThat(IgnoredFiles.matches(Path.of(name))).isFalse();
  }

  @Test
  void aFolderNamedByANumberIsKept(@TempDir Path folder) throws IOException {
    assertThat(IgnoredFiles.matches(Files.createDirectory(folder.resolve("2024")))).isFalse();
  }

  @ParameterizedTest
  @CsvSource({"tools/.git/config, true", "tools/git/config, false"})
  void anIgnoredFolderHidesWhatIsInside(String path, boolean ignored) {
    assertThat(IgnoredFiles.matchesAnySegment(path)).isEqualTo(ignored);
  }

  @ParameterizedTest
  @CsvSource({
    "target/A.java, true",
    "core/src/test/A.java, true",
    "src/main/build/A.java, false",
    "builder/A.java, false"
  })
  void buildOutputIsRecognizedOnlyAtTheTopButTestsAnywhere(String path, boolean ignored) {
    assertThat(IgnoredFiles.isBuildOrTest(path)).isEqualTo(ignored);
  }
}
