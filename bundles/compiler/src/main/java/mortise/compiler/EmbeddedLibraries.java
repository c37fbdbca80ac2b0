package mortise.compiler;

import aQute.bnd.osgi.Analyzer;
import aQute.bnd.osgi.FileResource;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.AnalyzerPlugin;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import mortise.base.JarEntries;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/**
 * A bnd plugin that puts plain JARs into a bundle and on its class path. bnd does not analyse them,
 * so their optional dependencies and OSGi annotations have no effect on the manifest.
 *
 * <p>The POMs from {@code mortise addon new} name this class, so it must keep its name. There it
 * runs with nothing but bnd, {@code mortise.base} and the JDK.
 */
public final class EmbeddedLibraries implements AnalyzerPlugin {
  /** The class path that a project's POM has Maven write. */
  private static final String PROJECT_LIST = "target/libraries.txt";

  private static final Pattern EMBEDDED = Pattern.compile("lib/\\d+-[^/]*\\.jar");

  private final @Nullable Map<String, Path> given;

  /** Creates the plugin for a Maven project. */
  public EmbeddedLibraries() {
    this.given = null;
  }

  /**
   * Creates the plugin for JARs that are given by their path in the bundle, in class path order.
   */
  EmbeddedLibraries(Map<String, Path> libraries) {
    this.given = libraries;
  }

  /** The path in a bundle of the JAR at a position of its class path, which counts from 1. */
  static String pathOf(int position, String name) {
    return "lib/" + position + "-" + name.replaceAll("^[^/]*/|[^\\w.-]", "");
  }

  @Override
  public boolean analyzeJar(Analyzer analyzer) throws IOException {
    Map<String, Path> libraries = given != null ? given : librariesOfProject(analyzer);
    var imports = new LinkedHashSet<String>();
    for (Map.Entry<String, Path> library : libraries.entrySet()) {
      analyzer.getJar().putResource(library.getKey(), new FileResource(library.getValue()));
      try (var jar = new Jar(library.getValue().toFile())) {
        JarEntries.packagesOf(jar.getResources().keySet())
            .forEach(name -> imports.add(JarEntries.isInJdk(name) ? name : "!" + name));
      }
    }
    if (!libraries.isEmpty()) {
      imports.add(analyzer.getProperty(Constants.IMPORT_PACKAGE, "*"));
      analyzer.setProperty(Constants.IMPORT_PACKAGE, String.join(",", imports));
      analyzer.setProperty(Constants.BUNDLE_CLASSPATH, ".," + String.join(",", libraries.keySet()));
      // A plain JAR does not declare which of the packages that it refers to are required, so they
      // are imported dynamically.
      analyzer.setProperty(Constants.DYNAMICIMPORT_PACKAGE, "*");
    }
    return false;
  }

  private static Map<String, Path> librariesOfProject(Analyzer analyzer) throws IOException {
    var libraries = new LinkedHashMap<String, Path>();
    for (String file :
        Files.readString(analyzer.getFile(PROJECT_LIST).toPath())
            .strip()
            .split(File.pathSeparator, -1)) {
      if (!file.isEmpty()) {
        libraries.put(pathOf(libraries.size() + 1, new File(file).getName()), Path.of(file));
      }
    }
    // The output folder still has the copies from the last build.
    for (String path : List.copyOf(analyzer.getJar().getResources().keySet())) {
      if (EMBEDDED.matcher(path).matches()
          && analyzer.getJar().remove(path) instanceof FileResource copy) {
        Files.delete(copy.getFile().toPath());
      }
    }
    return libraries;
  }
}
