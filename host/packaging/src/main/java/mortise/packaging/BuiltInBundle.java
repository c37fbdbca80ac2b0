package mortise.packaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The headers and components of a built-in bundle. */
final class BuiltInBundle {
  private static final String COMPONENTS_HEADER = "Service-Component";
  private static final String COMPONENTS = "OSGI-INF/components.xml";

  private final JarContents jar;
  private final Manifest manifest;
  private final List<String> descriptionFiles;
  private final List<ComponentDescription> components = new ArrayList<>();

  BuiltInBundle(JarContents jar) throws IOException {
    this.jar = jar;
    manifest = new Manifest(new ByteArrayInputStream(jar.entries().get(JarFile.MANIFEST_NAME)));
    String header = manifest.getMainAttributes().getValue(COMPONENTS_HEADER);
    descriptionFiles = header == null ? List.of() : List.of(header.split(",", -1));
    for (String name : descriptionFiles) {
      components.add(ComponentDescription.parse(requireNonNull(jar.entries().get(name), name)));
    }
  }

  String fileName() {
    return jar.fileName();
  }

  List<ComponentDescription> components() {
    return components;
  }

  /** Returns a copy of the manifest's main headers, by name. */
  Map<String, String> headers() {
    var headers = new TreeMap<String, String>();
    manifest
        .getMainAttributes()
        .forEach((name, value) -> headers.put(name.toString(), value.toString()));
    return headers;
  }

  /**
   * Puts the components' descriptions back into the JAR's contents. Those that a start reads are
   * joined in one file, and each of the others gets a file that is {@linkplain
   * ComponentRuntimePatches read on demand}. The first is always read, because the component
   * runtime finds a bundle through its components.
   */
  void storeDescriptions() throws IOException {
    descriptionFiles.forEach(jar.entries()::remove);
    var joined = new StringBuilder("<components>\n");
    for (ComponentDescription component : components) {
      if (component.isEnabled() || component.equals(components.get(0))) {
        joined.append(component.toXml()).append('\n');
      } else {
        jar.entries()
            .put(
                ComponentRuntimePatches.WAITING + component.name() + ".xml",
                component.toXml().getBytes(UTF_8));
      }
    }
    jar.entries().put(COMPONENTS, joined.append("</components>\n").toString().getBytes(UTF_8));
    manifest.getMainAttributes().putValue(COMPONENTS_HEADER, COMPONENTS);
    var written = new ByteArrayOutputStream();
    manifest.write(written);
    jar.entries().put(JarFile.MANIFEST_NAME, written.toByteArray());
  }
}
