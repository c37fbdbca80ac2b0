package mortise.benchmark.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The checkout, throw-away folders, and fixtures that are kept from one run to the next. */
public final class Workspace implements AutoCloseable {
  /** Fills a folder. */
  public interface FixtureWriter {
    void fill(Path folder) throws IOException;
  }

  private final Path checkout;
  private final Path scratch;
  private @Nullable Path withProbe;
  private @Nullable Path withManyAddons;

  public Workspace(Path checkout) throws IOException {
    this.checkout = checkout;
    // The temporary folder may be in memory, where syncing to disk would cost nothing.
    this.scratch = Files.createTempDirectory(file("target"), "scratch");
  }

  /** A file of the benchmark's module. */
  public Path file(String name) {
    return checkout.resolve("host/benchmark").resolve(name);
  }

  public Path distribution() {
    return checkout.resolve("host/target/mortise");
  }

  /** A new, empty folder. */
  public Path folder(String name) throws IOException {
    return Files.createTempDirectory(scratch, name);
  }

  /** Returns a fixture's folder, and fills it if no earlier run has. Callers must not change it. */
  public Path fixture(String name, FixtureWriter writer) throws IOException {
    Path place = Files.createDirectories(file("target/fixtures")).resolve(name);
    if (!Files.exists(place)) {
      Path draft = folder("draft");
      writer.fill(draft);
      Files.move(draft, place);
    }
    return place;
  }

  public Program program(Object... words) {
    return new Program(List.of(), Map.of(), scratch).and(words);
  }

  public Program java(Object... words) {
    return program(Path.of(System.getProperty("java.home"), "bin", "java")).and(words);
  }

  public Program mortise(Path profile, Object... arguments) {
    return program(checkout.resolve("host/mortise")).and(arguments).with("MORTISE_HOME", profile);
  }

  /**
   * Returns a new profile with these add-ons. It has been started twice, so that its caches exist.
   */
  public Path profile(Path... addons) throws IOException {
    Path profile = folder("profile");
    for (Path addon : addons) {
      mortise(profile, "addon", "install", addon).run();
    }
    for (int use = 0; use < 2; use++) {
      mortise(profile, "run", "-e", "mesh.primitive_cube_add").run();
    }
    return profile;
  }

  /** A profile with the probe. */
  public Path withProbe() throws IOException {
    if (withProbe == null) {
      withProbe = profile(Addons.probe(this));
    }
    return withProbe;
  }

  /**
   * Returns the shared profile with {@link Addons#many}. A row must remove whatever it adds to that
   * profile.
   */
  public Path withManyAddons() throws IOException {
    if (withManyAddons == null) {
      withManyAddons = profile(Addons.many(this));
    }
    return withManyAddons;
  }

  /** Starts a host with the probe and an empty document. */
  public LiveHost startHost() throws IOException {
    var host = new LiveHost(mortise(withProbe(), "run", "-"));
    host.run("wm.new empty=true");
    return host;
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> all = Files.walk(scratch)) {
      for (Path file : all.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    }
  }
}
