package mortise.addons.install;

import java.nio.file.Files;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import mortise.addons.source.SourceSnapshot;
import mortise.api.context.MortiseException;
import mortise.compiler.LibraryResolver;
import mortise.data.file.SafeFiles;
import mortise.wm.loop.MainLoop;
import mortise.wm.registry.OnDemandComponents;
import mortise.wm.state.HostSettings;
import mortise.wm.state.Preferences;
import mortise.wm.time.JobProgress;
import mortise.wm.time.Jobs;

/**
 * Fetches the libraries of source add-ons, and shows a download as a job that the user can cancel.
 */
public final class LibraryDownloads {
  /**
   * The artifacts whose packages the host shares with all add-ons. A private copy would not work
   * with the host's.
   */
  private static final Pattern SHARED =
      Pattern.compile(
          "(org\\.joml:joml|org\\.osgi:(osgi\\.core|org\\.osgi\\.(core|framework))|org\\.mortise:[^:]*):.*");

  private static final String SLF4J = "org.slf4j:slf4j-api:";

  private final OnDemandComponents components;
  private final MainLoop loop;
  private final Preferences preferences;
  private final Jobs jobs;

  /** Earlier answers, so that saving a source file does not wait for the resolver. */
  private final Map<List<String>, List<LibraryResolver.Library>> resolved = new HashMap<>();

  public LibraryDownloads(
      OnDemandComponents components, MainLoop loop, Preferences preferences, Jobs jobs) {
    this.components = components;
    this.loop = loop;
    this.preferences = preferences;
    this.jobs = jobs;
  }

  /** Returns the JARs to embed. Call this on the life cycle's thread. */
  public List<LibraryResolver.Library> fetch(List<String> coordinates) {
    List<LibraryResolver.Library> libraries = resolved.get(coordinates);
    if (libraries == null
        || libraries.stream()
            .anyMatch(
                library ->
                    library.coordinates().contains("-SNAPSHOT") || !Files.exists(library.jar()))) {
      // An add-on that names SLF4J itself gets a copy of its own, to use with its own logging.
      boolean ownLogging = coordinates.stream().anyMatch(name -> name.strip().startsWith(SLF4J));
      libraries =
          resolve(coordinates).stream()
              .filter(
                  library ->
                      !SHARED.matcher(library.coordinates()).matches()
                          && (ownLogging || !library.coordinates().startsWith(SLF4J)))
              .toList();
      resolved.put(coordinates, libraries);
    }
    SourceSnapshot.requireWithinLimits(
        libraries.size(),
        libraries.stream().mapToLong(library -> library.jar().toFile().length()).sum());
    return libraries;
  }

  private List<LibraryResolver.Library> resolve(List<String> coordinates) {
    List<LibraryResolver> resolvers = components.services(LibraryResolver.class, null);
    if (resolvers.isEmpty()) {
      throw new MortiseException(
          "this application cannot fetch libraries. Put their JARs in the add-on's lib folder.");
    }
    JobProgress progress = loop.call(() -> jobs.list("Fetch Libraries"));
    try {
      return resolvers.get(0).resolve(coordinates, loop.call(() -> networkWith(progress)));
    } finally {
      loop.run(() -> jobs.unlist(progress));
    }
  }

  private LibraryResolver.Network networkWith(JobProgress progress) {
    return new LibraryResolver.Network(
        Optional.of(preferences.setting(HostSettings.MAVEN_SETTINGS))
            .filter(typed -> !typed.isBlank())
            .map(SafeFiles::pathOf),
        Duration.ofMillis(
            (long) Math.ceil(preferences.setting(HostSettings.NETWORK_TIMEOUT) * 1000)),
        progress::report);
  }
}
