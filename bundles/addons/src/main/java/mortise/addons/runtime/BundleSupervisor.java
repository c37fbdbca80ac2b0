package mortise.addons.runtime;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.osgi.BundleComponents;
import mortise.addons.osgi.ComponentFiles;
import mortise.addons.osgi.Configurations;
import mortise.addons.osgi.IsolationCheck;
import mortise.addons.osgi.LeakDetector;
import mortise.addons.osgi.ServiceLoaderRegistrar;
import mortise.addons.osgi.Watchdog;
import mortise.addons.profile.CrashMarkers;
import mortise.addons.profile.ErrorLog;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.StartupCache;
import mortise.addons.weave.AddonWeaver;
import mortise.base.LaunchProperties;
import mortise.wm.Declarations;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.CallMonitor;
import mortise.wm.registry.OnDemandComponents;
import mortise.wm.registry.Registry;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.woven.Cleanups;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.SynchronousBundleListener;
import org.osgi.framework.hooks.weaving.WeavingHook;
import org.osgi.service.component.runtime.ServiceComponentRuntime;

/**
 * Loads, starts and unloads the bundles of add-ons, and watches for hangs, crashes and leaks while
 * doing so.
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
  final ExtensionPoints extensions;

  /** While this is true, every callback of an add-on runs under a crash marker. */
  volatile boolean hostIsStarting = true;

  private final Configurations configurations;
  private final OnDemandComponents builtIn;
  private final MainLoop loop;
  private final Registry registry;
  private final Declarations declarations;
  private final BundleUnloader unloader;
  private final BiConsumer<LoadedAddon, String> onFailureInUse;

  /**
   * Creates the supervisor and the parts that it watches with.
   *
   * @param lifeCycle the life cycle's thread
   * @param onFailureInUse is called on the main loop when a component fails at its first use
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
      OnDemandComponents builtIn,
      Executor lifeCycle,
      BiConsumer<LoadedAddon, String> onFailureInUse) {
    this.builtIn = builtIn;
    this.loop = loop;
    this.registry = registry;
    this.declarations = declarations;
    this.extensions = new ExtensionPoints(context, loop, reports);
    this.unloader = new BundleUnloader(this, registry, reports, lifeCycle);
    this.onFailureInUse = onFailureInUse;
    // There is no limit when debugging, because a breakpoint would look like a hang.
    Supplier<Double> timeout =
        () ->
            Boolean.getBoolean(LaunchProperties.DEBUG)
                ? Double.POSITIVE_INFINITY
                : preferences.setting(HostSettings.START_TIMEOUT);
    this.watchdog = new Watchdog(() -> loop.isCurrent() ? timeout.get() : loop.call(timeout));
    this.bundles = new AddonBundles(context, watchdog);
    context.registerService(WeavingHook.class, new AddonWeaver(profile), null);
    context.addBundleListener(new ServiceLoaderRegistrar(context.getBundle()));
    context.addBundleListener((SynchronousBundleListener) BundleSupervisor::cleanUpAfter);
    this.configurations = new Configurations(context);
    this.components = new BundleComponents(context, runtime, bundles);
    this.crashMarkers = new CrashMarkers(profile);
    this.errors = new ErrorLog(profile);
    this.leaks = new LeakDetector(reports::warn);
    this.cache = new StartupCache(profile, bundles.hostFingerprint());
    if (bundles.hasApplicationBundles()) {
      builtIn.enableAll();
    }
    this.lazyStart =
        new LazyStart(
            cache, hasWindow, bundles.hasApplicationBundles() || !extensions.typeNames().isEmpty());
  }

  CallMonitor callMonitor() {
    return registry.monitor();
  }

  public AddonBundles bundles() {
    return bundles;
  }

  public ExtensionPoints extensions() {
    return extensions;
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

  /** Saves the start-up cache, and ends the supervisor's threads. */
  public void close() {
    cache.save();
    leaks.close();
    watchdog.close();
  }

  /**
   * Ends the host's start-up, during which add-ons may start lazily and every callback has a crash
   * marker.
   */
  public void finishHostStart() {
    hostIsStarting = false;
  }

  /** Installs a bundle. None of its code runs yet. */
  LoadedAddon load(InstallationWithJar withJar) throws IOException {
    if (withJar.installation().enabled()) {
      crashMarkers.requireNoCrash(withJar);
    }
    bundles.resolveHostLibraries();
    var loaded = new LoadedAddon(withJar, this);
    if (IsolationCheck.looksForOthers(loaded.install())) {
      lazyStart.installAllAndDisable();
      if (IsolationCheck.mayLookUpServices(withJar.jar())) {
        builtIn.enableAll();
      }
    } else {
      loaded.mayUseToolkit = LazyStart.mayUseToolkit(withJar.jar());
    }
    return loaded;
  }

  /**
   * Like {@link #load}, but during the host's start-up the bundle is not installed yet if the
   * add-on qualifies for a {@link LazyStart}.
   */
  LoadedAddon loadLazily(InstallationWithJar withJar) throws IOException {
    Optional<LazyStart.CachedServices> cached =
        hostIsStarting && !crashMarkers.hasMarker(withJar.installation().build())
            ? lazyStart.cachedServicesOf(withJar)
            : Optional.empty();
    if (cached.isEmpty()) {
      return load(withJar);
    }
    var loaded = new LoadedAddon(withJar, this);
    loaded.isolated = true;
    loaded.mayUseToolkit = !cached.get().suitsWindow();
    registry.expect(loaded.owner, cached.get().symbolicName(), cached.get().services());
    lazyStart.add(loaded);
    return loaded;
  }

  /**
   * If a running add-on is isolated, marks it so and caches its services for a {@link LazyStart}
   * next time.
   */
  void checkIsolation(LoadedAddon loaded) {
    components
        .servicesIfIsolated(loaded.bundle())
        .ifPresentOrElse(
            services -> {
              loaded.isolated = true;
              lazyStart.remember(loaded, services);
            },
            () -> lazyStart.forget(loaded.installation));
  }

  /** Starts a resolved bundle. */
  void start(LoadedAddon loaded) {
    var files = new ComponentFiles(loaded.bundle());
    components.requireReadable(files);
    // This comes first, since a static reference would not take up services that arrive later.
    if (files.referToContributions()) {
      builtIn.enableAll();
    }
    var unused =
        loaded.runStartCode(
            () -> {
              configurations.unbindFromAddons();
              AddonBundles.start(loaded.bundle());
              components.requireNoFailure(loaded.bundle());
              return true;
            });
  }

  /** Creates a started bundle's components, which otherwise happens at their first use. */
  void createComponents(LoadedAddon loaded) {
    var unused =
        loaded.runStartCode(
            () -> {
              components.create(loaded.bundle(), extensions.typeNames());
              extensions.create(loaded.bundle());
              return true;
            });
    loaded.hasComponents = true;
  }

  /**
   * Checks the ids of some add-ons' contributions, and has each contribution declare its properties
   * and keys.
   */
  void checkContributions(List<LoadedAddon> loadedAddons) {
    loop.run(
        () ->
            declarations.check(
                registry.checkCanGoLive(
                    loadedAddons.stream().map(loaded -> loaded.owner).toList())));
  }

  /** Stops and uninstalls bundles whose contributions and extensions have been withdrawn. */
  void unload(Collection<LoadedAddon> loadedAddons) {
    unloader.unload(loadedAddons);
  }

  void failedInUse(LoadedAddon loaded, String reason) {
    if (loaded.live) {
      onFailureInUse.accept(loaded, reason);
    }
  }

  private static void cleanUpAfter(BundleEvent event) {
    if (event.getType() == BundleEvent.STOPPED || event.getType() == BundleEvent.UNRESOLVED) {
      Cleanups.run(event.getBundle());
    }
  }
}
