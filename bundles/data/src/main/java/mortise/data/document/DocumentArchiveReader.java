package mortise.data.document;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.CharConversionException;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.base.Messages;
import mortise.base.TextLines;
import mortise.data.json.Json;

/** Reads a document's zip archive as a stream, or the JSON that was unpacked from one. */
final class DocumentArchiveReader {
  static final String JSON_ENTRY = "document.json";
  static final String BULK_FOLDER = "bytes/";
  static final long MAX_BYTES = 64L << 30;
  static final String TOO_LARGE = "it is larger than the limit of 64 GiB";

  /** The most that format 1 could hold. Text up to this size may be in any usual encoding. */
  private static final int MAX_TEXT_BYTES = 256 << 20;

  private static final int MAX_RATIO = 100;

  private final DoubleConsumer progress;
  private final Consumer<String> warnings;
  private final Path file;
  private long total;
  private long done;

  DocumentArchiveReader(Path file, DoubleConsumer progress, Consumer<String> warnings) {
    this.file = file;
    this.progress = progress;
    this.warnings = warnings;
  }

  static boolean isBomb(long unpacked, long packed) {
    return unpacked > MAX_TEXT_BYTES && unpacked / MAX_RATIO > packed;
  }

  /**
   * See {@link DocumentFile#fingerprint}. An archive's directory has the checksums, so this is
   * quick.
   */
  static String fingerprintOf(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      return "";
    }
    try (ZipFile zip = open(file)) {
      return fingerprintOf(zip.stream());
    } catch (ZipException | EOFException | IllegalArgumentException noArchive) {
      try (var in = new CheckedInputStream(Files.newInputStream(file), new CRC32())) {
        return in.transferTo(OutputStream.nullOutputStream())
            + " bytes "
            + in.getChecksum().getValue();
      }
    }
  }

  static String fingerprintOf(Stream<? extends ZipEntry> entries) {
    return Long.toHexString(
        entries
            .mapToLong(entry -> entry.getSize() << 32 ^ entry.getCrc())
            .reduce(1, (sum, next) -> sum * 0x9E3779B97F4A7C15L + next));
  }

  DocumentFile readArchive() throws IOException {
    try (ZipFile zip = open(file)) {
      ZipEntry json = zip.getEntry(JSON_ENTRY);
      if (json == null) {
        throw new IOException(DocumentFile.NOT_A_DOCUMENT + ", but some other zip archive");
      }
      requireRoom(zip);
      String fingerprint = fingerprintOf(zip.stream());
      DocumentJsonReader.BulkSource bulk =
          number -> {
            ZipEntry entry = zip.getEntry(BULK_FOLDER + number);
            return entry == null ? Optional.empty() : Optional.of(Bytes.of(readAll(zip, entry)));
          };
      try (JsonParser parser = Json.parserOf(new EntryInput(zip, json))) {
        return new DocumentJsonReader(parser, bulk).read(fingerprint);
      } catch (JsonProcessingException | CharConversionException | MortiseException e) {
        if (json.getSize() > MAX_TEXT_BYTES) {
          throw damaged(e);
        }
        // The text may have been edited in another encoding. If it is damaged, its checksum says
        // so.
        return parse(readAll(zip, json), bulk, fingerprint);
      }
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException(
          "it is cut short or damaged"
              + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"),
          e);
    }
  }

  DocumentFile readUnpacked() throws IOException {
    if (Files.size(file) > MAX_TEXT_BYTES) {
      throw new IOException("it is unpacked, and larger than the limit of 256 MiB for that");
    }
    String fingerprint = fingerprintOf(file);
    return parse(
        Files.readAllBytes(file),
        number -> {
          Path entry = file.resolveSibling(BULK_FOLDER + number);
          return Files.isRegularFile(entry)
              ? Optional.of(Bytes.of(Files.readAllBytes(entry)))
              : Optional.empty();
        },
        fingerprint);
  }

  private static ZipFile open(Path file) throws IOException {
    return new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
  }

  /** Judges the archive by the sizes that it states, before anything is unpacked. */
  private void requireRoom(ZipFile zip) throws IOException {
    long bulk = 0;
    for (ZipEntry entry : Collections.list(zip.entries())) {
      total += Math.min(entry.getSize(), MAX_BYTES + 1);
      bulk += entry.getName().startsWith(BULK_FOLDER) ? entry.getSize() : 0;
    }
    if (total > MAX_BYTES) {
      throw new IOException(TOO_LARGE);
    }
    if (isBomb(total, Files.size(file))) {
      throw new IOException(
          "it would unpack to "
              + (total >> 20)
              + " MiB, which is over the limit of "
              + MAX_RATIO
              + " times its size");
    }
    if (bulk > Runtime.getRuntime().maxMemory()) {
      throw new IOException(Messages.heapTooSmall());
    }
  }

  private DocumentFile parse(byte[] json, DocumentJsonReader.BulkSource bulk, String fingerprint)
      throws IOException {
    String text;
    try {
      text = TextLines.decode(json, file.toString(), warnings);
    } catch (IOException e) {
      throw damaged(e);
    }
    try (JsonParser parser = Json.parserOf(text)) {
      return new DocumentJsonReader(parser, bulk).read(fingerprint);
    } catch (JsonProcessingException | MortiseException e) {
      throw damaged(e);
    }
  }

  private static IOException damaged(Exception cause) {
    return new IOException(
        "it is damaged ("
            + (cause instanceof JsonProcessingException json
                ? Json.describe(json)
                : cause.getMessage())
            + ")",
        cause);
  }

  private byte[] readAll(ZipFile zip, ZipEntry entry) throws IOException {
    if (entry.getSize() >= Integer.MAX_VALUE) {
      throw new ZipException(entry.getName() + " is larger than any value can be");
    }
    byte[] content = new byte[(int) entry.getSize()];
    try (var in = new EntryInput(zip, entry)) {
      if (in.readNBytes(content, 0, content.length) < content.length || in.read() >= 0) {
        throw new ZipException("its checksum is wrong");
      }
    }
    return content;
  }

  /** An entry's content. It fails unless it has the size and checksum that the archive states. */
  private final class EntryInput extends CheckedInputStream {
    private final ZipEntry entry;
    private long count;

    EntryInput(ZipFile zip, ZipEntry entry) throws IOException {
      super(zip.getInputStream(entry), new CRC32());
      this.entry = entry;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] bytes, int offset, int length) throws IOException {
      int read = super.read(bytes, offset, length);
      count += Math.max(0, read);
      done += Math.max(0, read);
      if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
        throw new ZipException("its checksum is wrong");
      }
      progress.accept((double) done / (total + 1));
      return read;
    }
  }
}
