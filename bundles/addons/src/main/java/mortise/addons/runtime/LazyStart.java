package mortise.addons.runtime;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.StartupCache;
import mortise.addons.source.ClassContents;
import mortise.addons.text.Failures;
import mortise.base.ServiceIndex;

/**
 * Puts off installing an add-on's bundle until its first use. This applies to an isolated add-on:
 * one that is wired to no other, and runs no code until a contribution is used. The registry learns
 * its contributions from services that an earlier run has cached. The bundle is installed at the
 * first use, or as soon as another add-on might look for it.
 *
 * <p>Under a window, the first use makes the event thread wait. So there an add-on starts lazily
 * only if its components were quick to create last time, and cannot be waiting for that thread
 * themselves.
 */
final class LazyStart {
  /**
   * The largest JAR that may start lazily. The JAR is kept in memory meanwhile, because another
   * host may replace the file.
   */
  private static final int MAX_BYTES = 4 << 20;

  private static final Duration QUICK = Duration.ofSeconds(1);
  private static final List<String> TOOLKIT_PACKAGES = List.of("java/awt/", "javax/swing/");

  /** What the registry needs to know of a bundle that is not installed yet. */
  record CachedServices(
      String symbolicName, boolean suitsWindow, List<Map<String, Object>> services) {}

  private final StartupCache cache;
  private final Set<LoadedAddon> deferred = ConcurrentHashMap.newKeySet();
  private final boolean hasWindow;
  private volatile boolean disabled;

  LazyStart(StartupCache cache, boolean hasWindow, boolean disabled) {
    this.cache = cache;
    this.hasWindow = hasWindow;
    this.disabled = disabled;
  }

  /** The cached services of exactly this JAR; empty if the add-on may not start lazily. */
  Optional<CachedServices> cachedServicesOf(InstallationWithJar withJar) {
    return disabled
        ? Optional.empty()
        : cache
            .get(cacheKeyOf(withJar.installation()), stampOf(withJar.jar()))
            .map(LazyStart::decode)
            .filter(cached -> cached.suitsWindow() || !hasWindow);
  }

  /** Caches the services of an add-on that has turned out to be isolated. */
  void remember(LoadedAddon loaded, List<Map<String, Object>> services) {
    boolean suitsWindow =
        loaded.hasComponents && !loaded.mayUseToolkit && loaded.startNanos() < QUICK.toNanos();
    var fields =
        new ArrayList<>(List.of(loaded.bundle().getSymbolicName(), String.valueOf(suitsWindow)));
    fields.addAll(ServiceIndex.write(services));
    if (!loaded.jarStamp.isEmpty()) {
      cache.put(cacheKeyOf(loaded.installation), loaded.jarStamp, fields);
    }
  }

  /** Whether the code in a JAR might wait for the event thread. */
  static boolean mayUseToolkit(byte[] jar) {
    return jar.length > MAX_BYTES || ClassContents.mayMention(jar, TOOLKIT_PACKAGES);
  }

  /**
   * A stamp that distinguishes a JAR from a damaged copy; empty if the JAR is too large to start
   * lazily.
   */
  static String stampOf(byte[] jar) {
    return jar.length > MAX_BYTES ? "" : StartupCache.stampOf(jar);
  }

  /** Drops the cached services of an add-on that is not isolated now, as when it has a fragment. */
  void forget(Installation installation) {
    cache.remove(cacheKeyOf(installation));
  }

  void add(LoadedAddon loaded) {
    deferred.add(loaded);
  }

  void remove(LoadedAddon loaded) {
    deferred.remove(loaded);
  }

  /**
   * Installs every bundle that was put off, and allows no more lazy starts. A failure is only
   * logged here, because it happens again at the add-on's first use.
   */
  void installAllAndDisable() {
    disabled = true;
    for (LoadedAddon loaded : List.copyOf(deferred)) {
      var unused = Failures.causeOf(loaded::bundle);
    }
  }

  private static String cacheKeyOf(Installation installation) {
    return "services " + installation.id();
  }

  private static CachedServices decode(List<String> fields) {
    return new CachedServices(
        fields.get(0),
        Boolean.parseBoolean(fields.get(1)),
        ServiceIndex.read(fields.subList(2, fields.size())));
  }
}
