package mortise.addons.runtime;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Registry;
import org.osgi.framework.Bundle;

/**
 * Stops and uninstalls bundles whose contributions have been withdrawn. Bundles whose extensions
 * the application is still using linger until it has finished.
 */
final class BundleUnloader {
  private final BundleSupervisor supervisor;
  private final Registry registry;
  private final Reports reports;
  private final Executor lifeCycle;

  /** The groups of add-ons that wait to be stopped, in the order in which they were withdrawn. */
  private final Deque<List<LoadedAddon>> lingering = new ArrayDeque<>();

  BundleUnloader(
      BundleSupervisor supervisor, Registry registry, Reports reports, Executor lifeCycle) {
    this.supervisor = supervisor;
    this.registry = registry;
    this.reports = reports;
    this.lifeCycle = lifeCycle;
  }

  void unload(Collection<LoadedAddon> loadedAddons) {
    var group = new ArrayList<LoadedAddon>();
    for (LoadedAddon loaded : loadedAddons) {
      if (loaded.cancelLazyStart()) {
        group.add(loaded);
      }
      registry.forget(loaded.owner);
    }
    if (supervisor.extensions.awaitUnused(bundlesOf(group)) && !isNeededByLingering(group)) {
      stop(group);
    } else {
      bundlesOf(group).forEach(supervisor.bundles::hide);
      lingering.add(group);
      var unused =
          supervisor
              .extensions
              .whenUnused(bundlesOf(group))
              .thenRunAsync(this::stopUnused, lifeCycle);
    }
  }

  private void stopUnused() {
    for (List<LoadedAddon> group : List.copyOf(lingering)) {
      if (supervisor.extensions.whenUnused(bundlesOf(group)).isDone()
          && !isNeededByLingering(group)) {
        lingering.remove(group);
        stop(group);
      }
    }
  }

  /** Whether a bundle that was withdrawn earlier, and still runs, is wired to one of these. */
  private boolean isNeededByLingering(List<LoadedAddon> group) {
    return lingering.stream()
        .takeWhile(earlier -> !earlier.equals(group))
        .anyMatch(
            earlier ->
                !Collections.disjoint(
                    bundlesOf(earlier), supervisor.bundles.withDependents(bundlesOf(group))));
  }

  /** Each bundle goes before the bundles that it depends on. */
  private void stop(List<LoadedAddon> group) {
    Map<LoadedAddon, Integer> users =
        group.stream()
            .collect(
                toMap(
                    loaded -> loaded,
                    loaded -> supervisor.bundles.withDependents(List.of(loaded.bundle())).size()));
    group.sort(Comparator.comparing(loaded -> users.getOrDefault(loaded, 0)));
    var checks = new ArrayList<Runnable>();
    for (LoadedAddon loaded : group) {
      supervisor.extensions.forget(loaded.bundle());
      Runnable check = supervisor.leaks.watch(loaded.bundle(), loaded.owner.toString());
      try {
        supervisor.bundles.uninstall(loaded.bundle(), loaded.isStuck());
        checks.add(loaded.isStuck() ? () -> {} : check);
      } catch (MortiseException hung) {
        supervisor.errors.add(loaded.installation, Failures.sentence(hung.getMessage()));
        reports.warn(loaded.owner + " was dropped, but " + hung.getMessage());
      }
    }
    supervisor.bundles.refresh();
    checks.forEach(Runnable::run);
  }

  private static List<Bundle> bundlesOf(List<LoadedAddon> group) {
    return group.stream().map(LoadedAddon::bundle).toList();
  }
}
