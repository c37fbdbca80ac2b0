package mortise.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import mortise.base.CommandFailure;
import mortise.base.LaunchProperties;
import mortise.base.Messages;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * The folder that the package was unpacked to. Nothing is ever written there.
 *
 * @param shared whether to install the bundles as {@link SharedBundles}
 */
public record Distribution(Path folder, boolean shared) implements BundleSource {
  /** The system property that names the distribution's folder. */
  public static final String PROPERTY = LaunchProperties.DISTRIBUTION;

  /** The artifacts of the API that lie on the class path. */
  static final List<String> API_JARS = List.of("mortise.api", "mortise.api.swing");

  private static final String VERSION = readVersion();

  /** The version of Mortise that is running. */
  public static String version() {
    return VERSION;
  }

  private static String readVersion() {
    try (InputStream in = requireNonNull(Distribution.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /**
   * Returns the folder that the system property names, or else the distribution from whose {@code
   * lib} folder this class was loaded.
   */
  public static Path find() {
    return search()
        .orElseThrow(
            () ->
                new CommandFailure(
                    "Cannot find Mortise's bundles. Set the system property "
                        + PROPERTY
                        + " to the folder that its package was unpacked to."));
  }

  /** Like {@link #find}, but the result is empty if there is no distribution. */
  public static Optional<Path> search() {
    String named = System.getProperty(PROPERTY);
    try {
      return named != null
          ? Optional.of(Path.of(named))
          : Optional.ofNullable(originOf(Distribution.class).getParent())
              .map(Path::getParent)
              .filter(above -> Files.isRegularFile(above.resolve("bundles/" + IndexedBundle.FILE)));
    } catch (CommandFailure insideAnotherJar) {
      return Optional.empty();
    }
  }

  /** The JAR or folder that a class was loaded from. */
  public static Path originOf(Class<?> type) {
    try {
      return Path.of(
          requireNonNull(type.getProtectionDomain().getCodeSource(), type.getName())
              .getLocation()
              .toURI());
    } catch (URISyntaxException | RuntimeException e) {
      throw new CommandFailure(type.getName() + " is in no JAR or folder of the class path.");
    }
  }

  @Override
  public List<Manifest> apiManifests() {
    var manifests = new ArrayList<Manifest>();
    for (String name : API_JARS) {
      try (var jar =
          new JarFile(folder.resolve("lib/" + name + "-" + version() + ".jar").toFile(), false)) {
        manifests.add(jar.getManifest());
      } catch (IOException e) {
        throw new CommandFailure(
            folder + " is no unpacked Mortise " + version() + ": " + Messages.cause(e) + ".");
      }
    }
    return manifests;
  }

  @Override
  public List<IndexedBundle> bundlesFor(Application application) throws IOException {
    try (var in = new FileInputStream(bundles().resolve(IndexedBundle.FILE).toFile())) {
      var wanted = new ArrayList<>(IndexedBundle.readAll(in));
      for (String prefix : application.leftOut()) {
        wanted.removeIf(bundle -> bundle.file().startsWith(prefix));
      }
      return wanted;
    }
  }

  @Override
  public Bundle install(BundleContext context, IndexedBundle bundle) throws BundleException {
    Path jar = bundles().resolve(bundle.file());
    return shared
        ? SharedBundles.install(context, jar, bundle.headersByName())
        : context.installBundle("reference:" + jar.toUri().toASCIIString().replace("+", "%2B"));
  }

  private Path bundles() {
    return folder.resolve("bundles");
  }

  @Override
  public Optional<Path> unpacked() {
    return Optional.of(folder);
  }

  @Override
  public String toString() {
    return folder.toString();
  }
}
