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
 * A folder with a {@code pom.xml}. Its own build may add what compiling its source alone would not.
 */
final class MavenProject {
  private MavenProject() {}

  /** The folder that its build leaves the JAR in, if it is such a project and has been built. */
  static Optional<Path> outputOf(Path folder) {
    return Optional.of(folder.resolve("target"))
        .filter(
            output -> Files.isRegularFile(folder.resolve("pom.xml")) && Files.isDirectory(output));
  }

  /** The newest bundle that it has built, unless one of its files has changed since. */
  static Optional<Path> currentJar(Path folder, List<Path> files) {
    long edited =
        files.stream()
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

  /** One that is still being written has no end yet. */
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
