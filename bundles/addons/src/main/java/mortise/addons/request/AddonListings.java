package mortise.addons.request;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import mortise.addons.osgi.LeakDetector;
import mortise.addons.runtime.AddonSnapshot;
import mortise.addons.runtime.AddonSnapshots;
import mortise.addons.runtime.Deployment;
import mortise.addons.runtime.Diagnosis;
import mortise.addons.runtime.ManagedAddon;
import mortise.addons.text.TextTable;
import mortise.base.Messages;
import mortise.data.json.Json;
import mortise.wm.loop.CommandHints;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.state.InstalledAddons;

/** Prints the installed add-ons, the details of one add-on, or the leaks. */
public final class AddonListings {
  private final MainLoop loop;
  private final Reports reports;
  private final Deployment deployment;
  private final AddonSnapshots snapshots;
  private final Diagnosis diagnosis;
  private final LeakDetector leaks;

  public AddonListings(
      MainLoop loop,
      Reports reports,
      Deployment deployment,
      AddonSnapshots snapshots,
      Diagnosis diagnosis,
      LeakDetector leaks) {
    this.loop = loop;
    this.reports = reports;
    this.deployment = deployment;
    this.snapshots = snapshots;
    this.diagnosis = diagnosis;
    this.leaks = leaks;
  }

  public void list(boolean json) {
    deployment.verify(deployment.addons().values());
    List<Map<String, Object>> rows =
        snapshots.all().stream().map(InstalledAddons::describe).toList();
    if (!json) {
      rows.stream()
          .filter(row -> row.remove("library") != null)
          .forEach(row -> row.put("name", row.get("name") + " (library)"));
    }
    TextTable.print(
        reports,
        json,
        "No add-ons are installed." + CommandHints.of("Add one with %s.", "addon install SOURCE"),
        rows);
  }

  public void info(ManagedAddon managed, boolean json) {
    deployment.verify(List.of(managed));
    AddonSnapshot addon = snapshots.of(managed);
    Map<String, List<String>> sections =
        loop.call(
            () -> {
              diagnosis.drawOnce(addon.id());
              return addon.diagnosis();
            });
    Map<String, Object> facts = InstalledAddons.describe(addon);
    facts.put("description", addon.description());
    facts.put("author", addon.author());
    facts.putAll(addon.installation().description().guidance().byName());
    facts.put("source", addon.source());
    if (json) {
      sections.forEach(
          (heading, lines) -> facts.put(heading.toLowerCase(Locale.ROOT).replace(' ', '_'), lines));
      reports.print(Json.write(facts));
      return;
    }
    facts.values().removeIf(""::equals);
    facts.forEach(
        (name, value) ->
            reports.print(
                Character.toUpperCase(name.charAt(0))
                    + name.substring(1)
                    + ": "
                    + Messages.oneLine(value.toString())));
    sections.forEach(
        (heading, lines) -> {
          reports.print(heading + ":");
          lines.forEach(line -> reports.print("  " + Messages.oneLine(line)));
        });
  }

  public void leaks() {
    List<String> lines = leaks.all();
    lines.forEach(reports::print);
    if (lines.isEmpty()) {
      reports.info("The classes of every unloaded add-on are gone.");
    }
  }
}
