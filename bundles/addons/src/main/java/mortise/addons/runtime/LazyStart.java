package mortise.addons.runtime;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import mortise.addons.profile.Installation;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.profile.StartupCache;
import mortise.addons.text.Failures;

/**
 * Puts off installing an add-on's bundle until its first use. This applies to an isolated add-on:
 * one that is wired to no other, and runs no code until a contribution is used. The registry learns
 * its contributions from services that an earlier run has cached. The bundle is installed at the
 * first use, or as soon as another add-on might look for it.
 */
final class LazyStart {
  /**
   * The largest JAR that may start lazily. The JAR is kept in memory meanwhile, because another
   * host may replace the file.
   */
  private static final int MAX_BYTES = 4 << 20;

  private static final String BETWEEN_SERVICES = "";

  /** What the registry needs to know of a bundle that is not installed yet. */
  record CachedServices(String symbolicName, List<Map<String, Object>> services) {}

  private final StartupCache cache;
  private final Set<LoadedAddon> deferred = ConcurrentHashMap.newKeySet();
  private boolean disabled;

  LazyStart(StartupCache cache, boolean disabled) {
    this.cache = cache;
    this.disabled = disabled;
  }

  /** The cached services of exactly this JAR; empty if the add-on may not start lazily. */
  Optional<CachedServices> cachedServicesOf(InstallationWithJar withJar) {
    return disabled
        ? Optional.empty()
        : cache
            .get(cacheKeyOf(withJar.installation()), stampOf(withJar.jar()))
            .map(LazyStart::decode);
  }

  /** Caches the services of an add-on that has turned out to be isolated. */
  void remember(Installation installation, String stamp, CachedServices cached) {
    var fields = new ArrayList<>(List.of(cached.symbolicName()));
    for (Map<String, Object> service : cached.services()) {
      fields.add(BETWEEN_SERVICES);
      for (Map.Entry<String, Object> property : service.entrySet()) {
        Object value = property.getValue();
        if (value instanceof String[] several) {
          Stream.of(several).forEach(one -> fields.addAll(List.of(property.getKey(), "a" + one)));
        } else if (!value.equals("") && !value.equals(false)) {
          fields.addAll(List.of(property.getKey(), (value instanceof Integer ? "i" : "s") + value));
        }
      }
    }
    if (!stamp.isEmpty()) {
      cache.put(cacheKeyOf(installation), stamp, fields);
    }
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
    var services = new ArrayList<Map<String, Object>>();
    for (int at = 1; at < fields.size(); at++) {
      String key = fields.get(at);
      if (key.equals(BETWEEN_SERVICES)) {
        services.add(new HashMap<>());
        continue;
      }
      Map<String, Object> service = services.get(services.size() - 1);
      String field = fields.get(++at);
      String value = field.substring(1);
      if (field.charAt(0) == 'a') {
        String[] before = (String[]) service.getOrDefault(key, new String[0]);
        String[] all = Arrays.copyOf(before, before.length + 1);
        all[before.length] = value;
        service.put(key, all);
      } else {
        service.put(key, field.charAt(0) == 'i' ? (Object) Integer.valueOf(value) : value);
      }
    }
    return new CachedServices(fields.get(0), services);
  }
}
