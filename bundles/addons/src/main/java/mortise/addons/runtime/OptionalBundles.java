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
import mortise.base.AddonLocations;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.MainLoop;
import mortise.wm.loop.Reports;
import mortise.wm.registry.Registry;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * The built-in bundles that users can switch off like add-ons, which are those with a {@code
 * Bundle-Category}. A disabled bundle's contributions are withdrawn. The bundle itself stays
 * resolved, and so do the add-ons that use its packages.
 */
public final class OptionalBundles {
  private static final String KEY = "disabled";

  private final Path profile;
  private final MainLoop loop;
  private final Registry registry;
  private final Reports reports;
  private final AddonBundles bundles;
  private final JsonFile file;
  private final SortedMap<String, Bundle> byId = new TreeMap<>();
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
                !AddonLocations.isAddon(bundle)
                    && String.valueOf(bundle.getSymbolicName()).startsWith("mortise.")
                    && !header(bundle, Constants.BUNDLE_CATEGORY).isEmpty())
        .forEach(bundle -> byId.put(bundle.getSymbolicName(), bundle));
  }

  public Path file() {
    return file.path();
  }

  /** Applies the profile's present list of disabled bundles. */
  public void syncWithProfile() throws IOException {
    Set<String> now = read();
    if (!now.equals(disabled)) {
      disabled = now;
      // Only a resolved bundle has wires that show what it needs.
      byId.values().forEach(bundles::resolve);
      Set<Bundle> off =
          byId.values().stream()
              .filter(bundle -> disabledDependencyOf(bundle).isPresent())
              .collect(toSet());
      loop.run(() -> registry.holdBack(off));
    }
  }

  /** Enables or disables a bundle in the profile, and returns a message about its new state. */
  public String setEnabled(String id, boolean enabled) throws IOException {
    SafeFiles.locked(
        profile,
        () -> {
          var next = new TreeSet<>(read());
          var unused = enabled ? next.remove(id) : next.add(id);
          file.write(Map.of(KEY, List.copyOf(next)));
          return true;
        });
    syncWithProfile();
    return find(id).orElseThrow().status();
  }

  List<ManagedAddon> all() {
    return byId.keySet().stream().flatMap(id -> find(id).stream()).toList();
  }

  public Optional<ManagedAddon> find(String id) {
    return Optional.ofNullable(byId.get(id))
        .map(
            bundle -> {
              var description =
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
                          description,
                          !disabled.contains(id),
                          "",
                          "",
                          Optional.empty(),
                          Optional.empty()));
              if (!disabled.contains(id)) {
                disabledDependencyOf(bundle)
                    .ifPresentOrElse(
                        needed ->
                            managed.setState(
                                AddonState.WAITING, "it needs " + needed + ", which is disabled."),
                        () -> managed.setState(AddonState.ENABLED, ""));
              }
              return managed;
            });
  }

  /**
   * The id of a disabled bundle that this bundle is wired to, or its own id if it is disabled
   * itself.
   */
  private Optional<String> disabledDependencyOf(Bundle bundle) {
    return disabled.stream()
        .filter(
            id ->
                byId.containsKey(id)
                    && bundles
                        .withDependents(List.of(requireNonNull(byId.get(id))))
                        .contains(bundle))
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
