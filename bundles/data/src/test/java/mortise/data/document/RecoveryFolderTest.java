package mortise.data.document;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import mortise.data.tree.Node;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RecoveryFolderTest {
  @TempDir private Path profile;
  private RecoveryFolder first;
  private RecoveryFolder second;

  @BeforeEach
  void autosave() throws IOException {
    first = new RecoveryFolder(profile);
    second = new RecoveryFolder(profile);
    try (ChangeLog log = first.createLog(Node.EMPTY)) {
      log.append(new DocumentFile(DocumentContents.EMPTY, "work.mortise", "", List.of()));
      first.publish(log);
    }
  }

  @AfterEach
  void unlock() throws IOException {
    first.release();
  }

  @Test
  void theAutosaveOfARunningHostIsNotOffered() throws IOException {
    assertThat(second.scan(false).files()).isEmpty();
  }

  @Test
  void anAutosaveThatWasLeftBehindIsOffered() throws IOException {
    first.release();
    List<Path> files = second.scan(false).files();
    assertThat(files).hasSize(1);
    assertThat(DocumentFile.read(files.get(0), fraction -> {}, warning -> {}).origin())
        .isEqualTo("work.mortise");
  }

  @Test
  void aDiscardedAutosaveIsNotOffered() throws IOException {
    first.discard();
    assertThat(second.scan(false).files()).isEmpty();
  }

  @Test
  void anAutosaveIsReportedOnceInATerminalAndOnceInAWindow() throws IOException {
    first.release();
    assertThat(
            List.of(second.scan(false), second.scan(false), second.scan(true), second.scan(true)))
        .map(RecoveryFolder.Leftovers::hasUnreported)
        .containsExactly(true, false, true, false);
  }

  @Test
  void anUnfinishedCopyIsClearedOnceItsHostHasEnded() throws IOException {
    try (ChangeLog copy = first.createLog(Node.EMPTY)) {
      second.scan(false);
      assertThat(copy.file()).exists();
      first.release();
      second.scan(false);
      assertThat(copy.file()).doesNotExist();
    }
  }
}
