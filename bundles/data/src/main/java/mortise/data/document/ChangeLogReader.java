package mortise.data.document;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import mortise.api.property.Bytes;
import mortise.data.json.Json;
import mortise.data.tree.BinaryChangeReader;
import mortise.data.tree.ItemList;

/** Replays the complete steps of a {@link ChangeLog}. */
final class ChangeLogReader {
  /** These two stand for bulk data until the last step has shown which of it is still needed. */
  private record InLog(long position, int size) {}

  private record Borrowed(long key) {}

  private record Step(long start, long end, long highestId) {}

  private final FileChannel channel;
  private final List<Object> bulk = new ArrayList<>();
  private final Map<Object, Bytes> loaded = new HashMap<>();
  private DocumentContents contents = DocumentContents.EMPTY;
  private Map<String, Object> header = Map.of();

  private ChangeLogReader(FileChannel channel) {
    this.channel = channel;
  }

  static DocumentFile read(Path file, DoubleConsumer progress, Consumer<String> warnings)
      throws IOException {
    try (FileChannel channel = FileChannel.open(file)) {
      return new ChangeLogReader(channel).read(progress, warnings);
    } catch (EOFException | IndexOutOfBoundsException e) {
      throw new IOException("it is damaged", e);
    }
  }

  private DocumentFile read(DoubleConsumer progress, Consumer<String> warnings) throws IOException {
    List<Step> steps = completeSteps(progress);
    if (steps.isEmpty()) {
      throw new IOException("it is cut short or damaged");
    }
    long idOffset = ItemList.reserveIds(steps.get(steps.size() - 1).highestId());
    for (Step step : steps) {
      apply(step, idOffset);
      progress.accept(0.5 + 0.5 * step.end() / channel.size());
    }
    String origin = String.valueOf(header.get("origin"));
    loadBulk(origin, warnings);
    contents =
        contents.replaceValues(
            value ->
                value instanceof InLog || value instanceof Borrowed
                    ? loaded.getOrDefault(value, Bytes.EMPTY)
                    : value);
    return new DocumentFile(
        contents,
        origin,
        String.valueOf(header.get("fingerprint")),
        DataOwner.foundIn(contents, DataOwner.decode(header.get("addons"))));
  }

  private List<Step> completeSteps(DoubleConsumer progress) throws IOException {
    var in = new DataInputStream(new PositionedInput(0));
    if (!new String(in.readNBytes(ChangeLog.FIRST_LINE.length()), UTF_8)
        .equals(ChangeLog.FIRST_LINE)) {
      throw new IOException("it is an autosave from a newer Mortise");
    }
    var steps = new ArrayList<Step>();
    byte[] chunk = new byte[64 << 10];
    long start = (long) ChangeLog.FIRST_LINE.length() + ChangeLog.STEP_HEAD_BYTES;
    while (start <= channel.size()) {
      long length = in.readLong();
      int checksum = in.readInt();
      if (length < Long.BYTES || length > channel.size() - start) {
        break;
      }
      var checked = new CheckedInputStream(in, new CRC32());
      long highestId = new DataInputStream(checked).readLong();
      for (long left = length - Long.BYTES; left > 0; left -= chunk.length) {
        checked.readNBytes(chunk, 0, (int) Math.min(left, chunk.length));
        progress.accept(0.5 * (start + length - left) / channel.size());
      }
      if ((int) checked.getChecksum().getValue() != checksum) {
        break;
      }
      steps.add(new Step(start, start + length, highestId));
      start += length + ChangeLog.STEP_HEAD_BYTES;
    }
    return steps;
  }

  private void apply(Step step, long idOffset) throws IOException {
    var positioned = new PositionedInput(step.start() + Long.BYTES);
    var in = new DataInputStream(positioned);
    var changes = new BinaryChangeReader(in, idOffset, () -> readBulk(in, positioned));
    String json = changes.readText();
    header = json.isEmpty() ? header : Json.readObject(json);
    contents =
        new DocumentContents(
            changes.readGroup(contents.document(), false),
            changes.readGroup(contents.mirror(), true));
  }

  private Object readBulk(DataInputStream in, PositionedInput positioned) throws IOException {
    int kind = in.readByte();
    if (kind == ChangeLog.BULK_REPEATED) {
      return bulk.get(in.readInt());
    }
    if (kind == ChangeLog.BULK_BORROWED) {
      bulk.add(new Borrowed(in.readLong()));
    } else {
      int size = in.readInt();
      bulk.add(new InLog(positioned.position(), size));
      in.skipNBytes(size);
    }
    return bulk.get(bulk.size() - 1);
  }

  /**
   * Loads the bulk data that is still needed. What is borrowed is in the original file, or in its
   * backup.
   */
  private void loadBulk(String origin, Consumer<String> warnings) throws IOException {
    var inLog = new HashSet<InLog>();
    var missing = new HashSet<Borrowed>();
    contents.forEachValue(
        value -> {
          if (value instanceof InLog place) {
            inLog.add(place);
          } else if (value instanceof Borrowed borrowed) {
            missing.add(borrowed);
          }
        });
    for (InLog place : inLog) {
      byte[] content = new byte[place.size()];
      new DataInputStream(new PositionedInput(place.position())).readFully(content);
      loaded.put(place, Bytes.of(content));
    }
    for (String name : List.of(origin, origin + "1")) {
      if (!missing.isEmpty()) {
        borrowFrom(Path.of(name), missing);
      }
    }
    if (!missing.isEmpty()) {
      warnings.accept(
          "The autosave relies on "
              + origin
              + " for large data such as meshes, but that file has changed or gone. "
              + missing.size()
              + " of these values are empty now.");
    }
  }

  private void borrowFrom(Path file, Set<Borrowed> missing) {
    var seen = new HashSet<Bytes>();
    try {
      new DocumentArchiveReader(file, fraction -> {}, warning -> {})
          .readArchive()
          .contents()
          .forEachValue(
              value -> {
                if (value instanceof Bytes bytes && seen.add(bytes)) {
                  var key = new Borrowed(ChangeLog.keyOf(bytes));

                  if (missing.remove(key)) {
                    loaded.put(key, bytes);
                  }
                }
              });
    } catch (IOException e) {
      // The caller reports what is still missing.
    }
  }

  /** A buffered stream that starts at any position of the log, and knows where it is. */
  private final class PositionedInput extends BufferedInputStream {
    PositionedInput(long start) throws IOException {
      super(Channels.newInputStream(channel.position(start)));
    }

    long position() throws IOException {
      return channel.position() - (count - pos);
    }

    /** Reads in pieces, because the JDK copies each read through native memory of the same size. */
    @Override
    public synchronized int read(byte[] bytes, int offset, int length) throws IOException {
      return super.read(bytes, offset, Math.min(length, 1 << 20));
    }
  }
}
