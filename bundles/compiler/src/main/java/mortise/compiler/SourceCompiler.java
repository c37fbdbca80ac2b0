package mortise.compiler;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import org.osgi.framework.Bundle;

/** Builds the bundle that bnd would build from an add-on's files. Use it from one thread. */
public final class SourceCompiler implements Closeable {
  private final ClassPath classPath;
  private final Consumer<String> warnings;
  private final Javac javac = new Javac();

  /**
   * Creates a compiler that keeps its working files in a folder. The folder must not be reused by a
   * later framework, since the files are named after bundle ids.
   */
  public SourceCompiler(Path scratch, Consumer<String> warnings) {
    this.warnings = warnings;
    this.classPath = new ClassPath(scratch);
  }

  /** Whether a file name is that of Java source, in any letter case. */
  public static boolean isSource(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".java");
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
    var failures = new ArrayList<MortiseException>();
    for (List<Bundle> choice : LibraryChoices.of(libraries, tree.packages())) {
      try {
        return build(tree, choice);
      } catch (MortiseException e) {
        failures.add(e);
      }
    }
    throw failures.get(0);
  }

  private byte[] build(SourceTree tree, List<Bundle> libraries) throws IOException {
    Map<String, Path> embedded = classPath.embed(tree.libraries());
    List<Path> imported = classPath.of(libraries);
    List<Path> jars = Stream.concat(embedded.values().stream(), imported.stream()).toList();
    var content = new TreeMap<>(tree.resources());
    var addon = new AddonAnnotation();
    Map<String, byte[]> classes;
    try {
      classes = javac.compile(tree.sources(), jars);
    } finally {
      classPath.keepOnly(jars);
    }
    var inherited = new InheritedServices(classes, jars);
    for (Map.Entry<String, byte[]> compiled : classes.entrySet()) {
      addon.scan(compiled.getValue());
      ComponentCheck.require(compiled.getValue());
      content.put(compiled.getKey(), inherited.addTo(compiled.getValue()));
    }
    return Bundler.bundle(addon, content, jars, embedded);
  }

  @Override
  public void close() throws IOException {
    javac.close();
  }
}
