package mortise.data.file;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.base.FileNames;
import mortise.base.Messages;

/** Writes files so that a crash, or another host on the same profile, never leaves half of one. */
public final class SafeFiles {
  // File locks belong to the whole process, but each host in the process loads its own copy of this
  // class. An interned string gives all the copies one monitor.
  private static final Object PROCESS_LOCK = "mortise.data.file.SafeFiles";
  private static final int MAX_LINKS = 40;

  private SafeFiles() {}

  /** An action on files that returns a result. */
  public interface Work<T> {
    T run() throws IOException;
  }

  /** Writes the content of a file. It may close the stream, and need not. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  /** Who may read a file that is written. */
  public enum Access {
    /** An existing file keeps its mode, and a new file gets the user's default. */
    USUAL,
    /** Only the owner has access, from the moment that the file is created. */
    OWNER_ONLY
  }

  /** Like {@link #replace(Path, Access, Content)}, with the usual access. */
  public static void replace(Path file, byte[] content) throws IOException {
    replace(file, Access.USUAL, out -> out.write(content));
  }

  /**
   * Creates or replaces a file through a synced temporary file and a rename. Links are followed,
   * and an existing file keeps its mode, group and owner. If this throws, the file is unchanged.
   *
   * @throws IOException also if {@link #requireReplaceable} refuses the file
   */
  public static void replace(Path file, Access access, Content content) throws IOException {
    try (StagedFile staged = stage(file, access, content)) {
      staged.commit();
    }
  }

  /** Does all of {@link #replace(Path, Access, Content)} but the rename. */
  public static StagedFile stage(Path file, Access access, Content content) throws IOException {
    requireReplaceable(file);
    Path target = followLinks(file);
    return StagedFile.write(target, target, access, content);
  }

  /**
   * Refuses a folder, a device, a pipe and a write-protected file. A missing file passes, if the
   * system can create it under its name.
   */
  public static void requireReplaceable(Path file) throws IOException {
    if (FileNames.WINDOWS) {
      requireWindowsNames(file);
    }
    if (!Files.exists(file)) {
      return;
    }
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
    }
    if (Permissions.isWriteProtected(file)) {
      throw new IOException("it cannot be written to, because it is write-protected");
    }
  }

  /** Refuses a new file or folder that Windows would take for a device, or give another name. */
  static void requireWindowsNames(Path file) throws IOException {
    for (Path path = file.toAbsolutePath().normalize();
        path != null && path.getFileName() != null;
        path = path.getParent()) {
      String name = path.getFileName().toString();
      if (name.endsWith(".")) {
        throw new IOException("Windows allows no dot at the end of " + Messages.quote(name));
      }
      if (FileNames.isDevice(name) && !Files.isRegularFile(path) && !Files.isDirectory(path)) {
        throw new IOException("Windows takes the name " + Messages.quote(name) + " for a device");
      }
    }
  }

  /**
   * Copies a file as a stream, and replaces the target as {@link #replace} does. The copy gets the
   * mode, group and owner of the original, so it is just as private.
   */
  public static void copy(Path file, Path target) throws IOException {
    try {
      requireReplaceable(target);
    } catch (IOException e) {
      throw new IOException(
          target.getFileName() + " cannot be replaced (" + e.getMessage() + ")", e);
    }
    try (StagedFile staged =
        StagedFile.write(followLinks(target), file, Access.USUAL, out -> Files.copy(file, out))) {
      staged.commit();
    }
  }

  /**
   * Copies a file to the wanted path, and returns where the copy is. If that path is taken, the
   * first free number is appended.
   */
  public static Path copyAside(Path file, Path wanted) throws IOException {
    Path target = freeName(wanted);
    copy(file, target);
    return target;
  }

  /**
   * Renames a file within its folder. The rename is atomic. It survives a power cut if the file
   * system can sync a folder. On Windows this waits a little for a target that is in use.
   */
  public static void rename(Path file, Path target) throws IOException {
    BusyFiles.OF_THIS_SYSTEM.change(
        target, () -> Files.move(file, target, StandardCopyOption.ATOMIC_MOVE));
    Path folder = requireNonNull(target.toAbsolutePath().getParent());
    try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
      channel.force(true);
    } catch (IOException e) {
      // The rename has happened. Windows and some network file systems cannot sync a folder, and
      // a folder that may be written but not listed cannot be opened.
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
    return BusyFiles.OF_THIS_SYSTEM.change(file, () -> Files.move(file, freeName(wanted)));
  }

  /**
   * Deletes a file or an empty folder, and returns whether it existed. On Windows this waits a
   * little for a file that is in use.
   */
  public static boolean delete(Path file) throws IOException {
    return BusyFiles.OF_THIS_SYSTEM.change(file, () -> Files.deleteIfExists(file));
  }

  private static Path freeName(Path wanted) {
    Path target = wanted;
    for (int number = 2; Files.exists(target, LinkOption.NOFOLLOW_LINKS); number++) {
      target = wanted.resolveSibling(wanted.getFileName() + "." + number);
    }
    return target;
  }

  /** The file that a chain of links ends at. That file need not exist. */
  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int links = 0; Files.isSymbolicLink(target); links++) {
      if (links == MAX_LINKS) {
        throw new IOException("it is a link that leads back to itself");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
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

  /** The path that a user's text names. It may start with {@code ~/} for the home folder. */
  public static Path pathOf(String text) {
    try {
      if (!text.isBlank()) {
        return Path.of(FileNames.expandHome(text));
      }
    } catch (InvalidPathException e) {
      throw new MortiseException(
          Messages.quote(text) + " is no file name: " + e.getReason() + ".", e);
    }
    throw new MortiseException("The file name is empty.");
  }
}
