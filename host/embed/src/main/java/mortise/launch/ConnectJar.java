package mortise.launch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.Enumeration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.connect.ConnectContent;

/**
 * The content of a bundle of the command line. Its JAR is opened only when an entry is asked for.
 */
final class ConnectJar implements ConnectContent {
  private final File file;
  private final Map<String, String> headers;
  private @Nullable JarFile jar;
  private @Nullable List<String> names;

  ConnectJar(File file, Map<String, String> headers) {
    this.file = file;
    this.headers = headers;
  }

  @Override
  public void open() throws IOException {
    if (!file.isFile()) {
      throw new NoSuchFileException(file.toString());
    }
  }

  @Override
  public synchronized void close() throws IOException {
    if (jar != null) {
      jar.close();
      jar = null;
    }
  }

  @Override
  public Optional<ClassLoader> getClassLoader() {
    return headers.containsKey(SharedBundles.ON_CLASS_PATH)
        ? Optional.of(ConnectJar.class.getClassLoader())
        : Optional.empty();
  }

  @Override
  public Optional<Map<String, String>> getHeaders() {
    return Optional.of(headers);
  }

  @Override
  public synchronized Iterable<String> getEntries() {
    if (names == null) {
      names = new ArrayList<>();
      for (Enumeration<JarEntry> all = jar().entries(); all.hasMoreElements(); ) {
        names.add(all.nextElement().getName());
      }
    }
    return names;
  }

  @Override
  public Optional<ConnectEntry> getEntry(String path) {
    ZipEntry entry = jar().getEntry(path);
    return entry == null ? Optional.empty() : Optional.of(new Entry(entry));
  }

  private synchronized JarFile jar() {
    try {
      if (jar == null) {
        jar = new JarFile(file, false);
      }
      return jar;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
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
      return jar().getInputStream(entry);
    }
  }
}
