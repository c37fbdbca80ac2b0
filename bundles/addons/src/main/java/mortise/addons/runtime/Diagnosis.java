package mortise.addons.runtime;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import mortise.addons.osgi.WiringDescriptions;
import mortise.addons.profile.Installation;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.compiler.SourceCompiler;
import mortise.wm.layout.Drawing;
import mortise.wm.layout.LayoutDump;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Registry;
import mortise.wm.registry.Role;
import org.osgi.framework.wiring.BundleWiring;

/**
 * Describes what an add-on contributes and needs, and how it has behaved. Use this class on the
 * main loop.
 */
public final class Diagnosis {
  private final MainLoop loop;
  private final Registry registry;
  private final Drawing drawing;
  private final Reports reports;
  private final BundleSupervisor supervisor;

  public Diagnosis(
      MainLoop loop,
      Registry registry,
      Drawing drawing,
      Reports reports,
      BundleSupervisor supervisor) {
    this.loop = loop;
    this.registry = registry;
    this.drawing = drawing;
    this.reports = reports;
    this.supervisor = supervisor;
  }

  /** Any thread may call this, since an application may ask from its own. */
  Map<String, List<String>> of(AddonSnapshot addon) {
    return loop.isCurrent() ? describe(addon) : loop.call(() -> describe(addon));
  }

  private Map<String, List<String>> describe(AddonSnapshot addon) {
    var lines = new LinkedHashMap<String, List<String>>();
    Optional<BundleWiring> wiring =
        addon
            .loaded()
            .flatMap(loaded -> loaded.installedBundle().findFirst())
            .map(bundle -> bundle.adapt(BundleWiring.class));
    lines.put("Contributes", registry.of(addon.id()).stream().map(Contribution::describe).toList());
    lines.put("Exports", wiring.map(WiringDescriptions::exportsOf).orElse(List.of()));
    lines.put("Needs", wiring.map(WiringDescriptions::providersOf).orElse(List.of()));
    lines.put(
        "Libraries",
        wiring
            .map(wired -> wired.getBundle().getHeaders("").get(SourceCompiler.LIBRARIES_HEADER))
            .map(names -> List.of(names.split(",", -1)))
            .orElse(List.of()));
    lines.put("Used by", wiring.map(WiringDescriptions::usersOf).orElse(List.of()));
    lines.put(
        "Errors",
        Stream.concat(
                supervisor.errors.of(addon.installation()).stream(),
                supervisor.leaks.describe(addon.id()).stream())
            .toList());
    lines.put(
        "Time",
        addon.loaded().filter(loaded -> loaded.live).map(Diagnosis::timesOf).orElse(List.of()));
    lines.put(
        "Previous version",
        addon.installation().previous().map(Installation.Previous::version).stream().toList());
    lines.values().removeIf(List::isEmpty);
    return lines;
  }

  /**
   * Draws an add-on's panels, menus and entries once, so that its errors and drawing times are
   * known even if no window has shown them.
   */
  public void drawOnce(String id) {
    var targets = new TreeSet<String>();
    for (Contribution<?> contribution : registry.of(id)) {
      if (List.of(Role.PANEL, Role.MENU).contains(contribution.role())) {
        targets.add(contribution.id());
      }
      targets.addAll(contribution.targets());
    }
    for (String target : targets) {
      try {
        var unused = LayoutDump.of(drawing, target);
      } catch (MortiseException absent) {
        reports.warn("It adds to " + Messages.quote(target) + ", which is not there.");
      }
    }
  }

  private static List<String> timesOf(LoadedAddon loaded) {
    LongSummaryStatistics draws = loaded.draws();
    return List.of(
        "start-up: " + millis((double) loaded.startNanos()),
        draws.getCount() == 0
            ? "drawing: none yet"
            : "drawing: "
                + millis(draws.getAverage())
                + " on average, "
                + millis((double) draws.getMax())
                + " at most, calls: "
                + draws.getCount());
  }

  private static String millis(double nanos) {
    return String.format(Locale.ROOT, "%.1f ms", nanos / 1e6);
  }
}
