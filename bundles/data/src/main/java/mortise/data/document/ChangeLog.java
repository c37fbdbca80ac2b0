package mortise.data.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedOutputStream;
import mortise.api.property.Bytes;
import mortise.data.file.Permissions;
import mortise.data.file.SafeFiles;
import mortise.data.json.Json;
import mortise.data.tree.BinaryChangeWriter;
import mortise.data.tree.ItemList;
import mortise.data.tree.Node;
import mortise.data.tree.TreeWalk;

/**
 * An autosave: a file to which each change of the document is appended as one step. The first step
 * is the change from an empty document. {@link ChangeLogReader} stops at a step that is incomplete.
 *
 * <p>A step is its length and checksum, the highest item id so far, the document's origin and
 * add-ons as JSON if they have changed, and the changes to the document and to its mirror.
 *
 * <p>One thread at a time may use a log. After a failure it can only be closed.
 */
public final class ChangeLog implements Closeable {
  static final String TYPE = "mortise.changes ";
  static final String FIRST_LINE = TYPE + "1\n";
  static final int STEP_HEAD_BYTES = Long.BYTES + Integer.BYTES;

  /** Bulk data follows, with its size. */
  static final int BULK_NEW = 0;

  /** The number of bulk data that an earlier step holds follows. */
  static final int BULK_REPEATED = 1;

  /** The {@link #keyOf key} of bulk data in the document's own file follows. */
  static final int BULK_BORROWED = 2;

  private static final int MIN_BORROWED_BYTES = 64 << 10;
  private static final long MIN_BORROWED_TOTAL = 16 << 20;
  private static final long SPARE_BYTES = 4 << 20;

  private final Path file;
  private final FileChannel channel;
  private final Map<Bytes, Integer> bulkNumbers = new WeakHashMap<>();
  private final Set<Bytes> borrowable;
  private DocumentContents written = DocumentContents.EMPTY;
  private String writtenHeader = "";
  private int bulkCount;
  private long firstStepEnd;
  private boolean borrows;

  /**
   * Creates an empty log in a new file.
   *
   * @param saved what the document's own file holds. If that has much bulk data, the log refers to
   *     it there, so that the first step is quick.
   */
  ChangeLog(Path file, Node saved) throws IOException {
    this.file = file;
    this.borrowable = borrowableIn(saved);
    this.channel =
        FileChannel.open(
            file,
            Set.of(StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE),
            Permissions.ofNewFile(file, SafeFiles.Access.OWNER_ONLY));
  }

  /** Appends the change from the last step to this state, and syncs the file. */
  public void append(DocumentFile state) throws IOException {
    String header =
        Json.write(
            Map.of(
                "origin",
                state.origin(),
                "fingerprint",
                state.fingerprint(),
                "addons",
                state.addons().stream().map(DataOwner::encode).toList()));
    if (state.contents().equals(written) && header.equals(writtenHeader)) {
      return;
    }
    OutputStream stream = Channels.newOutputStream(channel);
    if (firstStepEnd == 0) {
      stream.write(FIRST_LINE.getBytes(UTF_8));
    }
    // The head is filled in last, so a step that is cut short has none.
    long start = channel.position();
    stream.write(new byte[STEP_HEAD_BYTES]);
    var checked = new CheckedOutputStream(stream, new CRC32());
    var out = new DataOutputStream(new BufferedOutputStream(checked, 64 << 10));
    var changes = new BinaryChangeWriter(out, bytes -> writeBulk(bytes, out));
    out.writeLong(ItemList.newId());
    changes.writeText(header.equals(writtenHeader) ? "" : header);
    changes.writeGroup(written.document(), state.contents().document());
    changes.writeGroup(written.mirror(), state.contents().mirror());
    out.flush();
    long end = channel.position();
    channel.position(start);
    stream.write(
        ByteBuffer.allocate(STEP_HEAD_BYTES)
            .putLong(end - start - STEP_HEAD_BYTES)
            .putInt((int) checked.getChecksum().getValue())
            .array());
    channel.position(end).force(false);
    written = state.contents();
    writtenHeader = header;
    firstStepEnd = firstStepEnd == 0 ? end : firstStepEnd;
  }

  /** Whether the log refers to bulk data in the document's own file. */
  public boolean borrows() {
    return borrows;
  }

  /**
   * Whether the later steps have grown larger than the first, so that a new log may be much
   * smaller.
   */
  public boolean isOutgrown() throws IOException {
    return channel.position() > 2 * firstStepEnd + SPARE_BYTES;
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }

  /** The name under which the log was created. */
  Path file() {
    return file;
  }

  /** The size and checksum of bulk data. */
  static long keyOf(Bytes bytes) {
    var sum = new CRC32();
    sum.update(bytes.buffer());
    return (long) bytes.size() << 32 | sum.getValue();
  }

  private void writeBulk(Bytes bytes, DataOutputStream out) throws IOException {
    Integer number = bulkNumbers.get(bytes);
    if (number != null) {
      out.writeByte(BULK_REPEATED);
      out.writeInt(number);
      return;
    }
    bulkNumbers.put(bytes, bulkCount++);
    if (borrowable.contains(bytes)) {
      borrows = true;
      out.writeByte(BULK_BORROWED);
      out.writeLong(keyOf(bytes));
    } else {
      out.writeByte(BULK_NEW);
      out.writeInt(bytes.size());
      DocumentArchiveWriter.copy(bytes, out);
    }
  }

  private static Set<Bytes> borrowableIn(Node saved) {
    var large = new HashSet<Bytes>();
    TreeWalk.forEachValue(
        saved,
        value -> {
          if (value instanceof Bytes bytes && bytes.size() >= MIN_BORROWED_BYTES) {
            large.add(bytes);
          }
        });
    return large.stream().mapToLong(Bytes::size).sum() < MIN_BORROWED_TOTAL ? Set.of() : large;
  }
}
