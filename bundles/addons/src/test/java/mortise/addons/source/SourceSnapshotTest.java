package mortise.addons.source;

import static mortise.addons.support.TestBundles.addon;
import static mortise.addons.support.TestBundles.write;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SourceSnapshotTest {
  @TempDir private Path folder;

  @Test
  void aFolderIsReadWithoutIgnoredFilesOutputOrTests() throws IOException {
    for (String name :
        List.of(
            "src/Main.java",
            "src/Main.java~",
            ".git/config",
            "target/Old.java",
            "src/test/MainTest.java",
            "words.txt")) {
      write(folder.resolve(name), "text");
    }

    assertThat(SourceSnapshot.read(folder).files()).containsOnlyKeys("src/Main.java", "words.txt");
  }

  @Test
  void theFingerprintDependsOnContentInsteadOfTime() throws IOException {
    Path file = write(folder.resolve("Main.java"), "one");
    String before = SourceSnapshot.read(folder).fingerprint();

    Files.setLastModifiedTime(file, FileTime.fromMillis(0));
    assertThat(SourceSnapshot.read(folder).fingerprint()).isEqualTo(before);
    write(file, "two");
    assertThat(SourceSnapshot.read(folder).fingerprint()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({"4000000000000, tools.jar", "0, src/Main.java"})
  void aMavenProjectsJarIsUsedOnlyIfItIsNewerThanTheSources(long builtAt, String expected)
      throws IOException {
    write(folder.resolve("pom.xml"), "<project/>");
    write(folder.resolve("src/Main.java"), "text");
    Files.setLastModifiedTime(
        write(folder.resolve("target/tools.jar"), addon("tools", "1.0.0")),
        FileTime.fromMillis(builtAt));

    assertThat(SourceSnapshot.read(folder).files().lastKey()).isEqualTo(expected);
  }
}
