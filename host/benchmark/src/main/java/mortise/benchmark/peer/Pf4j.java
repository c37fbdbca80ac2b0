package mortise.benchmark.peer;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.benchmark.support.Addons;
import mortise.benchmark.support.Javac;
import mortise.benchmark.support.LiveHost;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Workspace;
import org.pf4j.PluginManager;

/**
 * Builds PF4J plugins that match Mortise's generated add-ons, and the command lines that run a
 * {@link Pf4jHost}.
 */
public final class Pf4j {
  public static final String NAME = "PF4J";

  private Pf4j() {}

  public static String version() {
    return PluginManager.class.getPackage().getImplementationVersion();
  }

  /**
   * Returns the command that starts a host with all generated plugins, using a class-data archive
   * and the JVM flags that suit PF4J best.
   */
  public static Program start(Workspace workspace) throws IOException {
    Path archive = workspace.folder("pf4j").resolve("classes.jsa");
    host(workspace, "-XX:TieredStopAtLevel=1", "-XX:ArchiveClassesAtExit=" + archive).run();
    return host(workspace, "-XX:TieredStopAtLevel=1", "-XX:SharedArchiveFile=" + archive);
  }

  /**
   * Returns the command that reloads one plugin beside all generated ones, and prints the result
   * {@code reload}.
   */
  public static Program reloads(Workspace workspace, int warmUp, int rounds) throws IOException {
    return host(workspace)
        .and(warmUp, rounds, workspace.folder("plugin").resolve("edited.jar"))
        .and(edited(workspace, 0), edited(workspace, 1));
  }

  private static Program host(Workspace workspace, Object... options) throws IOException {
    String classPath =
        Javac.classPath().stream()
            .filter(
                jar -> jar.getName().matches("(mortise.benchmark|pf4j|java-semver|slf4j-api).*"))
            .map(File::toString)
            .collect(joining(File.pathSeparator));
    Map<String, String> sources =
        IntStream.range(0, Addons.MANY)
            .mapToObj(at -> "crowd" + at)
            .collect(toMap(id -> id, id -> source(id, 0)));
    return workspace
        .java(options)
        .and("-XX:+UseSerialGC", "-cp", classPath, Pf4jHost.class.getName())
        .and(plugins(workspace, "plugins", sources));
  }

  private static Path edited(Workspace workspace, int edit) throws IOException {
    return plugins(workspace, "plugin" + edit, Map.of("edited", source("edited", edit)))
        .resolve("edited.jar");
  }

  private static String source(String id, int edit) {
    String extension =
        """
          @org.pf4j.Extension
          public static final class Op%d implements mortise.benchmark.peer.Pf4jHost.Action {
            public int edit() {
              return %d;
            }
          }
        """;
    return "package %s;\npublic final class Main {\n%s}"
        .formatted(id, LiveHost.script(Addons.OPERATORS, at -> extension.formatted(at, edit)));
  }

  private static Path plugins(Workspace workspace, String name, Map<String, String> sources)
      throws IOException {
    return workspace.fixture(
        name,
        folder -> {
          Path classes = Javac.compile(workspace, sources);
          for (String id : sources.keySet()) {
            pack(id, classes.resolve(id), folder.resolve(id + ".jar"));
          }
        });
  }

  /** Starts writing the JAR of a plugin, with the manifest that PF4J needs. */
  public static JarOutputStream startPlugin(String id, Path file) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Plugin-Id", id);
    manifest.getMainAttributes().putValue("Plugin-Version", "1.0.0");
    return new JarOutputStream(Files.newOutputStream(file), manifest);
  }

  private static void pack(String id, Path classes, Path file) throws IOException {
    try (JarOutputStream jar = startPlugin(id, file);
        Stream<Path> listed = Files.list(classes)) {
      List<Path> compiled = listed.toList();
      for (Path type : compiled) {
        jar.putNextEntry(new JarEntry(id + "/" + type.getFileName()));
        Files.copy(type, jar);
      }
      jar.putNextEntry(new JarEntry("META-INF/extensions.idx"));
      jar.write(LiveHost.script(Addons.OPERATORS, at -> id + ".Main$Op" + at).getBytes(UTF_8));
    }
  }
}
