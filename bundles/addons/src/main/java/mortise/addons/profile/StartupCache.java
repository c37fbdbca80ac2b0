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
 * Keeps what earlier starts have worked out, in the profile's {@code cache/memo}. Each entry has a
 * stamp that covers everything its value depends on. A file that is damaged, or was written by a
 * different host, counts as empty. Any thread may use this class.
 */
public final class StartupCache {
  private static final Logger LOG = LoggerFactory.getLogger(StartupCache.class);
  private static final char BETWEEN_ENTRIES = '\1';
  private static final char BETWEEN_FIELDS = '\2';

  private final Path file;
  private final String hostFingerprint;
  private final Map<String, String> read = new HashMap<>();
  private final Map<String, String> used = new HashMap<>();
  private boolean changed;

  /**
   * Reads the cache.
   *
   * @param hostFingerprint a text that changes whenever what the host offers to add-ons does
   */
  public StartupCache(Path profile, String hostFingerprint) {
    this.file = profile.resolve("cache").resolve("memo");
    this.hostFingerprint = hostFingerprint;
    if (file.toFile().isFile()) {
      try (var in = new FileInputStream(file.toFile())) {
        List<String> parts = split(new String(in.readAllBytes(), UTF_8), BETWEEN_ENTRIES);
        if (parts.get(0).equals(checksumOf(parts.subList(1, parts.size())))) {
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
   * A stamp that changes whenever a file is written. It is empty if the file is absent, or so new
   * that another write might leave the modification time unchanged.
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

  /** A stamp that distinguishes some content from a changed or damaged copy. */
  public static String stampOf(byte[] content) {
    var sum = new CRC32();
    sum.update(content);
    return content.length + " " + sum.getValue();
  }

  /**
   * The fields that were stored under a name, provided that they were stored with the same stamp.
   */
  public synchronized Optional<List<String>> get(String name, String stamp) {
    String entry = used.containsKey(name) ? used.get(name) : read.get(name);
    if (entry == null || !entry.startsWith(stamp + BETWEEN_FIELDS)) {
      return Optional.empty();
    }
    used.put(name, entry);
    return Optional.of(split(entry.substring(stamp.length() + 1), BETWEEN_FIELDS));
  }

  /**
   * Stores fields under a name. Nothing is stored if any text contains one of the file's
   * separators.
   */
  public synchronized void put(String name, String stamp, List<String> fields) {
    if (isPlain(name) && isPlain(stamp) && fields.stream().allMatch(StartupCache::isPlain)) {
      String entry = stamp + BETWEEN_FIELDS + String.join(String.valueOf(BETWEEN_FIELDS), fields);
      changed |= !entry.equals(used.put(name, entry));
    }
  }

  /** Drops what was stored under a name. */
  public synchronized void remove(String name) {
    changed |= read.remove(name) != null;
    changed |= used.remove(name) != null;
  }

  /**
   * Writes the file if anything has changed. Entries that this run did not use are dropped once
   * they far outnumber the used ones.
   */
  public synchronized void save() {
    if (changed) {
      var kept =
          new HashMap<>(read.size() > 2 * used.size() + 1000 ? Map.<String, String>of() : read);
      kept.putAll(used);
      var parts = new ArrayList<String>();
      kept.forEach((name, entry) -> parts.addAll(List.of(name, entry)));
      parts.add(0, checksumOf(parts));
      try {
        // The checksum reveals an incomplete write, so this needs neither a rename nor a sync.
        Files.write(file, String.join(String.valueOf(BETWEEN_ENTRIES), parts).getBytes(UTF_8));
      } catch (IOException e) {
        LOG.debug("The next start goes without {}", file, e);
      }
    }
  }

  private String checksumOf(List<String> parts) {
    var sum = new CRC32();
    sum.update(hostFingerprint.getBytes(UTF_8));
    for (String part : parts) {
      sum.update(part.getBytes(UTF_8));
    }
    return "2 " + parts.size() + " " + sum.getValue();
  }

  private static boolean isPlain(String field) {
    return field.indexOf(BETWEEN_ENTRIES) < 0 && field.indexOf(BETWEEN_FIELDS) < 0;
  }

  private static List<String> split(String text, char between) {
    return List.of(text.split(String.valueOf(between), -1));
  }
}
