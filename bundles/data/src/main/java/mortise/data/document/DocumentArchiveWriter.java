package mortise.data.document;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import mortise.api.property.Bytes;

/** Writes a document's zip archive as a stream. */
final class DocumentArchiveWriter {
  private static final int CHUNK_BYTES = 64 << 10;

  private final List<ZipEntry> entries = new ArrayList<>();
  private final DocumentJsonWriter json;
  private final DoubleConsumer progress;
  private long unpacked;
  private long packed;

  DocumentArchiveWriter(DocumentFile document, DoubleConsumer progress) {
    this.json = new DocumentJsonWriter(document);
    this.progress = progress;
  }

  void writeTo(OutputStream file) throws IOException {
    try (var zip = new Archive(file)) {
      begin(zip, DocumentArchiveReader.JSON_ENTRY);
      List<Bytes> bulk = json.writeTo(zip);
      for (int number = 0; number < bulk.size(); number++) {
        begin(zip, DocumentArchiveReader.BULK_FOLDER + number);
        copy(bulk.get(number), zip);
      }
    }
  }

  /** The fingerprint of the archive that was written. */
  String fingerprint() {
    return DocumentArchiveReader.fingerprintOf(entries.stream());
  }

  /** Writes bulk data in pieces, so that no whole copy of it is made. */
  static void copy(Bytes bytes, OutputStream out) throws IOException {
    byte[] chunk = new byte[Math.min(CHUNK_BYTES, bytes.size())];
    for (ByteBuffer rest = bytes.buffer(); rest.hasRemaining(); ) {
      int length = Math.min(chunk.length, rest.remaining());
      rest.get(chunk, 0, length);
      out.write(chunk, 0, length);
    }
  }

  private void begin(ZipOutputStream zip, String name) throws IOException {
    var entry = new ZipEntry(name);
    // A fixed time makes the same document always give the same bytes.
    entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
    entries.add(entry);
    zip.putNextEntry(entry);
  }

  /** Keeps the archive within the limits that the reader sets, and reports the progress. */
  private final class Archive extends ZipOutputStream {
    Archive(OutputStream file) {
      super(file);
      buf = new byte[CHUNK_BYTES];
    }

    @Override
    public synchronized void write(byte[] bytes, int offset, int length) throws IOException {
      unpacked += length;
      if (unpacked > DocumentArchiveReader.MAX_BYTES) {
        throw new IOException(DocumentArchiveReader.TOO_LARGE);
      }
      // Very uniform data is left uncompressed in part, or the reader would take it for a zip bomb.
      setLevel(
          DocumentArchiveReader.isBomb(2 * unpacked, packed)
              ? Deflater.NO_COMPRESSION
              : Deflater.BEST_SPEED);
      long before = def.getBytesWritten();
      super.write(bytes, offset, length);
      packed += def.getBytesWritten() - before;
      progress.accept((double) unpacked / (json.estimatedBytes() + 1));
    }
  }
}
