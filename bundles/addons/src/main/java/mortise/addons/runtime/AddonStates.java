package mortise.addons.runtime;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import mortise.addons.osgi.ResolutionFailure;
import mortise.addons.profile.Installations;
import mortise.addons.text.Failures;
import mortise.api.addon.AddonState;
import mortise.api.context.MortiseException;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Registry;
import org.osgi.framework.Bundle;

/**
 * Moves the installed add-ons between their states: it starts those that can run, and stops those
 * that fail.
 */
final class AddonStates {
  private final MainLoop loop;
  private final Registry registry;
  private final Reports reports;
  private final boolean hasWindow;
  private final Installations installations;
  private final BundleSupervisor supervisor;
  private final Map<String, ManagedAddon> managedAddons;

  AddonStates(
      MainLoop loop,
      Registry registry,
      Reports reports,
      boolean hasWindow,
      Installations installations,
      BundleSupervisor supervisor,
      Map<String, ManagedAddon> managedAddons) {
    this.loop = loop;
    this.registry = registry;
    this.reports = reports;
    this.hasWindow = hasWindow;
    this.installations = installations;
    this.supervisor = supervisor;
    this.managedAddons = managedAddons;
  }

  /**
   * Creates a running add-on's components that have not been used yet, and fails it if one does.
   */
  void verify(ManagedAddon managed) {
    LoadedAddon loaded = managed.loaded;
    if (loaded != null && loaded.live) {
      runOrFail(managed, () -> verify(loaded));
    }
  }

  /**
   * Starts the waiting add-ons that can start, and finds out what the others are waiting for. A
   * failure can affect other add-ons, so this repeats until no more fail.
   */
  void update() {
    try {
      startWaiting();
      publishExtensions();
    } finally {
      supervisor.extensions.resume();
    }
  }

  private void startWaiting() {
    long failures;
    do {
      failures = countFailed();
      forEachWaiting(
          managed -> managed.loaded == null,
          managed ->
              managed.loaded = supervisor.loadLazily(installations.load(managed.installation)));
      var started = new HashSet<LoadedAddon>();
      forEachWaiting(
          managed -> managed.loaded != null && !managed.loaded.live,
          managed -> resolveAndStart(managed, started));
      // Add-ons go live only after all have started, because one may need another's services.
      admitLazilyStarted(started);
      forEachWaiting(
          managed -> started.contains(managed.loaded) && !managed.isLive(),
          managed -> goLive(requireNonNull(managed.loaded)));
      for (ManagedAddon managed : managedAddons.values()) {
        LoadedAddon loaded = managed.loaded;
        if (loaded != null && loaded.live) {
          runOrFail(managed, () -> updateState(managed, loaded));
        }
      }
    } while (countFailed() != failures);
  }

  /** Shows the application the extensions of the add-ons that are live now. */
  void publishExtensions() {
    supervisor.extensions.publish(
        managedAddons.values().stream()
            .filter(ManagedAddon::isLive)
            .flatMap(managed -> requireNonNull(managed.loaded).installedBundle()));
  }

  private void resolveAndStart(ManagedAddon managed, Set<LoadedAddon> started) {
    LoadedAddon loaded = requireNonNull(managed.loaded);
    if (!loaded.hasBundle()) {
      started.add(loaded);
      return;
    }
    Optional<ResolutionFailure> failure = supervisor.bundles.resolve(loaded.bundle());
    if (failure.isPresent()) {
      Optional<ManagedAddon> provider =
          new DisabledProviders(installations, managedAddons.values()).of(failure.get().missing());
      managed.setState(
          AddonState.WAITING,
          provider
              .map(other -> failure.get().reasonWith(nameAndIdOf(other)))
              .orElse(failure.get().reason()));
      managed.provider = provider;
    } else {
      supervisor.start(loaded);
      started.add(loaded);
    }
  }

  private static String nameAndIdOf(ManagedAddon managed) {
    String name = managed.installation.description().name();
    return name.equals(managed.id()) ? name : name + " (" + managed.id() + ")";
  }

