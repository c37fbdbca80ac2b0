package mortise.addons.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.ClosedWatchServiceException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolledChangesTest {
  @TempDir private Path folder;
  private final PolledChanges changes = new PolledChanges(Assertions::fail);

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  @Test
  void anEditIsReportedOnce() throws Exception {
    changes.watch(Set.of(write("A.java", "old")));
    write("A.java", "newer");

    assertThat(changes.await(0)).isTrue();
    assertThat(changes.await(0)).isFalse();
  }

  @Test
  void aSourceThatAppearsIsReported() throws Exception {
    changes.watch(Set.of(folder.resolve("later/A.java")));
    write("later/A.java", "new");

    assertThat(changes.await(0)).isTrue();
  }

  @Test
  void aDeletionDeepInAFolderIsReported() throws Exception {
    Path file = write("a/b/A.java", "old");
    changes.watch(Set.of(folder));
    Files.delete(file);

    assertThat(changes.await(0)).isTrue();
  }

  @Test
  void aJarThatMavenBuildsIsReported() throws Exception {
    write("pom.xml", "<project/>");
    write("target/a.jar", "old");
    changes.watch(Set.of(folder));
    write("target/a.jar", "newer");

    assertThat(changes.await(0)).isTrue();
  }

  @Test
  void anEditorsOwnFilesAreIgnored() throws Exception {
    changes.watch(Set.of(folder));
    write(".A.java.swp", "swap");

    assertThat(changes.await(0)).isFalse();
  }

  @Test
  void watchingAgainLosesNoChange() throws Exception {
    changes.watch(Set.of(folder));
    write("A.java", "new");
    changes.watch(Set.of(folder));

    assertThat(changes.await(0)).isTrue();
  }

  @Test
  void closingEndsTheWait() {
    changes.close();

    assertThatThrownBy(changes::await).isInstanceOf(ClosedWatchServiceException.class);
  }
}
