package mortise.addons;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.WindowManager;
import mortise.wm.state.InstalledAddons;

/** Prints what is installed. */
final class Listings {
  private final WindowManager host;
  private final Parts parts;

  Listings(Parts parts) {
    this.host = parts.host;
    this.parts = parts;
  }

  void list(boolean json) {
    parts.deployment.verify(parts.deployment.slots().values());
    List<Map<String, Object>> rows =
        parts.standings().stream().map(InstalledAddons::describe).toList();
    if (!json) {
      rows.stream()
          .filter(row -> row.remove("library") != null)
          .forEach(row -> row.put("name", row.get("name") + " (library)"));
    }
    Table.print(
        host.reports(),
        json,
        "No add-ons are installed. Add one with \"mortise addon install SOURCE\".",
        rows);
  }

  void info(Slot slot, boolean json) {
    parts.deployment.verify(List.of(slot));
    Standing addon = parts.standingOf(slot);
    Map<String, List<String>> sections =
        host.loop()
            .call(
                () -> {
                  parts.diagnosis.exercise(addon.id());
                  return addon.diagnosis();
                });
    Map<String, Object> facts = InstalledAddons.describe(addon);
    facts.put("description", addon.description());
    facts.put("author", addon.author());
    facts.put("source", addon.source());
    if (json) {
      sections.forEach(
          (heading, lines) -> facts.put(heading.toLowerCase(Locale.ROOT).replace(' ', '_'), lines));
      host.reports().print(Json.write(facts));
      return;
    }
    facts.values().removeIf(""::equals);
    facts.forEach(
        (name, value) ->
            host.reports()
                .print(
                    Character.toUpperCase(name.charAt(0))
                        + name.substring(1)
                        + ": "
                        + Messages.oneLine(value.toString())));
    sections.forEach(
        (heading, lines) -> {
          host.reports().print(heading + ":");
          lines.forEach(line -> host.reports().print("  " + Messages.oneLine(line)));
        });
  }

  void leaks() {
    List<String> lines = parts.supervisor.leaks.all();
    lines.forEach(host.reports()::print);
    if (lines.isEmpty()) {
      host.reports().info("The classes of every unloaded add-on are gone.");
    }
  }
}
