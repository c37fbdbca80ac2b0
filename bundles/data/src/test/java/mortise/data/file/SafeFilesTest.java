package mortise.data.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SafeFilesTest {
  @TempDir private Path folder;

  @Test
  void replacingLeavesNoTemporaryFile() throws IOException {
    Path file = folder.resolve("new/a");
    SafeFiles.replace(file, new byte[] {1});
    SafeFiles.replace(file, new byte[] {2});
    assertThat(SafeFiles.list(file.getParent())).containsExactly(file);
    assertThat(file).hasBinaryContent(new byte[] {2});
  }

  @Test
  void aFailedRenameNamesTheTargetAlone() throws IOException {
    Path file = folder.resolve("scene");
    try (StagedFile staged = SafeFiles.stage(file, SafeFiles.Access.USUAL, out -> out.write(1))) {
      Files.createDirectories(file.resolve("in the way"));
      assertThatIOException()
          .isThrownBy(staged::commit)
          .withMessageContaining(file.toString())
          .withMessageNotContaining(".tmp");
    }
  }

  @ParameterizedTest
  @CsvSource({"aux.mortise, for a device", "NUL/a.obj, for a device", "scene., no dot at the end"})
  void namesThatWindowsCannotKeepAreRefused(String name, String cause) {
    assertThatIOException()
        .isThrownBy(() -> SafeFiles.requireWindowsNames(folder.resolve(name)))
        .withMessageContaining(cause);
  }

  @DisabledOnOs(OS.WINDOWS)
  @Test
  void aPrivateFileStaysPrivate() throws IOException {
    Path file = Files.createFile(folder.resolve("a"));
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
    SafeFiles.replace(file, new byte[] {1});
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(file)))
        .isEqualTo("rw-------");
  }

  @DisabledOnOs(OS.WINDOWS)
  @Test
  void aSymbolicLinkIsWrittenThrough() throws IOException {
    Path target = Files.createFile(folder.resolve("target"));
    Path link = Files.createSymbolicLink(folder.resolve("link"), target);
    SafeFiles.replace(link, new byte[] {1});
    assertThat(link).isSymbolicLink();
    assertThat(target).hasBinaryContent(new byte[] {1});
  }

  @Test
  void movingAsideOverwritesNothing() throws IOException {
    Path taken = Files.writeString(folder.resolve("old"), "first");
    assertThat(SafeFiles.moveAside(Files.writeString(folder.resolve("a"), "second"), taken))
        .hasFileName("old.2")
        .hasContent("second");
    assertThat(taken).hasContent("first");
  }

  @Test
  void aWriteProtectedFileIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a"), "old");
    assertThat(file.toFile().setReadOnly()).isTrue();
    assertThatIOException()
        .isThrownBy(() -> SafeFiles.replace(file, new byte[] {1}))
        .withMessageContaining("write-protected");
    assertThat(file).hasContent("old");
  }

  @Test
  void onlyTemporaryFilesThatAKilledHostHasLeftAreCleared() throws IOException {
    Path killed = Files.writeString(folder.resolve(".mortise-0-abc.tmp"), "half");
    Path inUse = Files.writeString(folder.resolve(".mortise-0-def.tmp"), "half");
    Path foreign = Files.writeString(folder.resolve(".notes.tmp"), "mine");
    try (var channel = FileChannel.open(inUse, StandardOpenOption.WRITE)) {
      channel.lock();
      SafeFiles.replace(folder.resolve("a"), new byte[] {1});
    }
    assertThat(SafeFiles.list(folder)).contains(inUse, foreign).doesNotContain(killed);
  }
}
