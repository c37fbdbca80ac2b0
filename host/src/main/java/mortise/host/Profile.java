package mortise.host;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import mortise.base.CommandFailure;
import mortise.base.Messages;

/** Finds the folder that holds a user's add-ons, preferences, caches and logs. */
final class Profile {
  private Profile() {}

  /** {@code MORTISE_HOME}, else the platform's usual place. It is made if it is missing. */
  static Path open() {
    Path folder = locate().toAbsolutePath().normalize();
    try {
      return Files.isDirectory(folder) ? folder : Files.createDirectories(folder);
    } catch (IOException e) {
      throw unusable(folder, e);
    }
  }

  static CommandFailure unusable(Path folder, IOException cause) {
    return new CommandFailure(
        "Cannot use the profile "
            + folder
            + ": "
            + Messages.cause(cause)
            + ". Set MORTISE_HOME to a folder that you can write to.");
  }

  private static Path locate() {
    String system = System.getProperty("os.name");
    Path home = variable("HOME").orElseGet(() -> Path.of(System.getProperty("user.home")));
    return variable("MORTISE_HOME")
        .orElseGet(
            () -> {
              if (system.startsWith("Windows")) {
                return variable("APPDATA").orElse(home).resolve("Mortise");
              }
              return system.startsWith("Mac")
                  ? home.resolve("Library/Application Support/Mortise")
                  : variable("XDG_CONFIG_HOME").orElse(home.resolve(".config")).resolve("mortise");
            });
  }

  private static Optional<Path> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank()).map(Path::of);
  }
}
