package mortise.host;

import java.util.Map;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortise addon}: each action is one call of an {@code addon.*} operator. */
@Command(name = "addon", description = "Install, enable, disable, remove and examine add-ons.")
final class AddonCommand {
  /** The user's answer at a step of {@code addon bisect}. */
  enum Answer {
    START,
    BAD,
    GOOD,
    STOP
  }

  private final Terminal terminal;

  AddonCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Install or update an add-on, and enable it. It runs with your rights.")
  int install(
      @Parameters(
              paramLabel = "SOURCE",
              description = "A bundle JAR, a .java file, or a folder or zip of either.")
          String source,
      @Option(
              names = "--link",
              description = "Use the source where it lies, and reload it when it changes.")
          boolean link,
      @Option(names = "--no-enable", description = "Do not enable it.") boolean noEnable) {
    return terminal.call(
        "addon.install", Map.of("path", source, "link", link, "enable", !noEnable));
  }

  @Command(description = "Write a pom.xml beside a source add-on, so that an IDE completes it.")
  int project(
      @Parameters(paramLabel = "SOURCE", description = "A .java file, or a folder of them.")
          String source) {
    return terminal.call("addon.project", Map.of("path", source));
  }

  @Command(description = "Enable an add-on.")
  int enable(@Parameters(paramLabel = "ID") String id) {
    return terminal.call("addon.enable", Map.of("id", id));
  }

  @Command(description = "Disable an add-on. Its preferences are kept.")
  int disable(@Parameters(paramLabel = "ID") String id) {
    return terminal.callWithoutAddons("addon.disable", Map.of("id", id));
  }

  @Command(description = "Go back to an add-on's previous version.")
  int revert(@Parameters(paramLabel = "ID") String id) {
    return terminal.call("addon.revert", Map.of("id", id));
  }

  @Command(description = "Remove an add-on. A linked source stays where it is.")
  int remove(
      @Parameters(paramLabel = "ID") String id,
      @Option(names = "--purge", description = "Delete its preferences and its data folder too.")
          boolean purge) {
    return terminal.callWithoutAddons("addon.remove", Map.of("id", id, "purge", purge));
  }

  @Command(description = "List the installed add-ons with their states.")
  int list(@Option(names = "--json", description = "Print one line of JSON.") boolean json) {
    return terminal.call("addon.list", Map.of("json", json));
  }

  @Command(description = "Show what an add-on contributes and needs, its errors and its times.")
  int info(
      @Parameters(paramLabel = "ID") String id,
      @Option(names = "--json", description = "Print one line of JSON.") boolean json) {
    return terminal.call("addon.info", Map.of("id", id, "json", json));
  }

  @Command(description = "Find the add-on behind a fault, by holding half of them off at a time.")
  int bisect(
      @Parameters(
              paramLabel = "start|bad|good|stop",
              arity = "0..1",
              defaultValue = "start",
              description = "After each step, say bad if the fault shows and good if not.")
          Answer answer) {
    return terminal.callWithoutAddons("addon.bisect", Map.of("answer", answer));
  }
}
