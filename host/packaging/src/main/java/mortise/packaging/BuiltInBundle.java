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
   * Puts the components' descriptions back into the JAR's contents. They are joined in one file,
   * because creating a parser for each file takes longer than the parsing.
   */
  void joinDescriptions() throws IOException {
    var all = new StringBuilder("<components>\n");
    for (ComponentDescription component : components) {
      all.append(component.toXml()).append('\n');
    }
    descriptionFiles.forEach(jar.entries()::remove);
    jar.entries().put(COMPONENTS, all.append("</components>\n").toString().getBytes(UTF_8));
    manifest.getMainAttributes().putValue(COMPONENTS_HEADER, COMPONENTS);
    var written = new ByteArrayOutputStream();
    manifest.write(written);
    jar.entries().put(JarFile.MANIFEST_NAME, written.toByteArray());
  }
}
