package mortise.resolver;

import eu.maveniverse.maven.mima.context.Context;
import eu.maveniverse.maven.mima.context.ContextOverrides;
import eu.maveniverse.maven.mima.runtime.standalonestatic.StandaloneStaticRuntime;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.compiler.Coordinates;
import mortise.compiler.LibraryResolver;
import org.eclipse.aether.ConfigurationProperties;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.eclipse.aether.RepositoryException;
import org.eclipse.aether.RepositorySystem;
import org.eclipse.aether.artifact.Artifact;
import org.eclipse.aether.artifact.DefaultArtifact;
import org.eclipse.aether.collection.CollectRequest;
import org.eclipse.aether.graph.Dependency;
import org.eclipse.aether.graph.DependencyNode;
import org.eclipse.aether.repository.RemoteRepository;
import org.eclipse.aether.resolution.ArtifactRequest;
import org.eclipse.aether.resolution.ArtifactResult;
import org.eclipse.aether.util.artifact.JavaScopes;
import org.eclipse.aether.util.graph.visitor.PreorderNodeListGenerator;
import org.eclipse.aether.util.repository.SimpleArtifactDescriptorPolicy;
import org.osgi.service.component.annotations.Component;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Resolves libraries with Maven's own resolver, which MIMA sets up as Maven would. */
@Component
public final class MavenResolver implements LibraryResolver {
  private static final Logger LOG = LoggerFactory.getLogger(MavenResolver.class);

  @Override
  public List<Library> resolve(List<String> coordinates, Network network) {
    List<Dependency> wanted = coordinates.stream().map(MavenResolver::parse).toList();
    var progress = new DownloadProgress(network.progress());
    try (Context maven = open(network, progress)) {
      // A release never changes, so no server is asked for one that is at hand. A snapshot may have
      // changed, and the copy at hand serves only when no server answers.
      boolean snapshots =
          wanted.stream().anyMatch(dependency -> dependency.getArtifact().isSnapshot());
      try {
        return resolve(maven, wanted, !snapshots, progress);
      } catch (RepositoryException first) {
        LOG.debug("The first try for {} failed", coordinates, first);
        try {
          progress.requireNotCancelled();
          return resolve(maven, wanted, snapshots, progress);
        } catch (RepositoryException second) {
          progress.requireNotCancelled();
          throw ResolverFailures.explain(snapshots ? first : second);
        }
      }
    }
  }

  private static Dependency parse(String coordinates) {
    Coordinates parts = Coordinates.parse(coordinates);
    return new Dependency(
        new DefaultArtifact(
            parts.group(), parts.artifact(), parts.classifier(), parts.type(), parts.version()),
        JavaScopes.COMPILE);
  }

  private static Context open(Network network, DownloadProgress progress) {
    if (network.settings().filter(file -> !Files.isRegularFile(file)).isPresent()) {
      throw new MortiseException(
          "the Maven settings "
              + network.settings().get()
              + " that Preferences names do not exist.");
    }
    int millis = (int) network.timeout().toMillis();
    try {
      return new StandaloneStaticRuntime()
          .create(
              ContextOverrides.create()
                  .withUserSettings(true)
                  .withUserSettingsXmlOverride(network.settings().orElse(null))
                  .withMavenSystemHomeOverride(mavenHome().orElse(null))
                  .checksumPolicy(ContextOverrides.ChecksumPolicy.FAIL)
                  .transferListener(progress)
                  .configProperties(
                      Map.of(
                          ConfigurationProperties.CONNECT_TIMEOUT,
                          millis,
                          ConfigurationProperties.REQUEST_TIMEOUT,
                          millis))
                  .build());
    } catch (IllegalStateException e) {
      throw new MortiseException(
          "Maven's settings cannot be read: " + ResolverFailures.deepestMessageOf(e), e);
    }
  }

  /** The folder of the Maven on the search path, whose global settings may name a mirror. */
  private static Optional<Path> mavenHome() {
    for (String folder :
        Objects.requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
      var command = new File(folder, "mvn");
      try {
        if (command.isAbsolute() && command.isFile()) {
          return Optional.ofNullable(command.toPath().toRealPath().getParent())
              .map(Path::getParent);
        }
      } catch (IOException e) {
        LOG.debug("{} cannot be read", command, e);
      }
    }
    return Optional.empty();
  }

  private static List<Library> resolve(
      Context maven, List<Dependency> wanted, boolean offline, DownloadProgress progress)
      throws RepositoryException {
    RepositorySystem system = maven.repositorySystem();
    var session = new DefaultRepositorySystemSession(maven.repositorySystemSession());
    session.setOffline(offline || session.isOffline());
    session.setCache(null);
    // Without its POM, an artifact would silently lose its dependencies.
    session.setArtifactDescriptorPolicy(new SimpleArtifactDescriptorPolicy(false, false));
    List<RemoteRepository> repositories =
        system.newResolutionRepositories(session, maven.remoteRepositories());
    // The add-on is the root, so that optional dependencies are left out as they are in a project.
    var request =
        new CollectRequest(wanted, List.of(), repositories)
            .setRootArtifact(new DefaultArtifact("mortise:addon:0"));
    var nodes = new PreorderNodeListGenerator();
    system.collectDependencies(session, request).getRoot().accept(nodes);
    List<ArtifactRequest> jars =
        nodes.getNodes().stream()
            .filter(MavenResolver::isRuntimeJar)
            .map(ArtifactRequest::new)
            .toList();
    progress.expect(jars.size());
    return system.resolveArtifacts(session, jars).stream()
        .map(ArtifactResult::getArtifact)
        .map(artifact -> new Library(coordinatesOf(artifact), artifact.getFile().toPath()))
        .toList();
  }

  private static boolean isRuntimeJar(DependencyNode node) {
    return node.getArtifact().getExtension().equals("jar")
        && List.of(JavaScopes.COMPILE, JavaScopes.RUNTIME)
            .contains(node.getDependency().getScope());
  }

  static String coordinatesOf(Artifact artifact) {
    return artifact.getGroupId()
        + ":"
        + artifact.getArtifactId()
        + ":"
        + artifact.getBaseVersion()
        + (artifact.getClassifier().isEmpty() ? "" : ":" + artifact.getClassifier());
  }
}
