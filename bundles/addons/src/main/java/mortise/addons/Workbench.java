package mortise.addons;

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
import mortise.addons.source.Description;
import mortise.api.addon.AddonState;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.wm.WindowManager;
import mortise.wm.registry.Owner;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;

/**
 * The built-in bundles that users can switch off like add-ons: those with a {@code
 * Bundle-Category}. They stay resolved, so add-ons that use their packages do too, but their
 * contributions leave.
 */
final class Workbench {
  private static final String KEY = "disabled";

  private final WindowManager host;
  private final AddonBundles bundles;
  private final JsonFile file;
  private final SortedMap<String, Bundle> parts = new TreeMap<>();
  private Set<String> disabled = Set.of();

  Workbench(WindowManager host, BundleContext context, AddonBundles bundles) {
    this.host = host;
    this.bundles = bundles;
    this.file = new JsonFile(host.profile().resolve("built-in.json"), 1);
    Stream.of(context.getBundles())
        .filter(
            bundle ->
                !Owner.isAddon(bundle)
                    && String.valueOf(bundle.getSymbolicName()).startsWith("mortise.")
                    && !header(bundle, Constants.BUNDLE_CATEGORY).isEmpty())
        .forEach(bundle -> parts.put(bundle.getSymbolicName(), bundle));
  }

  Path file() {
    return file.path();
  }

  /** Takes up what the profile says now. */
  void follow() throws IOException {
    Set<String> now = read();
    if (!now.equals(disabled)) {
      disabled = now;
      Set<Bundle> off =
          parts.values().stream().filter(part -> obstacleOf(part).isPresent()).collect(toSet());
      host.loop().run(() -> host.registry().holdBack(off));
    }
  }

  /** Returns how it stands then, as a sentence. */
  String switchTo(String id, boolean enabled) throws IOException {
    SafeFiles.locked(
        host.profile(),
        () -> {
          var next = new TreeSet<>(read());
          var unused = enabled ? next.remove(id) : next.add(id);
          file.write(Map.of(KEY, List.copyOf(next)));
          return true;
        });
    follow();
    return slot(id).orElseThrow().status();
  }

  List<Slot> slots() {
    return parts.keySet().stream().flatMap(id -> slot(id).stream()).toList();
  }

  Optional<Slot> slot(String id) {
    return Optional.ofNullable(parts.get(id))
        .map(
            bundle -> {
              var about =
                  new Description(
                      id,
                      header(bundle, Constants.BUNDLE_NAME),
                      bundle.getVersion().toString(),
                      header(bundle, Constants.BUNDLE_CATEGORY),
                      header(bundle, Constants.BUNDLE_DESCRIPTION),
                      header(bundle, Constants.BUNDLE_VENDOR),
                      false);
              var slot =
                  new Slot(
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
                            slot.become(
                                AddonState.WAITING, "it needs " + needed + ", which is disabled."),
                        () -> slot.become(AddonState.ENABLED, ""));
              }
              return slot;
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
            host.reports()::warn)
        .orElse(Set.of());
  }

  private static String header(Bundle bundle, String name) {
    return Objects.requireNonNullElse(bundle.getHeaders("").get(name), "");
  }
}
