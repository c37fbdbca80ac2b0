package mortise.meshio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MeshFilesTest {
  @TempDir Path folder;

  @Test
  void aMissingFileIsRefused() {
    assertThatThrownBy(() -> MeshFiles.read(folder.resolve("a.obj")))
        .hasMessage("there is no such file.");
  }

  @Test
  void aFolderIsRefused() {
    assertThatThrownBy(() -> MeshFiles.read(folder)).hasMessage("it is a folder.");
  }

  @Test
  void anEmptyFileIsRefused() throws IOException {
    Path file = Files.createFile(folder.resolve("a.obj"));

    assertThatThrownBy(() -> MeshFiles.read(file)).hasMessage("it is empty.");
  }

  @ParameterizedTest
  @CsvSource({"a.obj, a", "a.b.STL, a.b", "plain, plain", ".obj, .obj"})
  void theStemIsTheNameWithoutItsLastExtension(String name, String stem) {
    assertThat(MeshFiles.stemOf(folder.resolve(name))).isEqualTo(stem);
  }
}
