package mortise.host;

import java.util.Map;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortise addon}: each action is one call of an {@code addon.*} operator. */
@Command(name = "addon", description = "Install, enable, disable, remove and list add-ons.")
final class AddonCommand {
  // Switching an add-on off must work even if starting it would hang or end the process.
  private static final Set<Host.Option> WITHOUT_ADDONS = Set.of(Host.Option.SAFE_MODE);

  private final Terminal terminal;

  AddonCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Install or update an add-on, and enable it.")
  int install(
      @Parameters(
              paramLabel = "SOURCE",
              description = "A bundle JAR, a .java file or a folder of sources.")
          String source,
      @Option(
              names = "--link",
              description = "Use the source where it lies, and reload it when it changes.")
          boolean link,
      @Option(names = "--no-enable", description = "Do not enable it.") boolean noEnable) {
    return call(
        Set.of(),
        "addon.install",
        Map.of("path", source, "link", String.valueOf(link), "enable", String.valueOf(!noEnable)));
  }

  @Command(description = "Enable an add-on.")
  int enable(@Parameters(paramLabel = "ID") String id) {
    return call(Set.of(), "addon.enable", Map.of("id", id));
  }

  @Command(description = "Disable an add-on. Its preferences are kept.")
  int disable(@Parameters(paramLabel = "ID") String id) {
    return call(WITHOUT_ADDONS, "addon.disable", Map.of("id", id));
  }

  @Command(description = "Remove an add-on. A linked source stays where it is.")
  int remove(
      @Parameters(paramLabel = "ID") String id,
      @Option(names = "--purge", description = "Delete its preferences too.") boolean purge) {
    return call(WITHOUT_ADDONS, "addon.remove", Map.of("id", id, "purge", String.valueOf(purge)));
  }

  @Command(description = "List the installed add-ons with their states.")
  int list(@Option(names = "--json", description = "Print one line of JSON.") boolean json) {
    return call(Set.of(), "addon.list", Map.of("json", String.valueOf(json)));
  }

  private int call(Set<Host.Option> options, String operator, Map<String, String> arguments) {
    return terminal.withHost(
        options,
        session -> {
          session.call(operator, arguments);
          return ExitCode.OK;
        });
  }
}
