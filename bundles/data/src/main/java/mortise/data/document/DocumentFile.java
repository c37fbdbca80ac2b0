package mortise.data.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import mortise.api.context.MortiseException;
import mortise.base.TextLines;
import mortise.data.file.JsonFile;
import mortise.data.file.SafeFiles;
import mortise.data.json.Json;

/**
 * A {@code .mortise} file, which is a zip archive that holds {@code document.json}. The archive's
 * checksum reveals damage. The unpacked JSON file can be opened too.
 *
 * @param origin in an autosave, the path of the original document; otherwise empty
 * @param addons the add-ons that may have data in the document. Only those that do are written.
 */
public record DocumentFile(DocumentContents contents, String origin, List<DataOwner> addons) {
  private static final int FORMAT = 1;
  private static final int MAX_BYTES = 256 << 20;
  private static final String TOO_LARGE = "it is larger than the limit of 256 MiB";
  private static final String ENTRY = "document.json";
  private static final String FILE_TYPE = "mortise.document";
  private static final String NOT_A_DOCUMENT = "it is no Mortise document";

  /**
   * Reads a file. The message of an error is a clause, such as "it is empty", for the caller to put
   * in a sentence.
   */
  public static DocumentFile read(Path file) throws IOException {
    if (!Files.isRegularFile(file)) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it is no ordinary file");
    }
    if (Files.size(file) > MAX_BYTES) {
      throw new IOException(TOO_LARGE);
    }
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(256), StandardCharsets.ISO_8859_1);
    }
    if (start.isEmpty()) {
      throw new IOException("it is empty");
    }
    if (start.startsWith("PK")) {
      return parse(unpack(file));
    }
    // JSON starts with a brace or a comment, perhaps after a byte-order mark or UTF-16's zero
    // bytes.
    if (!start.matches("(?s)[\\s\\x00\\xEF\\xBB\\xBF\\xFE\\xFF]*+[{/].*")) {
      throw new IOException(NOT_A_DOCUMENT);
    }
    return parse(Files.readAllBytes(file));
  }

  /**
   * Replaces a file atomically. With {@code backup}, the old content is kept in a file whose name
   * has a 1 appended.
   */
  public void write(Path file, boolean backup) throws IOException {
    if (Files.exists(file) && !(Files.isRegularFile(file) && Files.isWritable(file))) {
      throw new IOException(Files.isDirectory(file) ? "it is a folder" : "it cannot be written to");
    }
    var plain = new LinkedHashMap<String, Object>();
    plain.put("type", FILE_TYPE);
    plain.put("format", FORMAT);
    if (!origin.isEmpty()) {
      plain.put("origin", origin);
    }
    var bytes = new BytesTable();
    Map<String, Object> data = contents.encode(bytes);
    List<DataOwner> owners = DataOwner.foundIn(data, addons);
    if (!owners.isEmpty()) {
      plain.put("addons", owners.stream().map(DataOwner::encode).toList());
    }
    plain.put("data", data);
    Optional.of(bytes.encode())
        .filter(texts -> !texts.isEmpty())
        .ifPresent(texts -> plain.put("bytes", texts));
    byte[] json = Json.indented(plain).getBytes(UTF_8);
    if (json.length > MAX_BYTES) {
      throw new IOException(TOO_LARGE);
    }
    var packed = new ByteArrayOutputStream();
    try (var zip = new ZipOutputStream(packed)) {
      var entry = new ZipEntry(ENTRY);
      // A fixed time makes the same document always give the same bytes.
      entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
      zip.putNextEntry(entry);
      zip.write(json);
    }
    if (backup && Files.exists(file)) {
      if (Files.size(file) > MAX_BYTES) {
        throw new IOException("it would replace a file that is too large to be a document");
      }
      SafeFiles.copy(file, file.resolveSibling(file.getFileName() + "1"));
    }
    SafeFiles.replace(file, packed.toByteArray());
  }

  private static byte[] unpack(Path file) throws IOException {
    try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      ZipEntry entry = zip.getEntry(ENTRY);
      if (entry == null || entry.getSize() > MAX_BYTES) {
        throw new IOException(
            entry == null ? NOT_A_DOCUMENT + ", but some other zip archive" : TOO_LARGE);
      }
      var in = new CheckedInputStream(zip.getInputStream(entry), new CRC32());
      byte[] json = in.readNBytes((int) entry.getSize());
      if (in.getChecksum().getValue() != entry.getCrc() || in.read() >= 0) {
        throw new ZipException("its checksum is wrong");
      }
      return json;
    } catch (ZipException | EOFException | IllegalArgumentException e) {
      throw new IOException(
          "it is cut short or damaged"
              + (e.getMessage() == null ? "" : " (" + e.getMessage() + ")"),
          e);
    }
  }

  private static DocumentFile parse(byte[] json) throws IOException {
    Map<String, Object> plain;
    try {
      plain = Json.readObject(TextLines.decode(json));
    } catch (IOException e) {
      throw new IOException("it is damaged (" + e.getMessage() + ")", e);
    }
    if (!FILE_TYPE.equals(plain.get("type"))) {
      throw new IOException(NOT_A_DOCUMENT);
    }
    Object format = plain.get("format");
    if (JsonFile.numberOf(format) > FORMAT) {
      throw new IOException(
          "it has format " + format + " from a newer Mortise, and this one reads format " + FORMAT);
    }
    if (JsonFile.numberOf(format) != FORMAT || !(plain.get("data") instanceof Map<?, ?> data)) {
      throw new IOException("it is damaged (it lacks \"format\" or \"data\")");
    }
    try {
      return new DocumentFile(
          DocumentContents.decode(data, BytesTable.decode(plain.get("bytes"))),
          plain.getOrDefault("origin", "").toString(),
          DataOwner.decode(plain.get("addons")));
    } catch (MortiseException e) {
      throw new IOException("it is damaged (" + e.getMessage() + ")", e);
    }
  }
}
