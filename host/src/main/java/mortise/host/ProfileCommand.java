package mortise.host;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code mortise profile}: each action is one call of a {@code profile.*} operator. */
@Command(name = "profile", description = "Take add-ons, preferences and keys to another machine.")
final class ProfileCommand {
  private final Terminal terminal;

  ProfileCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Write the add-ons, preferences and keymap edits to one zip.")
  int export(@Parameters(paramLabel = "FILE") String file) {
    return terminal.call("profile.export", Map.of("path", file));
  }

  @Command(
      name = "import",
      description = "Install the add-ons of such a file, and take its preferences and keys.")
  int importFrom(@Parameters(paramLabel = "FILE") String file) {
    return terminal.call("profile.import", Map.of("path", file));
  }
}