  /**
   * Admits the add-ons that have no bundle yet in one step of the main loop, which is much quicker
   * for hundreds. After a clash of ids this admits none, and {@link #goLive} finds the add-on at
   * fault.
   */
  private void admitLazilyStarted(Set<LoadedAddon> started) {
    List<LoadedAddon> lazy =
        managedAddons.values().stream()
            .flatMap(managed -> Stream.ofNullable(managed.loaded))
            .filter(loaded -> started.contains(loaded) && !loaded.hasBundle())
            .toList();
    // Of two add-ons with one id the earlier wins, so the order must not depend on which are lazy.
    if (!lazy.isEmpty() && lazy.size() == started.size()) {
      var unused =
          Failures.causeOf(
              () ->
                  loop.run(
                      () -> {
                        registry.checkCanGoLive(lazy.stream().map(loaded -> loaded.owner).toList());
                        lazy.forEach(this::admit);
                      }));
    }
  }

  /**
   * Admits an add-on's contributions. While a host with no window starts, components are left to be
   * created at their first use. With a window they are created now, because a slow first use would
   * freeze the window, or soon after the start if the add-on starts lazily. An application that has
   * extension points needs them now too, for its lists.
   */
  private void goLive(LoadedAddon loaded) {
    if (!supervisor.hostIsStarting
        || (hasWindow && loaded.hasBundle())
        || !supervisor.extensions.typeNames().isEmpty()) {
      verify(loaded);
    }
    loop.run(
        () -> {
          registry.checkCanGoLive(List.of(loaded.owner));
          admit(loaded);
        });
  }

  void admit(LoadedAddon loaded) {
    registry.admit(loaded.owner);
    loaded.live = true;
  }

  private void verify(LoadedAddon loaded) {
    supervisor.createComponents(loaded);
    supervisor.checkContributions(List.of(loaded));
  }

  private void updateState(ManagedAddon managed, LoadedAddon loaded) {
    if (loaded.hasBundle() && supervisor.extensions.hasUncreated(loaded.bundle())) {
      supervisor.createComponents(loaded);
    }
    if (loaded.isolated) {
      managed.setState(AddonState.ENABLED, "");
      return;
    }
    supervisor.components.requireNoFailure(loaded.bundle());
    Optional<String> unsatisfied = supervisor.components.unsatisfied(loaded.bundle());
    managed.setState(
        unsatisfied.isPresent() ? AddonState.WAITING : AddonState.ENABLED,
        unsatisfied.or(() -> supervisor.components.disabled(loaded.bundle())).orElse(""));
    if (unsatisfied.isEmpty()) {
      supervisor.checkIsolation(loaded);
    }
  }

  private long countFailed() {
    return managedAddons.values().stream()
        .filter(managed -> managed.state == AddonState.FAILED)
        .count();
  }

  private interface AddonAction {
    void on(ManagedAddon managed) throws IOException;
  }

  private void forEachWaiting(Predicate<ManagedAddon> which, AddonAction work) {
    // Libraries come first, since their activators may prepare what the add-ons use.
    for (ManagedAddon managed :
        managedAddons.values().stream()
            .sorted(Comparator.comparing(each -> !each.installation.description().library()))
            .toList()) {
      if (managed.state == AddonState.WAITING && which.test(managed)) {
        runOrFail(managed, () -> work.on(managed));
      }
    }
  }

  private void runOrFail(ManagedAddon managed, Failures.Action step) {
    Failures.causeOf(step).ifPresent(cause -> fail(managed, cause));
  }

  void fail(ManagedAddon managed, String cause) {
    if (Thread.currentThread().isInterrupted() || supervisor.bundles.isFrameworkStopping()) {
      throw new MortiseException("the host is stopping.");
    }
    unload(managed, AddonState.FAILED, cause);
    supervisor.errors.add(managed.installation, managed.reason);
    reports.warn(managed.status());
  }

  /** Unloads an add-on and every add-on that is wired to it. Those dependents then wait. */
  void unload(ManagedAddon managed, AddonState state, String reason) {
    LoadedAddon loaded = managed.loaded;
    managed.loaded = null;
    managed.setState(state, reason);
    if (loaded != null) {
      Collection<Bundle> closure =
          supervisor.bundles.withDependents(loaded.installedBundle().toList());
      var ending = new ArrayList<LoadedAddon>();
      for (ManagedAddon other : managedAddons.values()) {
        if (other.loaded != null && other.loaded.installedBundle().anyMatch(closure::contains)) {
          ending.add(other.loaded);
          other.loaded = null;
          other.setState(AddonState.WAITING, "");
        }
      }
      ending.add(loaded);
      loop.run(() -> ending.forEach(each -> registry.withdraw(each.id())));
      publishExtensions();
      supervisor.unload(ending);
    }
  }
}
