package mortise.data.file;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.Messages;

/** Writes files so that a crash, or another host on the same profile, never leaves half of one. */
public final class SafeFiles {
  // File locks belong to the whole process, but each host in the process loads its own copy of this
  // class. An interned string gives all the copies one monitor.
  private static final Object PROCESS_LOCK = "mortise.data.file.SafeFiles";

  private SafeFiles() {}

  /** An action on files that returns a result. */
  public interface Work<T> {
    T run() throws IOException;
  }

  /** Replaces a file through a synced temporary file and a rename. */
  public static void replace(Path file, byte[] content) throws IOException {
    replace(file, content, file);
  }

  /** Like {@link #replace(Path, byte[])}, with the permissions of a model file if it exists. */
  public static void replace(Path file, byte[] content, Path model) throws IOException {
    Path target = Files.isSymbolicLink(file) ? file.toRealPath() : file;
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path temporary = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      create(temporary);
      if (Files.exists(model)
          && Files.getFileAttributeView(model, PosixFileAttributeView.class) != null) {
        Set<PosixFilePermission> permissions = EnumSet.of(PosixFilePermission.OWNER_WRITE);
        permissions.addAll(Files.getPosixFilePermissions(model));
        Files.setPosixFilePermissions(temporary, permissions);
      }
      Files.write(temporary, content);
      sync(temporary, StandardOpenOption.WRITE);
      rename(temporary, target);
    } finally {
      Files.deleteIfExists(temporary);
    }
  }

  /** Renames a file within its folder. The rename is atomic, and survives a power cut. */
  public static void rename(Path file, Path target) throws IOException {
    Files.move(file, target, StandardCopyOption.ATOMIC_MOVE);
    // Windows cannot open a folder, and journals the rename itself.
    if (File.separatorChar == '/') {
      sync(requireNonNull(target.toAbsolutePath().getParent()), StandardOpenOption.READ);
    }
  }

  /**
   * Runs work while holding the folder's lock, which excludes other hosts. The lock is not
   * re-entrant.
   */
  @SuppressWarnings("try")
  public static <T> T locked(Path folder, Work<T> work) throws IOException {
    Files.createDirectories(folder);
    synchronized (PROCESS_LOCK) {
      try (FileChannel channel =
              FileChannel.open(
                  folder.resolve(".lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          FileLock lock = channel.lock()) {
        return work.run();
      }
    }
  }

  /**
   * Moves a file or folder to the wanted path, and returns where it went. If that path is taken,
   * the first free number is appended.
   */
  public static Path moveAside(Path file, Path wanted) throws IOException {
    Files.createDirectories(requireNonNull(wanted.getParent()));
    Path target = wanted;
    for (int number = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); number++) {
      target = wanted.resolveSibling(wanted.getFileName() + "." + number);
    }
    return Files.move(file, target);
  }

  /** Lists a folder's entries, sorted by name. The list is empty if the folder does not exist. */
  public static List<Path> list(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> entries = Files.list(folder)) {
      return entries.sorted().toList();
    }
  }

  private static void sync(Path path, StandardOpenOption mode) throws IOException {
    try (FileChannel channel = FileChannel.open(path, mode)) {
      channel.force(true);
    }
  }

  /** The path that a user's text names. It may start with {@code ~/} for the home folder. */
  public static Path pathOf(String text) {
    try {
      if (!text.isBlank()) {
        return Path.of(
            text.startsWith("~/") ? System.getProperty("user.home") + text.substring(1) : text);
      }
    } catch (InvalidPathException e) {
      throw new MortiseException(
          Messages.quote(text) + " is no file name: " + e.getReason() + ".", e);
    }
    throw new MortiseException("The file name is empty.");
  }

  /**
   * Creates the temporary file. An error names the folder, because the temporary name would mean
   * nothing to the user.
   */
  private static void create(Path temporary) throws IOException {
    try {
      Files.createFile(temporary);
    } catch (FileSystemException e) {
      String reason = e instanceof AccessDeniedException ? "access is denied" : e.getReason();
      throw new IOException(
          "no file can be made in "
              + temporary.getParent()
              + (reason == null ? "" : " (" + reason + ")"),
          e);
    }
  }
}
