package mortise.benchmark.support;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** Compiles generated sources against the benchmark's own class path. */
public final class Javac {
  private Javac() {}

  public static List<File> classPath() {
    return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator, -1))
        .map(File::new)
        .toList();
  }

  /** Compiles one class {@code Main} for each package, and returns the folder of class files. */
  public static Path compile(Workspace workspace, Map<String, String> sources) throws IOException {
    Path folder = workspace.folder("sources");
    Path classes = workspace.folder("classes");
    var arguments =
        new ArrayList<>(List.of("-proc:none", "--release", "17", "-d", classes.toString()));
    for (Map.Entry<String, String> source : sources.entrySet()) {
      Path file = Files.createDirectory(folder.resolve(source.getKey())).resolve("Main.java");
      arguments.add(Files.writeString(file, source.getValue()).toString());
    }
    Samples.check(
        ToolProvider.getSystemJavaCompiler()
            .run(null, null, null, arguments.toArray(String[]::new)),
        0);
    return classes;
  }
}
