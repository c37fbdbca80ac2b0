package mortise.addons.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mortise.addons.source.IgnoredFiles;
import mortise.data.file.SafeFiles;

/**
 * The profile's {@code addons} folder. Everything in this folder is installed as a linked add-on.
 */
public record AddonFolder(Path profile) {
  public Path path() {
    return profile.resolve("addons");
  }

  /** The JARs, zips, source files and folders in the add-on folder. */
  public List<Path> entries() throws IOException {
    Files.createDirectories(path());
    return SafeFiles.list(path()).stream()
        .filter(entry -> !IgnoredFiles.matches(entry))
        .filter(
            entry ->
                Files.isDirectory(entry)
                    || entry.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(jar|java|zip)"))
        .toList();
  }

  public boolean contains(Path source) {
    return path().equals(source.getParent());
  }

  /**
   * Moves an entry to the profile's {@code removed} folder, so that it is not installed again. The
   * entry is not deleted, because it may be the user's only copy.
   */
  public Path discard(Path entry) throws IOException {
    return SafeFiles.moveAside(entry, profile.resolve("removed").resolve(entry.getFileName()));
  }
}
