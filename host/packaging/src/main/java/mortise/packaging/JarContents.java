package mortise.packaging;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;

/** The entries of a JAR, in memory while they are changed. */
final class JarContents {
  private final Path file;
  private final Map<String, byte[]> entries = new LinkedHashMap<>();

  /** bnd gives all entries one fixed time, so that a build can be reproduced. */
  private final long time;

  JarContents(Path file) throws IOException {
    this.file = file;
    try (var zip = new ZipFile(file.toFile())) {
      time = zip.getEntry(JarFile.MANIFEST_NAME).getTime();
      for (ZipEntry entry : Collections.list(zip.entries())) {
        try (InputStream in = zip.getInputStream(entry)) {
          entries.put(entry.getName(), in.readAllBytes());
        }
      }
    }
  }

  Path file() {
    return file;
  }

  String fileName() {
    return file.getFileName().toString();
  }

  /** The content of each entry by its name, in the JAR's order. The caller may change the map. */
  Map<String, byte[]> entries() {
    return entries;
  }

  void save() throws IOException {
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
      for (Map.Entry<String, byte[]> content : entries.entrySet()) {
        var entry = new ZipEntry(content.getKey());
        entry.setTime(time);
        out.putNextEntry(entry);
        out.write(content.getValue());
      }
    }
  }
}
