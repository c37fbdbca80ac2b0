package mortise.launch;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import mortise.base.CommandFailure;
import mortise.base.Messages;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;

/**
 * The bundles that lie inside the {@code mortise.runtime} artifacts. They are read as resources, so
 * the artifacts may be merged into one JAR, nested in another or put on the module path.
 */
public final class RuntimeArtifacts implements BundleSource {
  private static final String CORE = "mortise.runtime";
  private static final String VERSION = Distribution.version();
  private static final String LIST = "bundles.list";

  private final Map<String, String> artifactsByFile = new HashMap<>();

  /**
   * Finds the runtime, the compiler if it is there, and the optional artifacts that are needed.
   *
   * @throws CommandFailure if one that is needed is missing
   */
  public RuntimeArtifacts(Collection<String> needed) {
    if (!isPresent(CORE)) {
      throw new CommandFailure(
          "Cannot find Mortise's bundles. Add the dependency org.mortise:"
              + CORE
              + ":"
              + VERSION
              + ", or set the system property "
              + Distribution.PROPERTY
              + " to the folder that Mortise's package was unpacked to.");
    }
    add(CORE);
    Stream.of(CORE + ".compiler").filter(RuntimeArtifacts::isPresent).forEach(this::add);
    for (String artifact : needed) {
      if (!isPresent(artifact)) {
        throw new CommandFailure(
            "This application uses a part of Mortise that is not on its class path. Add the dependency org.mortise:"
                + artifact
                + ":"
                + VERSION
                + ".");
      }
      add(artifact);
    }
  }

  @Override
  public List<Manifest> apiManifests() {
    var manifests = new ArrayList<Manifest>();
    for (String jar : Distribution.API_JARS) {
      try (InputStream in = open(CORE, jar + ".MF")) {
        manifests.add(new Manifest(in));
      } catch (IOException e) {
        throw unreadable(e);
      }
    }
    return manifests;
  }

  @Override
  public List<IndexedBundle> bundlesFor(Application application) throws IOException {

    try (InputStream index = open(CORE, IndexedBundle.FILE)) {
      return IndexedBundle.readAll(index).stream()
          .filter(bundle -> artifactsByFile.containsKey(bundle.file()))
          .toList();
    }
  }

  @Override
  public Bundle install(BundleContext context, IndexedBundle bundle)
      throws BundleException, IOException {
    try (InputStream jar =
        open(requireNonNull(artifactsByFile.get(bundle.file())), bundle.file())) {
      return context.installBundle("mortise-runtime:" + bundle.file(), jar);
    }
  }

  @Override
  public Optional<Path> unpacked() {
    return Optional.empty();
  }

  @Override
  public String toString() {
    return "the class path";
  }

  private void add(String artifact) {
    try (InputStream list = open(artifact, LIST)) {
      new String(list.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .forEach(name -> artifactsByFile.put(name, artifact));
    } catch (IOException e) {
      throw unreadable(e);
    }
  }

  private static CommandFailure unreadable(IOException cause) {
    return new CommandFailure("Cannot start Mortise: " + Messages.cause(cause) + ".");
  }

  private static boolean isPresent(String artifact) {
    return find(artifact, LIST) != null;
  }

  private static InputStream open(String artifact, String name) throws IOException {
    URL resource = find(artifact, name);
    if (resource == null) {
      throw new IOException(name + " is missing from " + artifact);
    }
    return resource.openStream();
  }

  /** The path has the version in it, so that the artifacts of another version are not used. */
  private static @Nullable URL find(String artifact, String name) {
    return RuntimeArtifacts.class
        .getClassLoader()
        .getResource("META-INF/mortise/" + VERSION + "/" + artifact + "/" + name);
  }
}
