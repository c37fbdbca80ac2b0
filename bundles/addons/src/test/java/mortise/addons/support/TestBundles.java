package mortise.addons.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mortise.addons.profile.InstallationWithJar;
import mortise.addons.source.Build;

/** Makes small JARs and archives in memory, with no compiler. */
public final class TestBundles {
  private TestBundles() {}

  /** A zip of entries whose content is a string or bytes. */
  public static byte[] zip(Map<String, ?> entries) {
    var packed = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(packed)) {
      for (Map.Entry<String, ?> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(
            entry.getValue() instanceof byte[] bytes
                ? bytes
                : entry.getValue().toString().getBytes(UTF_8));
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return packed.toByteArray();
  }

  /** A bundle that has only a manifest. */
  public static byte[] bundle(String id, String version, String... headers) {
    return zip(
        Map.of(
            JarFile.MANIFEST_NAME,
            "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: %s\nBundle-Version: %s\n%s\n"
                .formatted(id, version, String.join("\n", headers))));
  }

  /** An add-on that exports a package with its own id and version, and imports the given ones. */
  public static byte[] addon(String id, String version, String... imports) {
    return bundle(
        id,
        version,
        "Service-Component: OSGI-INF/main.xml",
        exportOf(id, version),
        imports.length == 0 ? "" : "Import-Package: " + String.join(",", imports));
  }

  /** A library that exports a package with its own id and version. */
  public static byte[] library(String id, String version) {
    return bundle(id, version, exportOf(id, version));
  }

  /** A JAR as an enabled copy under its own id. */
  public static InstallationWithJar copyOf(byte[] jar) {
    var build = new Build(jar, "");
    return InstallationWithJar.of(build.description().id(), build, true, Optional.empty());
  }

  /** Writes a file, and the folders that lead to it. */
  public static Path write(Path file, byte[] content) throws IOException {
    Files.createDirectories(file.getParent());
    return Files.write(file, content);
  }

  public static Path write(Path file, String content) throws IOException {
    return write(file, content.getBytes(UTF_8));
  }

  private static String exportOf(String id, String version) {
    return "Export-Package: " + id + ";version=" + version;
  }
}
