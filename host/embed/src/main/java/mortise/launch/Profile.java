package mortise.launch;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Locale;
import java.util.Optional;
import mortise.base.CommandFailure;
import mortise.base.FileNames;
import mortise.base.Messages;

/** Finds the folder that holds a user's add-ons, preferences, caches and logs. */
public final class Profile {
  private Profile() {}

  /**
   * Returns the folder {@code MORTISE_HOME}, or else the platform's usual folder, and creates it if
   * it is missing.
   */
  public static Path open() {
    return open(ofLauncher());
  }

  /** Makes a profile's folder if it is missing. */
  public static Path open(Path given) {
    Path folder = given.toAbsolutePath().normalize();
    try {
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
        // The profile holds passwords and unsaved work, and its log holds every command.
        if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
          makePrivate(folder);
        }
      }
      return folder;
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  /** The failure for a profile that cannot be written to. */
  public static CommandFailure unusable(Path folder, IOException cause) {
    return new CommandFailure(
        "Cannot use the profile "
            + folder
            + ": "
            + Messages.cause(cause)
            + "."
            + (folder.equals(ofLauncher().toAbsolutePath().normalize())
                ? " Set MORTISE_HOME to a folder that you can write to."
                : ""));
  }

  /** Where the platform keeps the settings of an application. */
  public static Path usualPlaceOf(String name) {
    String system = System.getProperty("os.name");
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return variable("APPDATA").orElse(home).resolve(name);
    }
    return system.startsWith("Mac")
        ? home.resolve("Library/Application Support").resolve(name)
        : variable("XDG_CONFIG_HOME")
            .orElse(home.resolve(".config"))
            .resolve(name.toLowerCase(Locale.ROOT).replace(' ', '-'));
  }

  private static Path ofLauncher() {
    return variable("MORTISE_HOME").orElseGet(() -> usualPlaceOf(Application.MORTISE.name()));
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name))
        .filter(value -> !value.isBlank())
        .map(value -> Path.of(FileNames.expandHome(value)));
  }

  private static void makePrivate(Path folder) {
    try {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    } catch (IOException e) {
      // Some file systems, such as FAT, have no modes.
    }
  }
}
