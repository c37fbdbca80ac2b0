package mortise.data.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import mortise.api.property.Bytes;
import mortise.data.json.Json;
import mortise.data.property.PropertyCell;
import mortise.data.tree.ItemList;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;

/**
 * Writes {@code document.json} straight from the tree, so that a save holds no second copy of the
 * document. It needs no schema, so the data of an absent add-on is preserved.
 */
final class DocumentJsonWriter {
  private static final int BYTES_PER_VALUE = 40;

  private final DocumentFile file;

  /** The number that each item which is referred to has in the file. */
  private final Map<Location, Integer> itemNumbers = new HashMap<>();

  private final Map<Bytes, Integer> bulkNumbers = new LinkedHashMap<>();
  private long estimatedBytes;

  DocumentJsonWriter(DocumentFile file) {
    this.file = file;
    Node root = Store.DOCUMENT.put(Node.EMPTY, file.contents().document());
    var counted = new HashSet<Bytes>();
    file.contents()
        .forEachValue(
            value -> {
              estimatedBytes +=
                  BYTES_PER_VALUE
                      + (value instanceof Bytes bytes && counted.add(bytes) ? bytes.size() : 0);
              if (value instanceof Location.Item target && target.groupIn(root) != null) {
                itemNumbers.putIfAbsent(target, itemNumbers.size() + 1);
              }
            });
  }

  /** About how large the JSON and the bulk data are together. */
  long estimatedBytes() {
    return estimatedBytes;
  }

  /**
   * Writes the JSON, and returns the bulk data that it refers to by position. Equal data is listed
   * once.
   */
  List<Bytes> writeTo(OutputStream stream) throws IOException {
    JsonGenerator out = Json.generatorOf(stream);
    out.writeStartObject();
    out.writeStringField("type", DocumentFile.TYPE);
    out.writeNumberField("format", DocumentFile.FORMAT);
    List<DataOwner> owners = DataOwner.foundIn(file.contents(), file.addons());
    if (!owners.isEmpty()) {
      out.writeFieldName("addons");
      Json.emit(owners.stream().map(DataOwner::encode).toList(), out, 1);
    }
    out.writeFieldName("data");
    writeGroup(out, file.contents().document(), file.contents().mirror(), Store.DOCUMENT, 1);
    out.writeEndObject();
    out.writeRaw('\n');
    out.close();
    return List.copyOf(bulkNumbers.keySet());
  }

  private void writeGroup(JsonGenerator out, Node group, Node mirror, Location at, int depth)
      throws IOException {
    Json.requireDepth(depth);
    out.writeStartObject();
    Integer number = itemNumbers.get(at);
    if (number != null) {
      out.writeNumberField(DocumentJsonReader.ID, number);
    }
    for (String key : keysOf(group, mirror)) {
      out.writeFieldName(key);
      Object value = group.get(key);
      if (value == null && key.equals(PropertyCell.STATE)) {
        writeGroup(out, mirror.child(key), Node.EMPTY, at.member(key), depth + 1);
      } else if (value == null || value instanceof Node) {
        writeGroup(out, group.child(key), mirror.child(key), at.member(key), depth + 1);
      } else if (value instanceof ItemList items) {
        Node mirrors = mirror.child(key);
        out.writeStartArray();
        for (long id : items.ids()) {
          Node state = mirrors.equals(Node.EMPTY) ? mirrors : mirrors.child(Long.toString(id));
          writeGroup(
              out, requireNonNull(items.get(id)), state, new Location.Item(at, key, id), depth + 2);
        }
        out.writeEndArray();
      } else {
        Json.emit(plainOf(value), out, depth + 1);
      }
    }
    out.writeEndObject();
  }

  private Object plainOf(Object value) {
    if (value instanceof Bytes bytes) {
      bulkNumbers.putIfAbsent(bytes, bulkNumbers.size());
      return Map.of(DocumentJsonReader.BYTES, requireNonNull(bulkNumbers.get(bytes)));
    }
    if (value instanceof Location target) {
      Integer number = itemNumbers.get(target);
      return number == null ? Location.NO_TARGET : Map.of(DocumentJsonReader.REF, number);
    }
    return value;
  }

  private static Set<String> keysOf(Node group, Node mirror) {
    if (mirror.equals(Node.EMPTY)) {
      return group.keys();
    }
    var keys = new TreeSet<>(group.keys());
    mirror.keys().stream().filter(key -> hasState(mirror, key)).forEach(keys::add);
    return keys;
  }

  /** Whether a member of the mirror holds state, apart from that of items. */
  private static boolean hasState(Node mirror, String key) {
    Node inner = mirror.child(key);
    return key.equals(PropertyCell.STATE)
        ? !inner.keys().isEmpty()
        : !DocumentContents.isItemKey(key)
            && inner.keys().stream().anyMatch(next -> hasState(inner, next));
  }
}
