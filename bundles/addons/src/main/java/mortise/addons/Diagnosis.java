package mortise.addons;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.Stream;
import mortise.addons.osgi.Wires;
import mortise.addons.profile.Installation;
import mortise.api.context.MortiseException;
import mortise.base.Messages;
import mortise.wm.WindowManager;
import mortise.wm.layout.LayoutDump;
import mortise.wm.registry.Contribution;
import mortise.wm.registry.Role;
import org.osgi.framework.wiring.BundleWiring;

/** What an add-on contributes and needs, and how it has behaved. Use it on the main loop. */
final class Diagnosis {
  private final WindowManager host;
  private final Supervisor supervisor;

  Diagnosis(WindowManager host, Supervisor supervisor) {
    this.host = host;
    this.supervisor = supervisor;
  }

  Map<String, List<String>> of(Standing addon) {
    var lines = new LinkedHashMap<String, List<String>>();
    Optional<BundleWiring> wiring =
        addon
            .life()
            .flatMap(life -> life.awake().findFirst())
            .map(bundle -> bundle.adapt(BundleWiring.class));
    lines.put(
        "Contributes",
        host.registry().of(addon.id()).stream().map(Contribution::describe).toList());
    lines.put("Exports", wiring.map(Wires::exportsOf).orElse(List.of()));
    lines.put("Needs", wiring.map(Wires::providersOf).orElse(List.of()));
    lines.put("Used by", wiring.map(Wires::usersOf).orElse(List.of()));
    lines.put(
        "Errors",
        Stream.concat(
                supervisor.errors.of(addon.installation()).stream(),
                supervisor.leaks.describe(addon.id()).stream())
            .toList());
    lines.put(
        "Time", addon.life().filter(life -> life.live).map(Diagnosis::timesOf).orElse(List.of()));
    lines.put(
        "Previous version",
        addon.installation().previous().map(Installation.Previous::version).stream().toList());
    lines.values().removeIf(List::isEmpty);
    return lines;
  }

  /**
   * Draws what an add-on shows once, so that its errors and times are known though no window has
   * shown it.
   */
  void exercise(String id) {
    var targets = new TreeSet<String>();
    for (Contribution<?> contribution : host.registry().of(id)) {
      if (List.of(Role.PANEL, Role.MENU).contains(contribution.role())) {
        targets.add(contribution.id());
      }
      targets.addAll(contribution.targets());
    }
    for (String target : targets) {
      try {
        var unused = LayoutDump.of(host.drawing(), target);
      } catch (MortiseException absent) {
        host.reports().warn("It adds to " + Messages.quote(target) + ", which is not there.");
      }
    }
  }

  private static List<String> timesOf(Life life) {
    LongSummaryStatistics draws = life.draws();
    return List.of(
        "start-up: " + millis((double) life.startNanos()),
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
