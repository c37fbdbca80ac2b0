package mortise.data.file;

import static java.nio.file.attribute.PosixFilePermission.GROUP_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_EXECUTE;
import static java.nio.file.attribute.PosixFilePermission.OWNER_READ;
import static java.nio.file.attribute.PosixFilePermission.OWNER_WRITE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Collections;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import mortise.data.file.SafeFiles.Access;

/**
 * The mode, group and owner of files. Some file systems have none, and others, such as FAT and many
 * network shares, refuse to change them. Neither is an error.
 */
public final class Permissions {
  private static final Set<PosixFilePermission> OWNER =
      Set.of(OWNER_READ, OWNER_WRITE, OWNER_EXECUTE);

  private Permissions() {}

  /** Whether a file may not be written. The mode counts too, since root may write any file. */
  static boolean isWriteProtected(Path file) throws IOException {
    return !Files.isWritable(file)
        || (hasModes(file)
            && Collections.disjoint(
                Files.getPosixFilePermissions(file),
                Set.of(OWNER_WRITE, GROUP_WRITE, OTHERS_WRITE)));
  }

  /** The attributes to create a file with, so that it is never more open than it should be. */
  public static FileAttribute<?>[] ofNewFile(Path file, Access access) {
    return access == Access.OWNER_ONLY && hasModes(file)
        ? new FileAttribute<?>[] {
          PosixFilePermissions.asFileAttribute(Set.of(OWNER_READ, OWNER_WRITE))
        }
        : new FileAttribute<?>[0];
  }

  /** Creates a folder that only its owner can enter, or closes an existing one to all others. */
  public static Path createPrivateFolder(Path folder) throws IOException {
    makePrivate(Files.isDirectory(folder) ? folder : Files.createDirectories(folder));
    return folder;
  }

  /** Takes all rights to a file or folder from everyone but its owner, if it exists. */
  public static void makePrivate(Path path) {
    if (hasModes(path) && Files.exists(path)) {
      attempt(
          () -> {
            Set<PosixFilePermission> mode = new HashSet<>(Files.getPosixFilePermissions(path));
            if (mode.retainAll(OWNER)) {
              Files.setPosixFilePermissions(path, mode);
            }
          });
    }
  }

  /** Gives a new file the mode, group and owner of a model, as far as the system allows. */
  static void inherit(Path model, Path file, Access access) throws IOException {
    if (!hasModes(model) || !hasModes(file)) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(model, PosixFileAttributes.class);
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    PosixFileAttributes present = view.readAttributes();
    Set<PosixFilePermission> mode = new HashSet<>(wanted.permissions());
    if (access == Access.OWNER_ONLY) {
      mode.retainAll(OWNER);
    }
    if (!present.group().equals(wanted.group()) && !attempt(() -> view.setGroup(wanted.group()))) {
      // The rights of the model's group must not pass to another group.
      Map.of(GROUP_READ, OTHERS_READ, GROUP_WRITE, OTHERS_WRITE, GROUP_EXECUTE, OTHERS_EXECUTE)
          .forEach(
              (group, others) -> {
                if (!mode.contains(others)) {
                  mode.remove(group);
                }
              });
    }
    attempt(() -> view.setPermissions(mode));
    if (!present.owner().equals(wanted.owner())) {
      attempt(() -> view.setOwner(wanted.owner()));
    }
  }

  private static boolean hasModes(Path file) {
    return file.getFileSystem().supportedFileAttributeViews().contains("posix");
  }

  private interface Change {
    void make() throws IOException;
  }

  private static boolean attempt(Change change) {
    try {
      change.make();
      return true;
    } catch (IOException e) {
      return false;
    }
  }
}
