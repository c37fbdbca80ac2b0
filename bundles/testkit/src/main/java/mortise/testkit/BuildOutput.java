package mortise.testkit;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Stream;
import mortise.launch.Distribution;

/** Finds what to install for a class of the add-on under test. */
final class BuildOutput {
  private BuildOutput() {}

  /**
   * Returns the JAR that the class was loaded from. For a class in a folder, it returns a JAR made
   * of that folder if bnd has written a manifest there, and otherwise the Maven project, which the
   * host compiles.
   */
  static Path of(Class<?> member, Path scratch) throws IOException {
    Path origin = Distribution.originOf(member);
    if (!Files.isDirectory(origin)) {
      return origin;
    }
    Path manifest = origin.resolve(JarFile.MANIFEST_NAME);
    if (!Files.exists(manifest)) {
      return Stream.iterate(origin, Objects::nonNull, Path::getParent)
          .filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
          .findFirst()
          .orElseThrow(
              () -> new IOException(origin + " has no manifest. Build the add-on with bnd first."));
    }
    Path jar = scratch.resolve("addon.jar");
    try (var out =
            new JarOutputStream(
                Files.newOutputStream(jar),
                new Manifest(new ByteArrayInputStream(Files.readAllBytes(manifest))));
        Stream<Path> files = Files.walk(origin)) {
      for (Path file :
          files
              .filter(Files::isRegularFile)
              .filter(other -> !other.equals(manifest))
              .sorted()
              .toList()) {
        out.putNextEntry(
            new JarEntry(origin.relativize(file).toString().replace(File.separatorChar, '/')));
        Files.copy(file, out);
      }
    }
    return jar;
  }
}
