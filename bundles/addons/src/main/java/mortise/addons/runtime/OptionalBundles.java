package mortise.addons.runtime;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import mortise.addons.osgi.AddonBundles;
import mortise.addons.profile.Installation;
import mortise.addons.source.AddonDescription;
import mortise.api.addon.AddonState;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Owner;
import mortise.wm.registry.Registry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * The built-in bundles that users can switch off like add-ons: those with a {@code
 * Bundle-Category}. They stay resolved, so add-ons that use their packages do too, but their
 * contributions leave.
 */
public final class OptionalBundles {
  private static final String KEY = "disabled";

  private final Path profile;
  private final MainLoop loop;
  private final Registry registry;
  private final Reports reports;
  private final AddonBundles bundles;
  private final JsonFile file;
  private final SortedMap<String, Bundle> parts = new TreeMap<>();
  private Set<String> disabled = Set.of();

  public OptionalBundles(
      Path profile,
      MainLoop loop,
      Registry registry,
      Reports reports,
      BundleContext context,
      AddonBundles bundles) {
    this.profile = profile;
    this.loop = loop;
    this.registry = registry;
    this.reports = reports;
    this.bundles = bundles;
    this.file = new JsonFile(profile.resolve("built-in.json"), 1);
    Stream.of(context.getBundles())
        .filter(
            bundle ->
                !Owner.isAddon(bundle)
                    && String.valueOf(bundle.getSymbolicName()).startsWith("mortise.")
                    && !header(bundle, Constants.BUNDLE_CATEGORY).isEmpty())
        .forEach(bundle -> parts.put(bundle.getSymbolicName(), bundle));
  }

  public Path file() {
    return file.path();
  }

  /** Takes up what the profile says now. */
  public void follow() throws IOException {
    Set<String> now = read();
    if (!now.equals(disabled)) {
      disabled = now;
      Set<Bundle> off =
          parts.values().stream().filter(part -> obstacleOf(part).isPresent()).collect(toSet());
      loop.run(() -> registry.holdBack(off));
    }
  }

  /** Returns how it stands then, as a sentence. */
  public String switchTo(String id, boolean enabled) throws IOException {
    SafeFiles.locked(
        profile,
        () -> {
          var next = new TreeSet<>(read());
          var unused = enabled ? next.remove(id) : next.add(id);
          file.write(Map.of(KEY, List.copyOf(next)));
          return true;
        });
    follow();
    return find(id).orElseThrow().status();
  }

  List<ManagedAddon> all() {
    return parts.keySet().stream().flatMap(id -> find(id).stream()).toList();
  }

  public Optional<ManagedAddon> find(String id) {
    return Optional.ofNullable(parts.get(id))
        .map(
            bundle -> {
              var about =
                  new AddonDescription(
                      id,
                      header(bundle, Constants.BUNDLE_NAME),
                      bundle.getVersion().toString(),
                      header(bundle, Constants.BUNDLE_CATEGORY),
                      header(bundle, Constants.BUNDLE_DESCRIPTION),
                      header(bundle, Constants.BUNDLE_VENDOR),
                      false);
              var managed =
                  new ManagedAddon(
                      new Installation(
                          id,
                          about,
                          !disabled.contains(id),
                          "",
                          "",
                          Optional.empty(),
                          Optional.empty()));
              if (!disabled.contains(id)) {
                obstacleOf(bundle)
                    .ifPresentOrElse(
                        needed ->
                            managed.become(
                                AddonState.WAITING, "it needs " + needed + ", which is disabled."),
                        () -> managed.become(AddonState.ENABLED, ""));
              }
              return managed;
            });
  }

  /** The disabled part that a part is, or is wired to. */
  private Optional<String> obstacleOf(Bundle part) {
    return disabled.stream()
        .filter(
            id ->
                parts.containsKey(id)
                    && bundles
                        .withDependents(List.of(requireNonNull(parts.get(id))))
                        .contains(part))
        .sorted()
        .findFirst();
  }

  private Set<String> read() throws IOException {
    return file.read(
            content ->
                content.get(KEY) instanceof List<?> ids
                    ? ids.stream().map(id -> id.toString().strip()).collect(toSet())
                    : Set.<String>of(),
            reports::warn)
        .orElse(Set.of());
  }

  private static String header(Bundle bundle, String name) {
    return Objects.requireNonNullElse(bundle.getHeaders("").get(name), "");
  }
}
