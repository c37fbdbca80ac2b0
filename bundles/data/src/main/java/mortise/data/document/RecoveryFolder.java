package mortise.data.document;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import mortise.data.file.Permissions;
import mortise.data.file.SafeFiles;
import mortise.data.tree.Node;
import org.jspecify.annotations.Nullable;

/**
 * The autosaves in a profile. Each host writes its own autosave, and locks a file beside it. The
 * lock ends with the process, so an unlocked autosave was left by a host that did not end normally.
 */
public final class RecoveryFolder {
  private static final int MAX_LEFTOVERS = 10;
  private static final String SUFFIX = ".mortise";
  private static final String PART = ".part";

  /**
   * The autosaves that other hosts left behind, newest first.
   *
   * @param hasUnreported whether the user has not yet been told about one of the files
   */
  public record Leftovers(List<Path> files, boolean hasUnreported) {}

  private final Path folder;
  private final Path ownAutosave;
  private @Nullable FileChannel lock;
  private int logs;

  public RecoveryFolder(Path profile) {
    this.folder = profile.resolve("recovery");
    // A secure generator is slow to set up, and this name need only differ from other hosts'.
    this.ownAutosave =
        folder.resolve(
            new UUID(
                    ThreadLocalRandom.current().nextLong(),
                    System.currentTimeMillis() << 22 ^ ProcessHandle.current().pid())
                + SUFFIX);
  }

  /**
   * Creates a log that is not this host's autosave yet. Pass it to {@link #publish} once it has its
   * first step, or else to {@link #abandon}.
   *
   * @param saved see {@link ChangeLog#ChangeLog}
   */
  public synchronized ChangeLog createLog(Node saved) throws IOException {
    if (lock == null) {
      lock =
          SafeFiles.locked(
              Permissions.createPrivateFolder(folder),
              () -> {
                FileChannel channel =
                    FileChannel.open(
                        lockOf(ownAutosave), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                channel.lock();
                return channel;
              });
    }
    return new ChangeLog(folder.resolve(ownAutosave.getFileName() + "." + ++logs + PART), saved);
  }

  /** Makes a log this host's autosave, in place of the one before. The log stays open. */
  public void publish(ChangeLog log) throws IOException {
    SafeFiles.rename(log.file(), ownAutosave);
  }

  /** Closes a log, and deletes it unless it was published. */
  public static void abandon(ChangeLog log) throws IOException {
    log.close();
    Files.deleteIfExists(log.file());
  }

  /** Deletes this host's autosave. */
  public synchronized void discard() throws IOException {
    if (lock != null) {
      Files.deleteIfExists(ownAutosave);
      release();
      Files.deleteIfExists(lockOf(ownAutosave));
    }
  }

  /** Releases the lock and keeps the autosave, so that the next host finds it. */
  public synchronized void release() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /**
   * Finds the autosaves that were left behind, and deletes all but the newest few. Each is reported
   * once in a terminal and once in a window, so that running a script cannot hide the notice from
   * the window's user.
   */
  public Leftovers scan(boolean inWindow) throws IOException {
    if (!Files.isDirectory(folder)) {
      return new Leftovers(List.of(), false);
    }
    return SafeFiles.locked(
        folder,
        () -> {
          var left = new ArrayList<Path>();
          boolean hasUnreported = false;
          for (Path file : SafeFiles.list(folder)) {
            if (file.toString().endsWith(SUFFIX)
                && !file.equals(ownAutosave)
                && !isHeld(lockOf(file))) {
              hasUnreported |=
                  inWindow ? Files.deleteIfExists(lockOf(file)) : markReported(lockOf(file));
              left.add(file);
            } else if (isLeftOver(file)) {
              Files.deleteIfExists(file);
            }
          }
          left.sort(Comparator.comparingLong(file -> -file.toFile().lastModified()));
          while (left.size() > MAX_LEFTOVERS) {
            delete(left.remove(MAX_LEFTOVERS));
          }
          return new Leftovers(List.copyOf(left), hasUnreported);
        });
  }

  /** Deletes an autosave that another host left behind. */
  public static void delete(Path leftover) throws IOException {
    Files.deleteIfExists(leftover);
    Files.deleteIfExists(lockOf(leftover));
  }

  /** Whether a file is an unfinished log or a lock with no autosave, of a host that has ended. */
  private boolean isLeftOver(Path file) throws IOException {
    String name = String.valueOf(file.getFileName());
    if (!name.contains(SUFFIX + ".")) {
      return false;
    }
    Path autosave = folder.resolve(name.substring(0, name.indexOf(SUFFIX + ".")) + SUFFIX);
    return (name.endsWith(PART) || (file.equals(lockOf(autosave)) && !Files.exists(autosave)))
        && !autosave.equals(ownAutosave)
        && !isHeld(lockOf(autosave));
  }

  private static boolean markReported(Path lockFile) throws IOException {
    boolean unreported = Files.exists(lockFile) && Files.size(lockFile) == 0;
    if (unreported) {
      Files.writeString(lockFile, "told");
    }
    return unreported;
  }

  private static boolean isHeld(Path lockFile) throws IOException {
    try (FileChannel channel = FileChannel.open(lockFile, StandardOpenOption.WRITE)) {
      return channel.tryLock() == null;
    } catch (NoSuchFileException seenBefore) {
      return false;
    } catch (OverlappingFileLockException inThisProcess) {
      return true;
    }
  }

  private static Path lockOf(Path autosave) {
    return autosave.resolveSibling(autosave.getFileName() + ".lock");
  }
}
