package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import mortise.host.support.Disk;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LogRotationIT {
  @TempDir private Path folder;

  private Path log(int age) {
    return LogRotation.file(folder, age);
  }

  @Test
  void aHostGoesOnWritingToALogThatWasCopiedAndEmptied() throws IOException {
    try (var otherHost = new FileOutputStream(log(0).toFile(), true)) {
      otherHost.write('a');
      LogRotation.copyAndEmpty(log(0), log(1));
      otherHost.write('b');
    }

    assertThat(log(1)).hasContent("a");
    assertThat(log(0)).hasContent("b");
  }

  @Test
  void aLogThatAnotherHostHasJustRotatedStays() throws IOException {
    Disk.write(log(0), "fresh");
    LogRotation.rotate(folder);

    assertThat(Disk.filesIn(folder)).containsExactly("mortise.log");
  }

  @Test
  void theOldestLogIsDropped() throws IOException {
    Disk.write(log(0), new byte[(int) LogRotation.MAX_BYTES]);
    for (int age = 1; age <= 3; age++) {
      Disk.write(log(age), "age " + age);
    }
    LogRotation.rotate(folder);

    assertThat(Disk.filesIn(folder))
        .containsExactly("mortise.1.log", "mortise.2.log", "mortise.3.log");
    assertThat(log(3)).hasContent("age 2");
  }
}
