package mortise.data.tree;

import static java.util.Objects.requireNonNull;

import java.io.DataInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import mortise.data.json.Json;

/** Applies what a {@link BinaryChangeWriter} has written. */
public final class BinaryChangeReader {
  /** Reads what stands for bulk data, and returns the value to put in the tree. */
  public interface BulkReader {
    Object read() throws IOException;
  }

  private static final List<BinaryTag> TAGS = List.of(BinaryTag.values());

  private final DataInput in;
  private final long idOffset;
  private final BulkReader bulk;

  /**
   * Creates a reader.
   *
   * @param idOffset is added to each item's id, since the ids come from another process
   */
  public BinaryChangeReader(DataInput in, long idOffset, BulkReader bulk) {
    this.in = in;
    this.idOffset = idOffset;
    this.bulk = bulk;
  }

  /**
   * Returns a group with the next change applied.
   *
   * @param isMirror whether the tree is a {@linkplain Location#mirror mirror}, whose keys of digits
   *     are ids
   */
  public Node readGroup(Node before, boolean isMirror) throws IOException {
    Node group = before;
    for (BinaryTag tag = readTag(); tag != BinaryTag.END; tag = readTag()) {
      String key = readText();
      if (isMirror && key.matches("\\d{1,18}")) {
        key = Long.toString(Long.parseLong(key) + idOffset);
      }
      group =
          switch (tag) {
            case UNSET -> group.without(key);
            case GROUP -> group.with(key, readGroup(group.child(key), isMirror));
            case ITEMS -> group.with(key, readItems(group.items(key)));
            default -> group.with(key, readValue(tag));
          };
    }
    return group;
  }

  public String readText() throws IOException {
    int length = in.readInt();
    var text = new StringBuilder();
    while (text.length() < length) {
      text.append(in.readUTF());
    }
    return text.toString();
  }

  private ItemList readItems(ItemList before) throws IOException {
    ItemList items = before;
    for (int left = in.readInt(); left > 0; left--) {
      long id = in.readLong() + idOffset;
      Node old = items.get(id);
      if (!in.readBoolean()) {
        items = items.remove(id);
      } else {
        items =
            old == null
                ? items.append(id, readGroup(Node.EMPTY, false))
                : items.replace(id, readGroup(old, false));
      }
    }
    var order = new ArrayList<Long>();
    for (int length = in.readInt(); length > 0; length = in.readInt()) {
      int start = in.readInt();
      order.addAll(items.ids().subList(start, start + length));
    }
    return order.isEmpty() ? items : items.ordered(order);
  }

  private Object readValue(BinaryTag tag) throws IOException {
    return switch (tag) {
      case REFERENCE -> readLocation();
      case BYTES -> bulk.read();
      case TEXT -> readText();
      case DOUBLE -> in.readDouble();
      case INTEGER -> in.readInt();
      case LIST -> {
        var list = new ArrayList<Object>();
        for (int left = in.readInt(); left > 0; left--) {
          list.add(readValue(readTag()));
        }
        yield List.copyOf(list);
      }
      default -> readJson(readText());
    };
  }

  private static Object readJson(String text) throws IOException {
    return text.equals("true") || text.equals("false")
        ? Boolean.valueOf(text)
        : requireNonNull(Json.readObject("{\"value\":" + text + "}").get("value"));
  }

  private Location readLocation() throws IOException {
    BinaryTag tag = readTag();
    if (tag == BinaryTag.END) {
      return new Location.Root();
    }
    String name = readText();
    if (tag == BinaryTag.GROUP) {
      return readLocation().member(name);
    }
    long id = in.readLong() + idOffset;
    return new Location.Item(readLocation(), name, id);
  }

  private BinaryTag readTag() throws IOException {
    return TAGS.get(in.readByte());
  }
}
