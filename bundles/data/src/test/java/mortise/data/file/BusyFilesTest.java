package mortise.data.file;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class BusyFilesTest {
  private int pauses;
  private final BusyFiles busy = new BusyFiles(5, () -> pauses++);

  private String changeThatFails(int times, IOException failure) throws IOException {
    return busy.change(
        Path.of("scene.mortise"),
        () -> {
          if (pauses < times) {
            throw failure;
          }
          return "changed";
        });
  }

  @Test
  void aChangeSucceedsOnceTheFileIsFree() throws IOException {
    assertThat(changeThatFails(3, new FileSystemException("a", null, "Sharing violation")))
        .isEqualTo("changed");
    assertThat(pauses).isEqualTo(3);
  }

  @Test
  void aFileThatStaysInUseIsNamed() {
    assertThatIOException()
        .isThrownBy(() -> changeThatFails(6, new AccessDeniedException(".mortise-1-a.tmp")))
        .withMessage("another program has scene.mortise open, or access to it is denied");
  }

  @Test
  void aMissingFileIsNotWaitedFor() {
    var missing = new NoSuchFileException("a");

    assertThatIOException().isThrownBy(() -> changeThatFails(1, missing)).isSameAs(missing);
  }
}
