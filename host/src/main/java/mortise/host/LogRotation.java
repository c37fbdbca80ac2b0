package mortise.host;

import ch.qos.logback.core.rolling.RollingPolicyBase;
import ch.qos.logback.core.rolling.RolloverFailure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Keeps the last few log files. Logback's own policies read a folder's name as a pattern, so they
 * fail on one with a percent sign or a bracket.
 */
final class LogRotation extends RollingPolicyBase {
  private static final int KEPT = 3;

  private final Path folder;

  LogRotation(Path folder) {
    this.folder = folder;
  }

  /** Returns the log file that has been rotated {@code age} times. */
  static Path file(Path folder, int age) {
    return folder.resolve(age == 0 ? "mortise.log" : "mortise." + age + ".log");
  }

  @Override
  public void rollover() {
    try {
      for (int age = KEPT - 1; age >= 0; age--) {
        if (Files.exists(file(folder, age))) {
          Files.move(file(folder, age), file(folder, age + 1), StandardCopyOption.REPLACE_EXISTING);
        }
      }
    } catch (IOException e) {
      throw new RolloverFailure("Cannot rotate the log in " + folder, e);
    }
  }

  @Override
  public String getActiveFileName() {
    return file(folder, 0).toString();
  }
}
