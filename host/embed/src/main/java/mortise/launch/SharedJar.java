package mortise.launch;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ConnectContent;

/**
 * The content of a bundle that is on the class path. Its component descriptions are presented as
 * one XML file, because creating a parser for each file takes longer than the parsing.
 */
final class SharedJar implements ConnectContent {
  private static final String HEADER = "Service-Component";
  private static final String COMPONENTS = "OSGI-INF/components.xml";

  private final File file;
  private @Nullable JarFile jar;
  private @Nullable List<String> names;
  private final Map<String, String> headers = new HashMap<>();
  private String descriptions = "";

  SharedJar(File file) {
    this.file = file;
  }

  @Override
  public void open() throws IOException {
    jar = new JarFile(file, false);
    for (Map.Entry<Object, Object> header : jar.getManifest().getMainAttributes().entrySet()) {
      headers.put(header.getKey().toString(), header.getValue().toString());
    }
    descriptions = Objects.requireNonNullElse(headers.replace(HEADER, COMPONENTS), "");
  }

  @Override
  public void close() throws IOException {
    jar().close();
  }

  @Override
  public Optional<ClassLoader> getClassLoader() {
    return Optional.of(SharedJar.class.getClassLoader());
  }

  @Override
  public Optional<Map<String, String>> getHeaders() {
    return Optional.of(headers);
  }

  @Override
  public synchronized Iterable<String> getEntries() {
    if (names == null) {
      names = new ArrayList<>(descriptions.isEmpty() ? List.of() : List.of(COMPONENTS));
      for (Enumeration<JarEntry> all = jar().entries(); all.hasMoreElements(); ) {
        names.add(all.nextElement().getName());
      }
    }
    return names;
  }

  @Override
  public Optional<ConnectEntry> getEntry(String path) {
    ZipEntry entry =
        path.equals(COMPONENTS) && !descriptions.isEmpty()
            ? new ZipEntry(path)
            : jar().getEntry(path);
    return entry == null ? Optional.empty() : Optional.of(new Entry(entry));
  }

  private InputStream allDescriptions() throws IOException {
    var all = new StringBuilder("<components>");
    for (String path : descriptions.split(",", -1)) {
      try (InputStream in = jar().getInputStream(jar().getEntry(path))) {
        String text = new String(in.readAllBytes(), UTF_8);
        all.append(text.substring(text.indexOf("?>") + 2));
      }
    }
    return new ByteArrayInputStream(all.append("</components>").toString().getBytes(UTF_8));
  }

  private JarFile jar() {
    return requireNonNull(jar, "The bundle is not open.");
  }

  private final class Entry implements ConnectEntry {
    private final ZipEntry entry;

    Entry(ZipEntry entry) {
      this.entry = entry;
    }

    @Override
    public String getName() {
      return entry.getName();
    }

    @Override
    public long getContentLength() {
      return entry.getSize();
    }

    @Override
    public long getLastModified() {
      return file.lastModified();
    }

    @Override
    public InputStream getInputStream() throws IOException {
      return entry.getName().equals(COMPONENTS) ? allDescriptions() : jar().getInputStream(entry);
    }
  }
}
