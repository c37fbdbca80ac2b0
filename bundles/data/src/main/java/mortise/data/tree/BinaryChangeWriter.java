package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.io.DataOutput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.SortedSet;
import java.util.stream.Stream;
import mortise.api.property.Bytes;
import mortise.data.json.Json;

/**
 * Writes the difference between two trees to a stream, for {@link BinaryChangeReader}. Unlike a
 * {@link Patch}, it names items by id. A reference therefore survives a series of changes in which
 * its item is removed and comes back.
 */
public final class BinaryChangeWriter {
  /** Writes bulk data, or something that stands for it. */
  public interface BulkWriter {
    void write(Bytes bytes) throws IOException;
  }

  private final DataOutput out;
  private final BulkWriter bulk;

  public BinaryChangeWriter(DataOutput out, BulkWriter bulk) {
    this.out = out;
    this.bulk = bulk;
  }

  public void writeGroup(Node before, Node after) throws IOException {
    for (String key : before.keys()) {
      if (after.get(key) == null) {
        writeMember(BinaryTag.UNSET, key);
      }
    }
    for (String key : after.keys()) {
      Object value = requireNonNull(after.get(key));
      if (value.equals(before.get(key))) {
        continue;
      }
      writeMember(tagOf(value), key);
      if (value instanceof Node group) {
        writeGroup(before.child(key), group);
      } else if (value instanceof ItemList items) {
        writeItems(before.items(key), items);
      } else {
        writeValue(value);
      }
    }
    out.writeByte(BinaryTag.END.code());
  }

  public void writeText(String text) throws IOException {
    // The form that writeUTF uses keeps any character, but is limited to 65,535 bytes.
    out.writeInt(text.length());
    for (int at = 0; at < text.length(); at += 20_000) {
      out.writeUTF(text.substring(at, Math.min(text.length(), at + 20_000)));
    }
  }

  private void writeMember(BinaryTag tag, String key) throws IOException {
    out.writeByte(tag.code());
    writeText(key);
  }

  /** Writes each item that was removed, changed or added, and then any change of the order. */
  private void writeItems(ItemList before, ItemList after) throws IOException {
    SortedSet<Long> differing = after.idsThatDiffer(before);
    var added = new ArrayList<Long>();
    out.writeInt(differing.size());
    for (long id : differing) {
      Node old = before.get(id);
      Node item = after.get(id);
      out.writeLong(id);
      out.writeBoolean(item != null);
      if (item != null) {
        writeGroup(old == null ? Node.EMPTY : old, item);
      }
      if (old == null) {
        added.add(id);
      }
    }
    writeOrder(before, added, after);
  }

  /**
   * Writes the runs of positions that turn the reader's order, with new items last, into the real
   * one.
   */
  @SuppressWarnings("ReferenceEquality")
  private void writeOrder(ItemList before, List<Long> added, ItemList after) throws IOException {
    List<Long> implied =
        before.ids() == after.ids()
            ? after.ids()
            : Stream.concat(
                    before.ids().stream().filter(id -> after.get(id) != null), added.stream())
                .toList();
    if (implied != after.ids() && !implied.equals(after.ids())) {
      var positions = new HashMap<Long, Integer>();
      implied.forEach(id -> positions.put(id, positions.size()));
      int[] order =
          after.ids().stream().mapToInt(id -> requireNonNull(positions.get(id))).toArray();
      int start = 0;
      for (int at = 1; at <= order.length; at++) {
        if (at == order.length || order[at] != order[at - 1] + 1) {
          out.writeInt(at - start);
          out.writeInt(order[start]);
          start = at;
        }
      }
    }
    out.writeInt(0);
  }

  private void writeValue(Object value) throws IOException {
    switch (tagOf(value)) {
      case REFERENCE -> writeLocation((Location) value);
      case BYTES -> bulk.write((Bytes) value);
      case TEXT -> writeText((String) value);
      case DOUBLE -> out.writeDouble((Double) value);
      case INTEGER -> out.writeInt((Integer) value);
      case LIST -> {
        out.writeInt(((List<?>) value).size());
        for (Object element : (List<?>) value) {
          out.writeByte(tagOf(element).code());
          writeValue(element);
        }
      }
      default -> writeText(Json.write(value));
    }
  }

  private void writeLocation(Location location) throws IOException {
    if (location instanceof Location.Item item) {
      writeMember(BinaryTag.ITEMS, item.collection());
      out.writeLong(item.id());
    } else if (location instanceof Location.Member member) {
      writeMember(BinaryTag.GROUP, member.name());
    }
    if (location instanceof Location.Inner inner) {
      writeLocation(inner.parent());
    } else {
      out.writeByte(BinaryTag.END.code());
    }
  }

  private static BinaryTag tagOf(Object value) {
    if (value instanceof Node || value instanceof ItemList) {
      return value instanceof Node ? BinaryTag.GROUP : BinaryTag.ITEMS;
    }
    if (value instanceof Double || value instanceof Integer) {
      return value instanceof Double ? BinaryTag.DOUBLE : BinaryTag.INTEGER;
    }
    if (value instanceof String || value instanceof Bytes) {
      return value instanceof String ? BinaryTag.TEXT : BinaryTag.BYTES;
    }
    return value instanceof Location
        ? BinaryTag.REFERENCE
        : value instanceof List ? BinaryTag.LIST : BinaryTag.JSON;
  }
}
