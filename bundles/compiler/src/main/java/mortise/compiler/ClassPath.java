package mortise.compiler;

import static java.util.Objects.requireNonNull;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.jar.JarEntry;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.Deflater;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import mortise.api.context.MortiseException;
import org.osgi.framework.Bundle;
import org.osgi.framework.Constants;
import org.osgi.framework.wiring.BundleWiring;

/**
 * The JARs that source add-ons are compiled against: the annotations and framework API that this
 * bundle embeds, and for each running bundle a JAR of only its exported packages. Source that
 * compiles against these therefore also resolves.
 */
final class ClassPath {
  private static final List<String> SDK_JARS =
      List.of(
          "osgi.core.jar",
          "osgi.annotation.jar",
          "component.annotations.jar",
          "metatype.annotations.jar",
          "slf4j-api.jar");

  private static final String SYSTEM_JAR = "0.jar";

  private final Path folder;
  private final Set<Path> written = new HashSet<>();

  ClassPath(Path folder) {
    this.folder = folder;
  }

  /**
   * Writes an add-on's own library JARs to files, and returns each file by the path that it gets in
   * the bundle.
   */
  Map<String, Path> embed(Map<String, byte[]> libraries) throws IOException {
    Files.createDirectories(folder);
    var files = new LinkedHashMap<String, Path>();
    for (Map.Entry<String, byte[]> library : libraries.entrySet()) {
      // The file is named after its content, because the compiler keeps a JAR open for as long as
      // its path stays the same.
      Path file =
          extract(
              UUID.nameUUIDFromBytes(library.getValue()) + ".jar",
              out -> out.write(library.getValue()));
      try {
        new ZipFile(file.toFile()).close();
      } catch (ZipException e) {
        Files.delete(file);
        throw new MortiseException(
            library.getKey() + " is no whole JAR (" + e.getMessage() + ").", e);
      }
      files.put(EmbeddedLibraries.pathOf(files.size() + 1, library.getKey()), file);
    }
    return files;
  }

  /**
   * Returns the JARs for compiling against the given bundles, and writes those that are missing.
   */
  List<Path> of(List<Bundle> libraries) throws IOException {
    Files.createDirectories(folder);
    var jars = new ArrayList<Path>();
    for (String name : SDK_JARS) {
      jars.add(
          extract(
              name,
              out -> {
                try (InputStream in =
                    requireNonNull(ClassPath.class.getResourceAsStream("/sdk/" + name), name)) {
                  in.transferTo(out);
                }
              }));
    }
    for (Bundle library : libraries) {
      BundleWiring wiring = library.adapt(BundleWiring.class);

      if (library.getBundleId() == 0) {
        jars.add(extract(SYSTEM_JAR, out -> ClassPathPackages.write(requireNonNull(wiring), out)));
      } else if (wiring != null) {
        // A bundle's id is never used again, so the name cannot come to mean other content.
        jars.add(
            extract(library.getBundleId() + ".jar", out -> ExportedClasses.write(wiring, out)));
      }
    }
    return jars;
  }

  /**
   * Returns a class path that has version 1.0 of the API in place of the present one. Classes that
   * were compiled against 1.0 run unchanged, but a few spellings of source do not compile against
   * later versions, such as a lambda for a property group.
   */
  List<Path> withFirstApi(List<Path> jars) throws IOException {
    Path system = folder.resolve(SYSTEM_JAR);
    Path first = extract("0-api-1.0.jar", out -> writeWithFirstApi(system, out));
    return jars.stream().map(jar -> jar.equals(system) ? first : jar).toList();
  }

  private static void writeWithFirstApi(Path system, OutputStream out) throws IOException {
    var replaced = new HashSet<String>();
    try (var jar = jarExporting("", out);
        var api =
            new JarInputStream(
                requireNonNull(ClassPath.class.getResourceAsStream("/sdk/mortise.api-1.0.jar")));
        var present = new JarInputStream(Files.newInputStream(system))) {
      for (JarInputStream in : List.of(api, present)) {
        for (JarEntry entry = in.getNextJarEntry(); entry != null; entry = in.getNextJarEntry()) {
          String inPackage = entry.getName().replaceFirst("[^/]*$", "");
          if (entry.getName().endsWith(".class")
              && (in.equals(api) || !replaced.contains(inPackage))) {
            jar.putNextEntry(new JarEntry(entry.getName()));
            in.transferTo(jar);
            if (in.equals(api)) {
              replaced.add(inPackage);
            }
          }
        }
      }
    }
  }

  /**
   * Deletes every file that was written except the given ones. The compiler and bnd must have
   * closed them.
   */
  void keepOnly(List<Path> jars) {
    written.stream().filter(old -> !jars.contains(old)).forEach(old -> old.toFile().delete());
    written.retainAll(jars);
  }

  private interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private Path extract(String name, Content content) throws IOException {
    Path jar = folder.resolve(name);
    if (!Files.exists(jar)) {
      Path partial = folder.resolve(name + ".part");
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(partial))) {
        content.writeTo(out);
      }
      written.add(Files.move(partial, jar));
    }
    return jar;
  }

  /** Starts a JAR. It is read only in this run, so compressing it would not pay. */
  static JarOutputStream jarExporting(String exports, OutputStream out) throws IOException {
    var manifest = new Manifest();
    manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
    manifest.getMainAttributes().putValue(Constants.BUNDLE_MANIFESTVERSION, "2");
    if (!exports.isEmpty()) {
      manifest.getMainAttributes().putValue(Constants.EXPORT_PACKAGE, exports);
    }
    var jar = new JarOutputStream(out, manifest);
    jar.setLevel(Deflater.NO_COMPRESSION);
    return jar;
  }
}
