package mortise.benchmark.rows;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.benchmark.peer.Pf4j;
import mortise.benchmark.peer.PluginUser;
import mortise.benchmark.support.Figure;
import mortise.benchmark.support.Javac;
import mortise.benchmark.support.Program;
import mortise.benchmark.support.Samples;
import mortise.benchmark.support.Workspace;
import mortise.launch.Distribution;

/** Mortise as one dependency of another program, beside PF4J in the same program. */
public final class EmbeddingRows {
  private static final int WARM_UP = 2;
  private static final int ROUNDS = 9;

  private EmbeddingRows() {}

  /** Getting the extensions of ten plugins, and calling each. */
  public static List<Figure> use(Workspace workspace) throws IOException {
    return List.of(
        Figure.time(
                "get the extensions of 10 plugins and call each",
                withMortise(workspace).and("timed").run().result("call"))
            .comparedWith(Pf4j.NAME, withPf4j(workspace).and("timed").run().result("call"))
            .atMostTimes(1));
  }

  /** A whole process that starts ten plugins. */
  public static List<Figure> start(Workspace workspace) throws IOException {
    Program ours = withMortise(workspace);
    Program theirs = withPf4j(workspace);
    var ourTimes = new Samples();
    var theirTimes = new Samples();
    for (int round = 0; round < WARM_UP + ROUNDS; round++) {
      double our = ours.run().seconds();
      double their = theirs.run().seconds();
      if (round >= WARM_UP) {
        ourTimes.add(our);
        theirTimes.add(their);
      }
    }
    return List.of(
        Figure.time("a program starts 10 plugins, calls each, and exits", ourTimes.median())
            .comparedWith(Pf4j.NAME, theirTimes.median())
            .atMostTimes(2));
  }

  private static Program withMortise(Workspace workspace) throws IOException {
    String version = Distribution.version();
    File runtime =
        workspace
            .distribution()
            .resolve(
                "sdk/org/mortise/mortise.runtime/"
                    + version
                    + "/mortise.runtime-"
                    + version
                    + ".jar")
            .toFile();
    return program(
        workspace,
        PluginUser.WithMortise.class,
        Stream.concat(
            Stream.of(runtime), libraries("mortise.(api|base|embed)|org.apache.felix.framework")));
  }

  private static Program withPf4j(Workspace workspace) throws IOException {
    return program(workspace, PluginUser.WithPf4j.class, libraries("pf4j|java-semver"));
  }

  private static Program program(Workspace workspace, Class<?> main, Stream<File> jars)
      throws IOException {
    String classPath =
        Stream.concat(libraries("mortise.benchmark|slf4j-api"), jars)
            .map(File::toString)
            .collect(joining(File.pathSeparator));
    return workspace.java(
        "-cp", classPath, main.getName(), workspace.folder("profile"), plugins(workspace));
  }

  private static Stream<File> libraries(String names) {
    return Javac.classPath().stream().filter(jar -> jar.getName().matches("(" + names + ").*"));
  }

  /** Plain JARs that list their one class for both hosts. */
  private static Path plugins(Workspace workspace) throws IOException {
    return workspace.fixture(
        "plain-plugins",
        folder -> {
          Map<String, String> sources =
              IntStream.range(0, PluginUser.PLUGINS)
                  .mapToObj(at -> "plugin" + at)
                  .collect(
                      toMap(
                          id -> id,
                          id ->
                              "package "
                                  + id
                                  + "; @org.pf4j.Extension public final class Main implements java.util.function.IntSupplier { public int getAsInt() { return 1; } }"));
          Path classes = Javac.compile(workspace, sources);
          for (String id : sources.keySet()) {
            try (JarOutputStream jar = Pf4j.startPlugin(id, folder.resolve(id + ".jar"))) {
              jar.putNextEntry(new JarEntry(id + "/Main.class"));
              Files.copy(classes.resolve(id + "/Main.class"), jar);
              for (String index :
                  List.of("extensions.idx", "services/" + IntSupplier.class.getName())) {
                jar.putNextEntry(new JarEntry("META-INF/" + index));
                jar.write((id + ".Main\n").getBytes(UTF_8));
              }
            }
          }
        });
  }
}
