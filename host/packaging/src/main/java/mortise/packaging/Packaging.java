package mortise.packaging;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import mortise.launch.IndexedBundle;

/** The step of the build that prepares the JARs of a distribution for a quick start. */
public final class Packaging {
  private Packaging() {}

  /** The arguments are the distribution's folder, and the class path of the launcher's manifest. */
  public static void main(String[] arguments) throws IOException {
    Path folder = Path.of(arguments[0]);
    List<JarContents> jars = read(folder.resolve("bundles"), "*.jar");
    var bundles = new ArrayList<BuiltInBundle>();
    for (JarContents jar : jars) {
      bundles.add(new BuiltInBundle(jar));
    }
    List<String> onClassPath =
        Stream.of(arguments[1].split(" ", -1)).map(path -> path.replaceFirst(".*/", "")).toList();
    Files.writeString(
        folder.resolve("bundles").resolve(IndexedBundle.FILE),
        BundleIndexer.index(bundles, onClassPath));

    jars.addAll(read(folder.resolve("lib"), "{mortise.,org.apache.felix.}*.jar"));
    for (JarContents jar : jars) {
      if (jar.fileName().startsWith("mortise.")) {
        Desugaring.apply(jar.entries());
      } else if (jar.fileName().startsWith("org.apache.felix.framework-")) {
        FrameworkPatches.apply(jar.entries());
      } else if (jar.fileName().startsWith("org.apache.felix.scr-")) {
        ComponentRuntimePatches.apply(jar.entries());
      } else if (jar.fileName().startsWith("joml-")) {
        ClassFileUpgrade.apply(jar);
      } else {
        continue;
      }
      jar.save();
    }
  }

  private static List<JarContents> read(Path folder, String glob) throws IOException {
    var jars = new ArrayList<JarContents>();
    try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, glob)) {
      for (Path file : files) {
        jars.add(new JarContents(file));
      }
    }
    jars.sort(Comparator.comparing(JarContents::fileName));
    return jars;
  }
}
