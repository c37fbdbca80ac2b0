package mortise.addons.profile;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.zip.CRC32;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * What earlier starts have worked out, in the profile's cache. A key names all that its value
 * depends on. A file that is damaged, or was written for another host, counts as empty. Any thread
 * may use it.
 */
public final class StartupCache {
  private static final Logger LOG = LoggerFactory.getLogger(StartupCache.class);
  private static final char BETWEEN_ENTRIES = '\1';
  private static final char BETWEEN_WORDS = '\2';

  private final Path file;
  private final String host;
  private final Map<String, String> read = new HashMap<>();
  private final Map<String, String> used = new HashMap<>();
  private boolean changed;

  /**
   * Reads the memo of a host, which is given as a text that differs whenever what it offers does.
   */
  public StartupCache(Path profile, String host) {
    this.file = profile.resolve("cache").resolve("memo");
    this.host = host;
    if (file.toFile().isFile()) {
      try (var in = new FileInputStream(file.toFile())) {
        List<String> parts = split(new String(in.readAllBytes(), UTF_8), BETWEEN_ENTRIES);
        if (parts.get(0).equals(sealOf(parts.subList(1, parts.size())))) {
          for (int at = 1; at + 1 < parts.size(); at += 2) {
            read.put(parts.get(at), parts.get(at + 1));
          }
        }
      } catch (IOException e) {
        LOG.debug("Starting without {}", file, e);
      }
    }
  }

  /**
   * A text that differs whenever a file has been written; empty if it is absent, or so new that a
   * further write might not show.
   */
  public static Optional<String> stampOf(Path file) {
    try {
      BasicFileAttributes facts = Files.readAttributes(file, BasicFileAttributes.class);
      return System.currentTimeMillis() - facts.lastModifiedTime().toMillis() < 2000
          ? Optional.empty()
          : Optional.of(
              facts.lastModifiedTime().to(TimeUnit.NANOSECONDS)
                  + " "
                  + facts.size()
                  + " "
                  + Objects.hashCode(facts.fileKey()));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  /** A text that tells some content from a changed or damaged copy. */
  public static String stampOf(byte[] content) {
    var sum = new CRC32();
    sum.update(content);
    return content.length + " " + sum.getValue();
  }

  /** The words that were kept under a name, if that was with the same stamp. */
  public synchronized Optional<List<String>> get(String name, String stamp) {
    String entry = used.containsKey(name) ? used.get(name) : read.get(name);
    if (entry == null || !entry.startsWith(stamp + BETWEEN_WORDS)) {
      return Optional.empty();
    }
    used.put(name, entry);
    return Optional.of(split(entry.substring(stamp.length() + 1), BETWEEN_WORDS));
  }

  /** Keeps words, unless one holds a character that the file uses itself. */
  public synchronized void put(String name, String stamp, List<String> words) {
    if (isPlain(name) && isPlain(stamp) && words.stream().allMatch(StartupCache::isPlain)) {
      String entry = stamp + BETWEEN_WORDS + String.join(String.valueOf(BETWEEN_WORDS), words);
      changed |= !entry.equals(used.put(name, entry));
    }
  }

  /** Writes what is new. Entries that were not used go once they outnumber the others. */
  public synchronized void save() {
    if (changed) {
      var kept =
          new HashMap<>(read.size() > 2 * used.size() + 1000 ? Map.<String, String>of() : read);
      kept.putAll(used);
      var parts = new ArrayList<String>();
      kept.forEach((name, entry) -> parts.addAll(List.of(name, entry)));
      parts.add(0, sealOf(parts));
      try {
        // The seal shows a torn write, so this needs neither a rename nor a sync.
        Files.write(file, String.join(String.valueOf(BETWEEN_ENTRIES), parts).getBytes(UTF_8));
      } catch (IOException e) {
        LOG.debug("The next start goes without {}", file, e);
      }
    }
  }

  private String sealOf(List<String> parts) {
    var sum = new CRC32();
    sum.update(host.getBytes(UTF_8));
    for (String part : parts) {
      sum.update(part.getBytes(UTF_8));
    }
    return "1 " + parts.size() + " " + sum.getValue();
  }

  private static boolean isPlain(String word) {
    return word.indexOf(BETWEEN_ENTRIES) < 0 && word.indexOf(BETWEEN_WORDS) < 0;
  }

  private static List<String> split(String text, char between) {
    return List.of(text.split(String.valueOf(between), -1));
  }
}
