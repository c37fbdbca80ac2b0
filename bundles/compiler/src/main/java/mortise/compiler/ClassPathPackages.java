package mortise.compiler;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.JarURLConnection;
import java.net.URI;
import java.net.URL;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import mortise.base.LaunchProperties;
import org.osgi.framework.namespace.PackageNamespace;
import org.osgi.framework.wiring.BundleCapability;
import org.osgi.framework.wiring.BundleWiring;

/** The packages that add-ons get from the program's class path: the API, and the program's own. */
final class ClassPathPackages {
  private ClassPathPackages() {}

  /** Writes a JAR of the packages that the system bundle exports with the name of a member. */
  static void write(BundleWiring system, OutputStream out) throws IOException {
    var exports = new StringJoiner(",");
    var classes = new TreeMap<String, byte[]>();
    for (BundleCapability export : system.getCapabilities(PackageNamespace.PACKAGE_NAMESPACE)) {
      Map<String, Object> attributes = export.getAttributes();
      String name = String.valueOf(attributes.get(PackageNamespace.PACKAGE_NAMESPACE));
      URL origin =
          attributes.get(LaunchProperties.PACKAGE_MEMBER) instanceof String member
              ? system.getClassLoader().getResource(member.replace('.', '/') + ".class")
              : null;
      if (origin != null) {
        exports.add(name + ";version=" + attributes.get("version"));
        read(URI.create(origin.toString()), name.replace('.', '/') + "/", classes);
      }
    }
    try (var jar = ClassPath.jarExporting(exports.toString(), out)) {
      for (Map.Entry<String, byte[]> entry : classes.entrySet()) {
        jar.putNextEntry(new JarEntry(entry.getKey()));
        jar.write(entry.getValue());
      }
    }
  }

  /** Reads the class files that lie beside one, in a folder, in a JAR or in a JAR within a JAR. */
  private static void read(URI member, String folder, Map<String, byte[]> classes)
      throws IOException {
    if (!"jar".equals(member.getScheme())) {
      try (DirectoryStream<Path> files =
          Files.newDirectoryStream(requireNonNull(Path.of(member).getParent()), "*.class")) {
        for (Path file : files) {
          classes.put(folder + file.getFileName(), Files.readAllBytes(file));
        }
      }
      return;
    }
    // The JAR stays open, because the connection may share it with the class loader.
    JarFile jar = ((JarURLConnection) member.toURL().openConnection()).getJarFile();
    for (JarEntry entry : Collections.list(jar.entries())) {
      String name = entry.getName();
      if (name.startsWith(folder)
          && name.indexOf('/', folder.length()) < 0
          && name.endsWith(".class")) {
        try (InputStream in = jar.getInputStream(entry)) {
          classes.put(name, in.readAllBytes());
        }
      }
    }
  }
}
