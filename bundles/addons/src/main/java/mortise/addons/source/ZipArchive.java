package mortise.addons.source;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import mortise.api.context.MortiseException;
import mortise.base.Messages;

/** Reads a zip archive into memory. No entry's name is ever used as a path on the disk. */
public final class ZipArchive {
  private static final Pattern OUTSIDE = Pattern.compile("(?s)/.*|[A-Za-z]:.*|(.*/)?\\.\\.(/.*)?");

  private ZipArchive() {}

  public static boolean isZip(byte[] bytes) {
    return bytes.length > 1 && bytes[0] == 'P' && bytes[1] == 'K';
  }

  /**
   * The archive's files by path.
   *
   * @throws MortiseException with the cause, if the archive is damaged, too large or unsafe
   */
  public static SortedMap<String, byte[]> read(Path file) throws IOException {
    try (ZipFile zip = open(file)) {
      SourceSnapshot.requireWithinLimits(zip.size(), 0);
      List<? extends ZipEntry> entries = zip.stream().toList();
      long total = 0;
      for (ZipEntry entry : entries) {
        total += Math.max(0, Math.min(entry.getSize(), Integer.MAX_VALUE));
        requireInside(entry.getName());
      }
      SourceSnapshot.requireWithinLimits(entries.size(), total);
      var files = new TreeMap<String, byte[]>();
      for (ZipEntry entry : entries) {
        String name = entry.getName().replace('\\', '/').replaceAll("(?<=^|/)\\.?/", "");
        if (!name.isEmpty() && !name.endsWith("/")) {
          files.put(name, contentOf(zip, entry));
        }
      }
      return files;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new MortiseException(
          "it is a damaged, unfinished or encrypted archive (" + e.getMessage() + ").", e);
    }
  }

  /** Reads an entry, and verifies its declared size and checksum. */
  private static byte[] contentOf(ZipFile zip, ZipEntry entry) throws IOException {

    try (var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32())) {
      byte[] bytes = in.readNBytes((int) entry.getSize());
      if (in.getChecksum().getValue() != entry.getCrc() || in.read() >= 0) {
        throw new ZipException("the checksum of " + Messages.quote(entry.getName()) + " is wrong");
      }
      return bytes;
    }
  }

  static void requireInside(String name) {
    if (OUTSIDE.matcher(name.replace('\\', '/')).matches()) {
      throw new MortiseException(
          "its entry " + Messages.quote(name) + " leads outside its folder.");
    }
  }

  private static ZipFile open(Path file) throws IOException {
    try {
      return new ZipFile(file.toFile(), UTF_8);
    } catch (ZipException notUtf8) {
      // This is the zip format's original encoding, in which any bytes make a valid name.
      return new ZipFile(file.toFile(), Charset.forName("IBM437"));
    }
  }
}
