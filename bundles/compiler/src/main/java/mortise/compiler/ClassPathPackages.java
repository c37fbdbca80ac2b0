package mortise.compiler;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.jar.JarEntry;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mortise.base.LaunchProperties;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The packages that add-ons get from the program's class path: the API, and the program's own. */
final class ClassPathPackages {
  private ClassPathPackages() {}

  /** Writes a JAR of the packages that the system bundle exports with an origin attribute. */
  static void write(BundleWiring system, OutputStream out) throws IOException {
    var exports = new StringJoiner(",");
    var classes = new TreeMap<String, byte[]>();
    for (BundleCapability export : system.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
      Map<String, Object> attributes = export.getAttributes();
      String name = String.valueOf(attributes.get(PackageNamespace.PACKAGE_NAMESPACE));
      if (attributes.get(LaunchProperties.PACKAGE_ORIGIN) instanceof String origin) {
        exports.add(name + ";version=" + attributes.get("version"));
        read(Path.of(URI.create(origin)), name.replace('.', '/') + "/", classes);
      }
    }
    try (var jar = ClassPath.jarExporting(exports.toString(), out)) {
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }

  private static void read(Path origin, String folder, Map<String, byte[]> classes)
      throws IOException {
    Predicate<String> wanted =
        name ->
            name.startsWith(folder)
                && name.indexOf('/', folder.length()) < 0
                && name.endsWith(".class");
    if (Files.isDirectory(origin)) {
      for (String name : requireNonNull(origin.resolve(folder).toFile().list())) {
        if (wanted.test(folder + name)) {
          classes.put(folder + name, Files.readAllBytes(origin.resolve(folder + name)));
        }
      }
      return;
    }
    try (var jar = new ZipFile(origin.toFile())) {
      for (ZipEntry entry : jar.stream().filter(file -> wanted.test(file.getName())).toList()) {
        classes.put(entry.getName(), jar.getInputStream(entry).readAllBytes());
      }
    }
  }
}
