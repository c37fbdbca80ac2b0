package mortise.compiler;

import static java.util.stream.Collectors.joining;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import org.osgi.framework.Bundle;

/** Builds the bundle that bnd would build from an add-on's files. Use it from one thread. */
public final class SourceCompiler implements Closeable {
  /** The manifest header that lists the Maven artifacts in a bundle, separated by commas. */
  public static final String LIBRARIES_HEADER = "Mortise-Libraries";

  /**
   * What a bundle's manifest says about who it is.
   *
   * @param version the version in OSGi's form
   * @param exports the names of the packages to export
   */
  public record Identity(String id, String version, List<String> exports) {}

  /** Reads an add-on's identity from its class files. */
  public interface IdentityReader {
    /**
     * Returns the identity, and throws with the cause if the classes have none. The POM's version
     * counts if they name no version.
     */
    Identity read(Collection<byte[]> classes, Optional<String> pomVersion) throws IOException;
  }

  private final IdentityReader identities;
  private final ClassPath classPath;
  private final Consumer<String> warnings;
  private final Function<List<String>, List<LibraryResolver.Library>> resolver;
  private final Javac javac = new Javac();
  private final Bundler bundler = new Bundler();

  /**
   * Creates a compiler that keeps its working files in a folder. The folder must not be reused by a
   * later framework, since the files are named after bundle ids.
   *
   * @param resolver gives the JARs for the coordinates in {@code @Addon(libraries)}
   */
  public SourceCompiler(
      Path scratch,
      IdentityReader identities,
      Function<List<String>, List<LibraryResolver.Library>> resolver,
      Consumer<String> warnings) {
    this.identities = identities;
    this.resolver = resolver;
    this.warnings = warnings;
    this.classPath = new ClassPath(scratch);
  }

  /**
   * Builds a bundle. The bundle contains its sources, so that installing a copy loses nothing.
   *
   * @param files Java sources, resources and the JARs of {@code lib}, by relative path
   * @param libraries the bundles whose exported packages the source may use
   * @throws MortiseException if the build fails. The message gives only the cause, and the caller
   *     says before it what could not be done.
   */
  public byte[] build(Map<String, byte[]> files, List<Bundle> libraries) throws IOException {
    SourceTree tree = SourceTree.of(files, warnings);
    List<String> declared = declaredIn(tree, libraries);
    List<LibraryResolver.Library> fetched =
        declared.isEmpty() ? List.of() : resolver.apply(declared);
    var failures = new ArrayList<MortiseException>();
    for (List<Bundle> choice : LibraryChoices.of(libraries, tree.packages())) {
      try {
        return build(tree, fetched, choice);
      } catch (MortiseException e) {
        failures.add(e);
      }
    }
    throw failures.get(0);
  }

  /** The coordinates that the {@code @Addon(libraries)} among these files names. */
  public List<String> declaredLibraries(Map<String, byte[]> files, List<Bundle> libraries)
      throws IOException {
    return declaredIn(SourceTree.of(files, warnings), libraries);
  }

  private List<String> declaredIn(SourceTree tree, List<Bundle> libraries) throws IOException {
    return DeclaredLibraries.mayBeIn(tree.sources().values())
        ? javac.librariesOf(tree.sources(), classPath.of(libraries))
        : List.of();
  }

  private byte[] build(
      SourceTree tree, List<LibraryResolver.Library> fetched, List<Bundle> libraries)
      throws IOException {
    var contents = new LinkedHashMap<>(tree.libraries());
    for (LibraryResolver.Library library : fetched) {
      contents.put(
          "lib/" + library.coordinates().replace(':', '-') + ".jar",
          Files.readAllBytes(library.jar()));
    }
    Map<String, Path> embedded = classPath.embed(contents);
    List<Path> imported = classPath.of(libraries);
    List<Path> jars = Stream.concat(embedded.values().stream(), imported.stream()).toList();
    var content = new TreeMap<>(tree.resources());

    Map<String, byte[]> classes;
    try {
      classes = javac.compile(tree.sources(), jars, () -> classPath.withFirstApi(jars));
    } finally {
      bundler.keepOnly(jars);
      classPath.keepOnly(jars);
    }
    var inherited = new InheritedServices(classes, jars);
    for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {

      ComponentCheck.require(compiled.getValue());
      content.put(compiled.getKey(), inherited.addTo(compiled.getValue()));
    }
    var headers = new HashMap<String, String>();

    if (!fetched.isEmpty()) {
      headers.put(
          LIBRARIES_HEADER,
          fetched.stream().map(LibraryResolver.Library::coordinates).collect(joining(",")));
    }
    Identity identity =
        identities.read(classes.values(), PomVersion.of(tree.resources().get("pom.xml")));
    return bundler.bundle(identity, headers, content, jars, embedded);
  }

  @Override
  public void close() throws IOException {
    bundler.close();
    javac.close();
  }
}
