package mortise.addons.profile;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import mortise.addons.source.IgnoredFiles;
import mortise.data.file.SafeFiles;

/** The profile's {@code addons} folder. Whatever lies in it is installed, as if linked. */
public record AddonFolder(Path profile) {
  public Path path() {
    return profile.resolve("addons");
  }

  /** The JARs, source files and folders in it. */
  public List<Path> entries() throws IOException {
    Files.createDirectories(path());
    return SafeFiles.list(path()).stream()
        .filter(entry -> !IgnoredFiles.is(entry))
        .filter(
            entry ->
                Files.isDirectory(entry)
                    || entry.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(jar|java|zip)"))
        .toList();
  }

  public boolean contains(Path source) {
    return path().equals(source.getParent());
  }

  /** Takes an entry out, so that it is not installed again. It may be the user's only copy. */
  public Path discard(Path entry) throws IOException {
    return SafeFiles.moveAside(entry, profile.resolve("removed").resolve(entry.getFileName()));
  }
}
