package mortise.scripting;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.data.file.JsonFile;
import mortise.data.file.LiveFile;
import mortise.wm.call.Arguments;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;

/** The lines that were entered in the console, which the profile keeps. */
final class ConsoleHistory {
  private static final int MAX_LINES = 500;
  private static final int MAX_LINE_LENGTH = 4000;

  private final Reports reports;
  private final Registry registry;
  private final LiveFile<List<String>> file;

  ConsoleHistory(Path profile, Reports reports, Registry registry) {
    this.reports = reports;
    this.registry = registry;
    this.file =
        new LiveFile<>(
            new JsonFile(profile.resolve("console.json"), 1),
            List.of(),
            json ->
                json.all().get("history") instanceof List<?> lines
                    ? lines.stream().map(String::valueOf).toList()
                    : List.of(),
            lines -> Map.of("history", lines),
            reports::warn);
  }

  List<String> lines() {
    return file.get();
  }

  /** Adds a line, unless it is blank, is too long, or names a password argument or property. */
  void add(String line) {
    if (line.length() <= MAX_LINE_LENGTH && !line.isBlank() && !namesSecret(line)) {
      try {
        file.change(
            lines -> {
              List<String> all =
                  Stream.concat(lines.stream().filter(old -> !old.equals(line)), Stream.of(line))
                      .toList();
              return all.subList(Math.max(0, all.size() - MAX_LINES), all.size());
            });
      } catch (MortiseException unsaved) {
        reports.warn(unsaved.getMessage());
      }
    }
  }

  private boolean namesSecret(String line) {
    return Stream.of(Role.PREFERENCES, Role.GROUP, Role.OPERATOR)
        .<Contribution<?>>flatMap(role -> registry.all(role).stream())
        .filter(
            part ->
                !part.owner().builtIn()
                    && line.contains(part.id().isEmpty() ? part.owner().id() : part.id()))
        .flatMap(part -> registry.schemaOf(part).properties().values().stream())
        .anyMatch(property -> Arguments.isSecret(property) && line.contains(property.name()));
  }
}
