package mortise.host;

import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;

/**
 * Keeps the last few log files. Logback's own policies read a folder's name as a pattern, so they
 * fail on one with a percent sign or a bracket.
 */
final class LogRotation {
  static final long MAX_BYTES = 5 << 20;

  private static final int KEPT = 3;

  private LogRotation() {}

  /** Returns the log file that has been rotated {@code age} times. */
  static Path file(Path folder, int age) {
    return folder.resolve(age == 0 ? "mortise.log" : "mortise." + age + ".log");
  }

  /** Sets the log aside, and makes each older one a step older. */
  static void rotate(Path folder) throws IOException {
    // Each host counts what it has written, so another one may have rotated the log already.
    if (file(folder, 0).toFile().length() > MAX_BYTES / 2) {
      vacate(folder, 1);
      setAside(file(folder, 0), file(folder, 1));
    }
  }

  /** Copies a log and empties it. A host that appends to the log goes on at its new end. */
  static void copyAndEmpty(Path log, Path copy) throws IOException {
    try (var full = new RandomAccessFile(log.toFile(), "rw");
        var in = new FileInputStream(log.toFile());
        var out = new FileOutputStream(copy.toFile())) {
      in.transferTo(out);
      full.setLength(0);
    }
  }

  /** Frees the name of an age. Logs beyond a gap stay, so a rotation that failed loses none. */
  private static void vacate(Path folder, int age) throws IOException {
    if (age < KEPT && Files.exists(file(folder, age))) {
      vacate(folder, age + 1);
      Files.move(file(folder, age), file(folder, age + 1), StandardCopyOption.REPLACE_EXISTING);
    }
  }

  private static void setAside(Path log, Path older) throws IOException {
    try {
      Files.move(log, older);
    } catch (FileAlreadyExistsException | NoSuchFileException rotated) {
      // Another host has rotated the log at the same moment.
    } catch (FileSystemException inUse) {
      // Windows does not rename a file that another host has open.
      copyAndEmpty(log, older);
    }
  }
}
