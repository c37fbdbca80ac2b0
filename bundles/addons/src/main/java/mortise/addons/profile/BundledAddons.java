package mortise.addons.profile;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.addons.source.AddonBuilder;
import mortise.addons.source.Build;
import mortise.addons.source.SourceSnapshot;
import mortise.addons.text.Failures;
import mortise.api.context.MortiseException;

/**
 * The add-ons that come with Mortise or with the application. Every profile lists them, and their
 * JARs are read from where they lie. Mortise's are disabled at first.
 */
public final class BundledAddons {
  private static final String FINGERPRINT = "bundled";

  private final Map<String, InstallationWithJar> byId = new TreeMap<>();

  /** Reads the JARs in a folder, which need not exist. */
  public BundledAddons(Optional<Path> folder, StartupCache cache, Consumer<String> warnings) {
    for (File jar : folder.map(path -> path.toFile().listFiles()).orElse(new File[0])) {
      try {
        byte[] bytes = Files.readAllBytes(jar.toPath());
        String stamp = StartupCache.stampOf(bytes);
        Installation known =
            cache
                .get("bundled " + jar.getName(), stamp)
                .map(InstallationFormat::fromCacheFields)
                .orElse(null);
        if (known == null) {
          var build = new Build(bytes, FINGERPRINT);
          known = Installation.of(build.description().id(), build, false, Optional.empty());
          cache.put("bundled " + jar.getName(), stamp, InstallationFormat.toCacheFields(known));
        }
        byId.put(known.id(), new InstallationWithJar(known, bytes));
      } catch (IOException | MortiseException e) {
        warnings.accept(jar + " was left out: " + e.getMessage());
      }
    }
  }

  /**
   * Adds the JARs in an application's own folder, which are enabled at first. Call this before the
   * add-ons are listed.
   */
  public void addShipped(Path folder, AddonBuilder builder, Consumer<String> warnings) {
    File[] jars = folder.toFile().listFiles((parent, name) -> name.matches("(?is)[^.].*\\.jar"));
    if (jars == null) {
      warnings.accept("The folder of shipped add-ons " + folder + " does not exist.");
      return;
    }
    for (File jar : Stream.of(jars).sorted().toList()) {
      Failures.causeOf(
              () -> {
                Build build =
                    builder.build(SourceSnapshot.read(jar.toPath())).withFingerprint(FINGERPRINT);
                String id = build.description().id();
                byId.put(
                    id,
                    new InstallationWithJar(
                        Installation.of(id, build, true, Optional.empty()), build.jar()));
              })
          .ifPresent(cause -> warnings.accept(jar + " was left out: " + cause));
    }
  }

  /**
   * Whether a record stands for the distribution's version, and not for one that the user has put
   * in its place.
   */
  public boolean has(Installation installation) {
    return installation.fingerprint().equals(FINGERPRINT) && byId.containsKey(installation.id());
  }

  Set<String> ids() {
    return byId.keySet();
  }

  /**
   * The record that applies to an id, given the profile's record for that id. For a bundled add-on,
   * the profile's record decides only whether the add-on is enabled.
   */
  Optional<Installation> effectiveRecord(String id, Optional<Installation> record) {
    InstallationWithJar own = byId.get(id);
    return own == null || record.filter(kept -> !has(kept)).isPresent()
        ? record
        : Optional.of(own.installation().withEnabled(record.orElse(own.installation()).enabled()));
  }

  Optional<byte[]> jarOf(String id, String build) {
    return Optional.ofNullable(byId.get(id))
        .filter(own -> own.installation().build().equals(build))
        .map(InstallationWithJar::jar);
  }
}
