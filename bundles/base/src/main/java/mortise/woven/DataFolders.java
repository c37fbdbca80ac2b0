package mortise.woven;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.stream.Stream;
import mortise.base.AddonLocations;
import mortise.base.IdFolder;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/**
 * The folders in which add-ons keep their own files. The framework's folders would not do, because
 * each version of an add-on is a new bundle, and the framework's cache is emptied at each start.
 */
public record DataFolders(Path profile) {
  /** Stands in for {@link BundleContext#getDataFile}. */
  public static @Nullable File getDataFile(BundleContext context, String name, String profile) {
    return getDataFile(context.getBundle(), name, profile);
  }

  /** Stands in for {@link Bundle#getDataFile}. */
  public static @Nullable File getDataFile(Bundle bundle, String name, String profile) {
    // The framework checks the bundle's state and the name, and has no folder for a fragment.
    File inCache = bundle.getDataFile(name);
    if (inCache == null || !AddonLocations.isAddon(bundle)) {
      return inCache;
    }
    try {
      return new DataFolders(Path.of(profile))
          .create(AddonLocations.idOf(bundle))
          .resolve(name)
          .toFile();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns an add-on's folder, and creates it if it is missing. Only its owner can enter it. */
  public Path create(String id) throws IOException {
    Path folder = folderOf(id);
    if (Files.isDirectory(folder)) {
      return folder;
    }
    return folder.getFileSystem().supportedFileAttributeViews().contains("posix")
        ? Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")))
        : Files.createDirectories(folder);
  }

  /** Deletes an add-on's folder. A link in it is deleted, and what the link points to is kept. */
  public void delete(String id) throws IOException {
    Path folder = folderOf(id);
    if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS)) {
      try (Stream<Path> files = Files.walk(folder)) {
        for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      } catch (UncheckedIOException e) {
        throw new IOException(e.getMessage(), e);
      }
    }
  }

  private Path folderOf(String id) {
    return new IdFolder(profile.resolve("data"), "").pathOf(id);
  }
}
