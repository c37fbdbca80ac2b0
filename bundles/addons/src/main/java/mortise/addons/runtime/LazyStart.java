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
 * Lets an add-on start without the framework. One that has nothing to do with any other, and runs
 * no code until a contribution is used, is known by what an earlier host noted of its services. Its
 * bundle is installed at that first use, or as soon as another might look for it.
 */
final class LazyStart {
  /** A sleeper's JAR is kept in memory, so that another host may replace the file. */
  private static final int MAX_BYTES = 4 << 20;

  private static final String BETWEEN_SERVICES = "";

  /** What the window manager needs to know of a bundle before it is there. */
  record Notes(String symbolicName, List<Map<String, Object>> services) {}

  private final StartupCache cache;
  private final Set<LoadedAddon> sleepers = ConcurrentHashMap.newKeySet();
  private boolean forbidden;

  LazyStart(StartupCache cache, boolean forbidden) {
    this.cache = cache;
    this.forbidden = forbidden;
  }

  /** What is noted of exactly this JAR, if it may sleep. */
  Optional<Notes> notesOf(InstallationWithJar withJar) {
    return forbidden
        ? Optional.empty()
        : cache.get(nameOf(withJar.installation()), stampOf(withJar.jar())).map(LazyStart::decode);
  }

  /** Notes the services of an add-on that has turned out to be able to sleep. */
  void note(Installation installation, String stamp, Notes notes) {
    var words = new ArrayList<>(List.of(notes.symbolicName()));
    for (Map<String, Object> service : notes.services()) {
      words.add(BETWEEN_SERVICES);
      for (Map.Entry<String, Object> property : service.entrySet()) {
        Object value = property.getValue();
        if (value instanceof String[] several) {
          Stream.of(several).forEach(one -> words.addAll(List.of(property.getKey(), "a" + one)));
        } else if (!value.equals("") && !value.equals(false)) {
          words.addAll(List.of(property.getKey(), (value instanceof Integer ? "i" : "s") + value));
        }
      }
    }
    if (!stamp.isEmpty()) {
      cache.put(nameOf(installation), stamp, words);
    }
  }

  /** What tells a JAR from a damaged copy; empty for one that is too large to sleep. */
  static String stampOf(byte[] jar) {
    return jar.length > MAX_BYTES ? "" : StartupCache.stampOf(jar);
  }

  void add(LoadedAddon loaded) {
    sleepers.add(loaded);
  }

  void remove(LoadedAddon loaded) {
    sleepers.remove(loaded);
  }

  /**
   * Installs every sleeper's bundle, and lets none sleep from now on. One that fails does so again
   * at its first use.
   */
  void end() {
    forbidden = true;
    for (LoadedAddon loaded : List.copyOf(sleepers)) {
      var unused = Failures.causeOf(loaded::bundle);
    }
  }

  private static String nameOf(Installation installation) {
    return "services " + installation.id();
  }

  private static Notes decode(List<String> words) {
    var services = new ArrayList<Map<String, Object>>();
    for (int at = 1; at < words.size(); at++) {
      String key = words.get(at);
      if (key.equals(BETWEEN_SERVICES)) {
        services.add(new HashMap<>());
        continue;
      }
      Map<String, Object> service = services.get(services.size() - 1);
      String word = words.get(++at);
      String value = word.substring(1);
      if (word.charAt(0) == 'a') {
        String[] before = (String[]) service.getOrDefault(key, new String[0]);
        String[] all = Arrays.copyOf(before, before.length + 1);
        all[before.length] = value;
        service.put(key, all);
      } else {
        service.put(key, word.charAt(0) == 'i' ? (Object) Integer.valueOf(value) : value);
      }
    }
    return new Notes(words.get(0), services);
  }
}
