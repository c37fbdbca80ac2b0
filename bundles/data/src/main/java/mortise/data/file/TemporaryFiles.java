package mortise.data.file;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import mortise.base.FileNames;
import org.jspecify.annotations.Nullable;

/**
 * Names the temporary files that are written beside their targets, and deletes those that a killed
 * process has left. A writer locks its temporary file, and the lock ends with its process.
 */
final class TemporaryFiles {
  private static final String OWN_PREFIX = ".mortise-" + ProcessHandle.current().pid() + "-";
  private static final Pattern NAME = Pattern.compile("\\.mortise-\\d+-[0-9a-f]+\\.tmp");

  /** Release 0.1.0 named its temporary files so, and did not lock them. */
  private static final Pattern UNLOCKED_NAME =
      Pattern.compile("\\.[0-9a-f]{8}(-[0-9a-f]{4}){3}-[0-9a-f]{12}\\.tmp");

  private static final long ABANDONED_MILLIS = TimeUnit.HOURS.toMillis(1);
  private static final long BETWEEN_SWEEPS_NANOS = TimeUnit.SECONDS.toNanos(1);

  private record Sweep(Path folder, long nanos) {}

  private static volatile @Nullable Sweep lastSweep;

  private TemporaryFiles() {}

  /** Returns a new name in a folder, and first clears the folder of left-over files. */
  static Path newIn(Path folder) {
    Sweep last = lastSweep;
    // Listing a folder for each of many files would take quadratic time.
    if (last == null
        || !last.folder().equals(folder)
        || System.nanoTime() - last.nanos() > BETWEEN_SWEEPS_NANOS) {
      lastSweep = new Sweep(folder, System.nanoTime());
      sweep(folder);
    }
    return folder.resolve(
        OWN_PREFIX + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
  }

  /** Locks a new temporary file, if its file system has locks. */
  static void lock(FileChannel channel) {
    try {
      // On Windows a lock keeps readers out, and it outlasts the rename by a moment. So it covers
      // only a byte far beyond the content there.
      var unused =
          FileNames.WINDOWS ? channel.tryLock(Long.MAX_VALUE - 1, 1, false) : channel.tryLock();
    } catch (IOException e) {
      // No other host can test the lock then, so none deletes the file.
    }
  }

  private static void sweep(Path folder) {
    for (String name : Objects.requireNonNullElse(folder.toFile().list(), new String[0])) {
      if (name.endsWith(".tmp") && isLeftOver(name, new File(folder.toFile(), name))) {
        new File(folder.toFile(), name).delete();
      }
    }
  }

  private static boolean isLeftOver(String name, File file) {
    boolean old = System.currentTimeMillis() - file.lastModified() > ABANDONED_MILLIS;
    if (!NAME.matcher(name).matches()) {
      return old && UNLOCKED_NAME.matcher(name).matches();
    }
    // Testing a lock of this process would release it, and an empty file may be about to be locked.
    if (!old && (name.startsWith(OWN_PREFIX) || file.length() == 0)) {
      return false;
    }
    try (FileChannel channel =
        FileChannel.open(file.toPath(), StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS)) {
      return channel.tryLock() != null;
    } catch (IOException | OverlappingFileLockException inUse) {
      return false;
    }
  }
}
