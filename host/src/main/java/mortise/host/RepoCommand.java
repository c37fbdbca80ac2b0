package mortise.host;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code mortise repo}: each action is one call of a {@code repo.*} operator. */
@Command(name = "repo", description = "Get and update add-ons from repositories, or make one.")
final class RepoCommand {
  private final Terminal terminal;

  RepoCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Command(description = "Add a repository.")
  int add(
      @Parameters(paramLabel = "ADDRESS", description = "A folder, or an http or https address.")
          String address) {
    return terminal.callWithoutAddons("repo.add", Map.of("address", address));
  }

  @Command(description = "Forget a repository. What was installed from it stays.")
  int remove(@Parameters(paramLabel = "ADDRESS") String address) {
    return terminal.callWithoutAddons("repo.remove", Map.of("address", address));
  }

  @Command(description = "List the repositories.")
  int list() {
    return terminal.callWithoutAddons("repo.list", Map.of());
  }

  @Command(description = "List what the repositories offer.")
  int search(
      @Parameters(paramLabel = "WORD", arity = "0..*", description = "Only what has all of these.")
          @Nullable List<String> words,
      @Option(names = "--json", description = "Print one line of JSON.") boolean json) {
    return terminal.callWithoutAddons(
        "repo.search", Map.of("words", words == null ? "" : String.join(" ", words), "json", json));
  }

  @Command(description = "Install an add-on with what it needs, and enable it.")
  int install(
      @Parameters(paramLabel = "ID") String id,
      @Parameters(
              paramLabel = "VERSION",
              arity = "0..1",
              defaultValue = "",
              description = "By default, the highest that fits.")
          String version,
      @Option(names = "--no-enable", description = "Do not enable it.") boolean noEnable) {
    return terminal.call("repo.install", Map.of("id", id, "version", version, "enable", !noEnable));
  }

  @Command(description = "List the updates for installed add-ons.")
  int updates(@Option(names = "--json", description = "Print one line of JSON.") boolean json) {
    return terminal.call("repo.updates", Map.of("json", json));
  }

  @Command(description = "Update an add-on, or all of them.")
  int update(@Parameters(paramLabel = "ID", arity = "0..1", defaultValue = "") String id) {
    return terminal.call("repo.update", Map.of("id", id));
  }

  @Command(description = "Write index.xml, which makes a folder of bundle JARs a repository.")
  int index(@Parameters(paramLabel = "FOLDER") String folder) {
    return terminal.callWithoutAddons("repo.index", Map.of("path", folder));
  }
}
