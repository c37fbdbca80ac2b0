package mortise.data.document;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.base.Messages;
import mortise.data.property.PropertyCell;
import mortise.data.tree.ItemList;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.Store;

/**
 * A document and the mirror that holds its interface state, with their conversion to and from JSON.
 *
 * <p>In the JSON, an item that is referred to has {@code "$id": N}, a reference is <code>
 * {"$ref": N}</code>, and a group's interface state is its member {@code "$state"}. The conversion
 * needs no schema, so the data of an absent add-on is preserved.
 */
public record DocumentContents(Node document, Node mirror) {
  private static final String ID = "$id";
  private static final String REF = "$ref";

  /** Pairs a version of the document with the store's current interface state. */
  public static DocumentContents of(Store store, Node document) {
    return new DocumentContents(document, store.get(Store.DOCUMENT.mirror()));
  }

  /**
   * Reads maps and lists. Items get new ids, so a handle from another document cannot reach them.
   */
  public static DocumentContents decode(Map<?, ?> plain, BytesTable bytes) {
    var decoder = new Decoder(bytes);
    decoder.assignIds(plain, Store.DOCUMENT);
    return decoder.group(plain);
  }

  public Map<String, Object> encode(BytesTable bytes) {
    var encoder = new Encoder(bytes);
    Map<String, Object> plain = encoder.group(document, mirror, Store.DOCUMENT);
    encoder.resolveReferences();
    return plain;
  }

  @SuppressWarnings("unchecked")
  private static List<Map<?, ?>> itemsIn(Object value) {
    if (!(value instanceof List<?> list)) {
      return List.of();
    }
    for (Object item : list) {
      if (!(item instanceof Map)) {
        return List.of();
      }
    }
    return (List<Map<?, ?>>) list;
  }

  private static final class Encoder {
    private record PendingReference(Map<String, Object> holder, String key, Location target) {}

    private final Map<Location, Map<String, Object>> items = new HashMap<>();
    private final List<PendingReference> references = new ArrayList<>();
    private final BytesTable table;

    Encoder(BytesTable table) {
      this.table = table;
    }

    Map<String, Object> group(Node node, Node mirror, Location at) {
      var plain = new TreeMap<String, Object>();
      for (String key : node.keys()) {
        Object value = requireNonNull(node.get(key));
        if (value instanceof Location target) {
          references.add(new PendingReference(plain, key, target));
        }
        plain.put(
            key,
            value instanceof Node child
                ? group(child, mirror.child(key), at.member(key))
                : value instanceof ItemList list
                    ? list.ids().stream()
                        .map(id -> item(list, mirror.child(key), new Location.Item(at, key, id)))
                        .toList()
                    : value instanceof Location
                        ? Location.NO_TARGET
                        : value instanceof Bytes bytes ? table.refer(bytes) : value);
      }
      for (String key : mirror.keys()) {
        // A key of digits holds the state of an item that no longer exists.
        if (node.get(key) == null && !Character.isDigit(key.charAt(0))) {
          Map<String, Object> state =
              key.equals(PropertyCell.STATE)
                  ? group(mirror.child(key), Node.EMPTY, at.member(key))
                  : group(Node.EMPTY, mirror.child(key), at.member(key));
          if (!state.isEmpty()) {
            plain.put(key, state);
          }
        }
      }
      return plain;
    }

    void resolveReferences() {
      var numbers = new HashMap<Location, Integer>();
      for (PendingReference reference : references) {
        Map<String, Object> item = items.get(reference.target());
        if (item != null) {
          numbers.putIfAbsent(reference.target(), numbers.size() + 1);
          Integer number = requireNonNull(numbers.get(reference.target()));
          item.put(ID, number);
          reference.holder().put(reference.key(), Map.of(REF, number));
        }
      }
    }

    private Map<String, Object> item(ItemList list, Node mirrors, Location.Item at) {
      Node mirror = mirrors.keys().isEmpty() ? mirrors : mirrors.child(Long.toString(at.id()));
      Map<String, Object> plain = group(requireNonNull(list.get(at.id())), mirror, at);
      items.put(at, plain);
      return plain;
    }
  }

  private static final class Decoder {
    private final IdentityHashMap<Map<?, ?>, Long> ids = new IdentityHashMap<>();
    private final Map<Object, Location> targets = new HashMap<>();
    private final BytesTable table;

    Decoder(BytesTable table) {
      this.table = table;
    }

    /** Gives every item its id first, since a reference may come before its item. */
    void assignIds(Map<?, ?> plain, Location at) {
      plain.forEach(
          (key, value) -> {
            if (value instanceof Map<?, ?> child) {
              assignIds(child, at.member(key.toString()));
            }
            for (Map<?, ?> item : itemsIn(value)) {
              var location = new Location.Item(at, key.toString(), ItemList.newId());
              ids.put(item, location.id());
              Object number = item.get(ID);
              if (number != null && targets.put(number, location) != null) {
                throw new MortiseException("two items have the $id " + Messages.quote(number));
              }
              assignIds(item, location);
            }
          });
    }

    DocumentContents group(Map<?, ?> plain) {
      var read = new DocumentContents(Node.EMPTY, Node.EMPTY);
      for (Map.Entry<?, ?> entry : plain.entrySet()) {
        if (!entry.getKey().equals(ID)) {
          read = member(read, entry.getKey().toString(), entry.getValue());
        }
      }
      return read;
    }

    private DocumentContents member(DocumentContents group, String key, Object value) {
      if (value instanceof Map<?, ?> child && child.containsKey(REF)) {
        Location target = targets.get(child.get(REF));
        if (target == null) {
          throw new MortiseException(
              Messages.quote(key) + " points at an item that is not in the file");
        }
        return group.with(key, target, Node.EMPTY);
      }
      if (value instanceof Map<?, ?> child && child.containsKey(BytesTable.KEY)) {
        return group.with(key, table.get(child), Node.EMPTY);
      }
      if (value instanceof Map<?, ?> child) {
        DocumentContents inner = group(child);
        return key.equals(PropertyCell.STATE)
            ? new DocumentContents(group.document(), group.mirror().with(key, inner.document()))
            : group.with(key, inner.document(), inner.mirror());
      }
      ItemList list = ItemList.EMPTY;
      Node mirrors = Node.EMPTY;
      for (Map<?, ?> item : itemsIn(value)) {
        long id = requireNonNull(ids.get(item));
        DocumentContents inner = group(item);
        list = list.append(id, inner.document());
        mirrors =
            inner.mirror().keys().isEmpty()
                ? mirrors
                : mirrors.with(Long.toString(id), inner.mirror());
      }
      return group.with(key, list.ids().isEmpty() ? value : list, mirrors);
    }
  }

  private DocumentContents with(String key, Object value, Node state) {
    return new DocumentContents(
        document.with(key, value), state.keys().isEmpty() ? mirror : mirror.with(key, state));
  }
}
