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
import mortise.data.file.SafeFiles;
import org.jspecify.annotations.Nullable;

/**
 * The autosaves in a profile. Each host has its own, and holds a lock on a file beside it. The lock
 * ends with the process, so an autosave with none was left by a host that did not end well.
 */
public final class RecoveryFolder {
  private static final int KEPT = 10;
  private static final String SUFFIX = ".mortise";

  /**
   * What other hosts left, newest first.
   *
   * @param news whether the user is yet to hear of one of them
   */
  public record Leftovers(List<Path> files, boolean news) {}

  private final Path folder;
  private final Path own;
  private @Nullable FileChannel lock;

  public RecoveryFolder(Path profile) {
    this.folder = profile.resolve("recovery");
    // A secure generator is slow to set up, and this name need only differ from other hosts'.
    this.own =
        folder.resolve(
            new UUID(
                    ThreadLocalRandom.current().nextLong(),
                    System.currentTimeMillis() << 22 ^ ProcessHandle.current().pid())
                + SUFFIX);
  }

  public synchronized void write(DocumentFile document) throws IOException {
    if (lock == null) {
      lock =
          SafeFiles.locked(
              folder,
              () -> {
                FileChannel channel =
                    FileChannel.open(
                        lockOf(own), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
                channel.lock();
                return channel;
              });
    }
    document.write(own, false);
  }

  /** Deletes this host's autosave. */
  public synchronized void discard() throws IOException {
    if (lock != null) {
      Files.deleteIfExists(own);
      release();
      Files.deleteIfExists(lockOf(own));
    }
  }

  /** Leaves this host's autosave for the next one to find. */
  public synchronized void release() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /**
   * Finds what was left, and deletes all but the newest few. Each is news once for a terminal, and
   * once for a window, so that a script's run cannot use up the notice.
   */
  public Leftovers scan(boolean inWindow) throws IOException {
    if (!Files.isDirectory(folder)) {
      return new Leftovers(List.of(), false);
    }
    return SafeFiles.locked(
        folder,
        () -> {
          var left = new ArrayList<Path>();
          boolean news = false;
          for (Path file : SafeFiles.list(folder)) {
            if (file.toString().endsWith(SUFFIX) && !file.equals(own) && !isHeld(lockOf(file))) {
              news |= inWindow ? Files.deleteIfExists(lockOf(file)) : markTold(lockOf(file));
              left.add(file);
            }
          }
          left.sort(Comparator.comparingLong(file -> -file.toFile().lastModified()));
          while (left.size() > KEPT) {
            delete(left.remove(KEPT));
          }
          return new Leftovers(List.copyOf(left), news);
        });
  }

  /** Deletes what another host left. */
  public static void delete(Path leftover) throws IOException {
    Files.deleteIfExists(leftover);
    Files.deleteIfExists(lockOf(leftover));
  }

  private static boolean markTold(Path lockFile) throws IOException {
    boolean untold = Files.exists(lockFile) && Files.size(lockFile) == 0;
    if (untold) {
      Files.writeString(lockFile, "told");
    }
    return untold;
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
