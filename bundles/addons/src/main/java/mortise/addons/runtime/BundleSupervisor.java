package mortise.addons.runtime;

import static java.util.stream.Collectors.toMap;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.BundleComponents;
import mortise.addons.osgi.IsolationCheck;
import mortise.addons.osgi.LeakDetector;
import mortise.addons.osgi.Watchdog;
import mortise.addons.profile.CrashMarkers;
import mortise.addons.profile.ErrorLog;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.StartupCache;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;
import mortise.base.LaunchProperties;
import mortise.wm.Declarations;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Registry;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Begins and ends the lives of bundles, so that no hang, crash or leak of theirs goes unnoticed.
 */
public final class BundleSupervisor {
  final Watchdog watchdog;
  final AddonBundles bundles;
  final BundleComponents components;
  final CrashMarkers crashMarkers;
  final ErrorLog errors;
  final LeakDetector leaks;
  final StartupCache cache;
  final LazyStart lazyStart;

  /** While this holds, any callback that ends the process is held against its add-on. */
  volatile boolean hostIsStarting = true;

  private final MainLoop loop;
  private final Registry registry;
  private final Declarations declarations;
  private final Reports reports;
  private final BiConsumer<LoadedAddon, String> onFailureInUse;

  /**
   * A supervisor whose listener hears, on the main loop, of a component that failed at its first
   * use.
   */
  public BundleSupervisor(
      Path profile,
      boolean hasWindow,
      MainLoop loop,
      Registry registry,
      Declarations declarations,
      Preferences preferences,
      Reports reports,
      BundleContext context,
      ServiceComponentRuntime runtime,
      BiConsumer<LoadedAddon, String> onFailureInUse) {
    this.loop = loop;
    this.registry = registry;
    this.declarations = declarations;
    this.reports = reports;
    this.onFailureInUse = onFailureInUse;
    // An add-on that stands at a breakpoint does not hang.
    Supplier<Double> timeout =
        () ->
            Boolean.getBoolean(LaunchProperties.DEBUG)
                ? Double.POSITIVE_INFINITY
                : preferences.setting(HostSettings.START_TIMEOUT);
    this.watchdog = new Watchdog(() -> loop.isCurrent() ? timeout.get() : loop.call(timeout));
    this.bundles = new AddonBundles(context, watchdog);
    this.components = new BundleComponents(context, runtime, bundles);
    this.crashMarkers = new CrashMarkers(profile);
    this.errors = new ErrorLog(profile);
    this.leaks = new LeakDetector(reports::warn);
    this.cache = new StartupCache(profile, bundles.identity());
    this.lazyStart = new LazyStart(cache, hasWindow || bundles.hasApplicationBundles());
  }

  public AddonBundles bundles() {
    return bundles;
  }

  public CrashMarkers crashMarkers() {
    return crashMarkers;
  }

  public ErrorLog errors() {
    return errors;
  }

  public LeakDetector leaks() {
    return leaks;
  }

  public StartupCache cache() {
    return cache;
  }

  /**
   * Ends the host's start-up, during which add-ons may start lazily and every callback has a crash
   * marker.
   */
  public void finishHostStart() {
    hostIsStarting = false;
  }

  /** Installs a bundle. None of its code runs yet. */
  LoadedAddon begin(InstallationWithJar withJar) throws IOException {
    if (withJar.installation().enabled()) {
      crashMarkers.requireHarmless(withJar);
    }
    var loaded = new LoadedAddon(withJar, this);
    if (IsolationCheck.looksForOthers(loaded.install())) {
      lazyStart.end();
    }
    return loaded;
  }

  /** Like {@link #begin}, but while the host starts, an add-on that can is left asleep. */
  LoadedAddon resume(InstallationWithJar withJar) throws IOException {
    Optional<LazyStart.Notes> notes =
        hostIsStarting && !crashMarkers.suspects(withJar.installation().build())
            ? lazyStart.notesOf(withJar)
            : Optional.empty();
    if (notes.isEmpty()) {
      return begin(withJar);
    }
    var loaded = new LoadedAddon(withJar, this);
    loaded.solitary = true;
    registry.expect(loaded.owner, notes.get().symbolicName(), notes.get().services());
    lazyStart.add(loaded);
    return loaded;
  }

  /** Notes whether a running add-on could sleep at the next start. */
  void study(LoadedAddon loaded) {
    Bundle bundle = loaded.bundle();
    components
        .servicesIfSolitary(bundle)
        .ifPresent(
            services -> {
              loaded.solitary = true;
              lazyStart.note(
                  loaded.installation,
                  loaded.stamp,
                  new LazyStart.Notes(bundle.getSymbolicName(), services));
            });
  }

  /** Starts a resolved bundle. */
  void start(LoadedAddon loaded) {
    var unused =
        loaded.starting(
            () -> {
              AddonBundles.start(loaded.bundle());
              components.requireNoFailure(loaded.bundle());
              return true;
            });
  }

  /** Creates a started bundle's components, which otherwise happens at their first use. */
  void create(LoadedAddon loaded) {
    var unused =
        loaded.starting(
            () -> {
              components.create(loaded.bundle());
              return true;
            });
  }

  /** Checks the ids of some add-ons' contributions, and asks each what it declares. */
  void check(List<LoadedAddon> loadedAddons) {
    loop.run(
        () ->
            declarations.check(
                registry.checkCanGoLive(
                    loadedAddons.stream().map(loaded -> loaded.owner).toList())));
  }

  /**
   * Stops and uninstalls bundles that have been withdrawn, each before those that it is wired to.
   */
  void end(Collection<LoadedAddon> loadedAddons) {
    var order = new ArrayList<LoadedAddon>();
    for (LoadedAddon loaded : loadedAddons) {
      if (loaded.retire()) {
        order.add(loaded);
      }
      registry.forget(loaded.owner);
    }
    Map<LoadedAddon, Integer> users =
        order.stream()
            .collect(
                toMap(
                    loaded -> loaded,
                    loaded -> bundles.withDependents(List.of(loaded.bundle())).size()));
    order.sort(Comparator.comparing(loaded -> users.getOrDefault(loaded, 0)));
    var checks = new ArrayList<Runnable>();
    for (LoadedAddon loaded : order) {
      Runnable check = leaks.watch(loaded.bundle(), loaded.owner.toString());
      try {
        bundles.uninstall(loaded.bundle(), loaded.isStuck());
        checks.add(loaded.isStuck() ? () -> {} : check);
      } catch (MortiseException hung) {
        errors.add(loaded.installation, Failures.sentence(hung.getMessage()));
        reports.warn(loaded.owner + " was dropped, but " + hung.getMessage());
      }
    }
    bundles.refresh();
    checks.forEach(Runnable::run);
  }

  void failedInUse(LoadedAddon loaded, String reason) {
    if (loaded.live) {
      onFailureInUse.accept(loaded, reason);
    }
  }
}
