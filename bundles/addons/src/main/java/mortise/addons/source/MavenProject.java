package mortise.addons.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/**
 * Finds the JAR of a folder with a {@code pom.xml}. That JAR is preferred to compiling the sources,
 * because the project's own build may add more to it.
 */
final class MavenProject {
  private MavenProject() {}

  /** The {@code target} folder, if the folder is a Maven project that has been built. */
  static Optional<Path> outputOf(Path folder) {
    return Optional.of(folder.resolve("target"))
        .filter(
            output -> Files.isRegularFile(folder.resolve("pom.xml")) && Files.isDirectory(output));
  }

  /**
   * The newest bundle that the project has built, unless a file under {@code src} has changed
   * since.
   */
  static Optional<Path> currentJar(Path folder, List<Path> files) {
    // Only Maven can compile Kotlin, so the JAR of such a project counts however old it is.
    long edited =
        Files.isDirectory(folder.resolve("src/main/kotlin"))
            ? 0
            : files.stream()
                .filter(file -> file.startsWith(folder.resolve("src")))
                .mapToLong(file -> file.toFile().lastModified())
                .max()
                .orElse(0);
    return outputOf(folder).map(output -> output.toFile().listFiles()).stream()
        .flatMap(Stream::of)
        .filter(
            jar ->
                AddonBuilder.JAR.matcher(jar.getName()).matches()
                    && jar.lastModified() > edited
                    && isWholeBundle(jar))
        .max(Comparator.comparingLong(File::lastModified))
        .map(File::toPath);
  }

  /**
   * The dependencies that the project's last build has copied, with which its sources are compiled.
   */
  static List<Path> libraries(Path folder) {
    return outputOf(folder)
        .map(output -> output.resolve("classes/lib").toFile().listFiles())
        .stream()
        .flatMap(Stream::of)
        .filter(file -> file.getName().endsWith(".jar"))
        .map(File::toPath)
        .toList();
  }

  /** A JAR that is still being written has no directory yet, and so cannot be opened. */
  private static boolean isWholeBundle(File file) {
    try (var jar = new JarFile(file, false)) {
      Manifest manifest = jar.getManifest();
      return manifest != null
          && manifest.getMainAttributes().getValue(org.osgi.framework.Constants.BUNDLE_SYMBOLICNAME)
              != null;
    } catch (IOException unfinished) {
      return false;
    }
  }
}
