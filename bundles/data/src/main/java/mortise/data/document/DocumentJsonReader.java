package mortise.data.document;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.base.Messages;
import mortise.data.file.JsonFile;
import mortise.data.json.Json;
import mortise.data.property.PropertyCell;
import mortise.data.tree.ItemList;
import mortise.data.tree.Location;
import mortise.data.tree.Node;
import mortise.data.tree.PlainValues;
import mortise.data.tree.Store;

/**
 * Reads {@code document.json}, of format 1 or 2, straight into a tree. Items get new ids, so a
 * handle from another document cannot reach them.
 */
final class DocumentJsonReader {
  static final String ID = "$id";
  static final String REF = "$ref";
  static final String BYTES = "$bytes";

  /** Finds the bulk data that is stored beside the JSON. */
  interface BulkSource {
    Optional<Bytes> find(int number) throws IOException;
  }

  /** These two stand in the tree until the end of the file, where their targets are known. */
  private record PendingReference(String key, Object number) {}

  private record PendingBytes(Object number) {}

  private final JsonParser parser;
  private final BulkSource source;
  private final Map<String, Object> header = new HashMap<>();
  private final Map<Object, Location> targets = new HashMap<>();
  private final Map<Integer, Bytes> bulk = new HashMap<>();
  private boolean hasPending;

  DocumentJsonReader(JsonParser parser, BulkSource source) {
    this.parser = parser;
    this.source = source;
  }

  DocumentFile read(String fingerprint) throws IOException {
    if (parser.nextToken() != JsonToken.START_OBJECT) {
      throw new JsonParseException(parser, "it does not start with {");
    }
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      readTopMember(parser.currentName());
    }
    if (parser.nextToken() != null) {
      throw new JsonParseException(parser, "there is more after the last }");
    }
    if (!DocumentFile.TYPE.equals(header.get("type"))) {
      throw new IOException(DocumentFile.NOT_A_DOCUMENT);
    }
    double format = JsonFile.numberOf(header.get("format"));
    if ((format != 1 && format != 2) || !(header.get("data") instanceof DocumentContents data)) {
      throw new MortiseException("it lacks \"format\" or \"data\"");
    }
    return new DocumentFile(
        hasPending ? data.replaceValues(this::resolve) : data,
        header.getOrDefault("origin", "").toString(),
        fingerprint,
        DataOwner.decode(header.get("addons")));
  }

  private void readTopMember(String name) throws IOException {
    JsonToken token = parser.nextToken();
    if (name.equals("bytes") && token == JsonToken.START_ARRAY) {
      readBase64Table();
    } else if (token != JsonToken.VALUE_NULL) {
      Object value =
          name.equals("data") && token == JsonToken.START_OBJECT
              ? readGroup(Store.DOCUMENT, 1)
              : Json.readValue(parser, 1);
      if (header.put(name, value) != null) {
        throw givenTwice(name);
      }
    }
    // The rest of a newer file may mean anything, so it is not read.
    if (DocumentFile.TYPE.equals(header.get("type"))
        && JsonFile.numberOf(header.get("format")) > DocumentFile.FORMAT) {
      throw new IOException(
          "it has format "
              + header.get("format")
              + " from a newer Mortise, and this one reads format "
              + DocumentFile.FORMAT);
    }
  }

  /** Reads the bulk data of format 1. */
  private void readBase64Table() throws IOException {
    for (int number = 0; parser.nextToken() != JsonToken.END_ARRAY; number++) {
      try {
        bulk.put(
            number,
            Bytes.of(Base64.getDecoder().decode(Json.readValue(parser, 2).toString().strip())));
      } catch (IllegalArgumentException e) {
        throw new MortiseException("entry " + number + " of \"bytes\" is no Base64", e);
      }
    }
  }

  private DocumentContents readGroup(Location at, int depth) throws IOException {
    Json.requireDepth(parser, depth);
    Node group = Node.EMPTY;
    Node mirror = Node.EMPTY;
    while (parser.nextToken() == JsonToken.FIELD_NAME) {
      String key = parser.currentName();
      JsonToken token = parser.nextToken();
      if (group.get(key) != null && token != JsonToken.VALUE_NULL) {
        throw givenTwice(key);
      }
      if (token == JsonToken.START_OBJECT) {
        DocumentContents inner = readGroup(at.member(key), depth + 1);
        boolean isState = key.equals(PropertyCell.STATE);
        group = isState ? group : group.with(key, valueOf(key, inner.document()));
        mirror = withState(mirror, key, isState ? inner.document() : inner.mirror());
      } else if (token == JsonToken.START_ARRAY) {
        DocumentContents list = readList(at, key, depth + 1);
        group = group.with(key, requireNonNull(list.document().get(key)));
        mirror = withState(mirror, key, list.mirror());
      } else if (token != JsonToken.VALUE_NULL) {
        Object value = Json.readValue(parser, depth + 1);
        if (!key.equals(ID)) {
          group = group.with(key, value);
        } else if (at instanceof Location.Item && targets.put(value, at) != null) {
          throw new MortiseException("two items have the $id " + Messages.quote(value));
        }
      }
    }
    return new DocumentContents(group, mirror);
  }

  /** Returns a group whose only member is the list, together with the state of the list's items. */
  private DocumentContents readList(Location holder, String key, int depth) throws IOException {
    Json.requireDepth(parser, depth);
    ItemList items = ItemList.EMPTY;
    Node mirrors = Node.EMPTY;
    while (parser.nextToken() == JsonToken.START_OBJECT) {
      long id = ItemList.newId();
      DocumentContents item = readGroup(new Location.Item(holder, key, id), depth + 1);
      items = items.append(id, item.document());
      mirrors =
          item.mirror().equals(Node.EMPTY)
              ? mirrors
              : mirrors.with(Long.toString(id), item.mirror());
    }
    if (parser.currentToken() == JsonToken.END_ARRAY && !items.ids().isEmpty()) {
      return new DocumentContents(Node.EMPTY.with(key, items), mirrors);
    }
    var plain = new ArrayList<Object>((List<?>) PlainValues.of(items));
    for (; parser.currentToken() != JsonToken.END_ARRAY; parser.nextToken()) {
      plain.add(Json.readValue(parser, depth + 1));
    }
    return new DocumentContents(Node.EMPTY.with(key, List.copyOf(plain)), Node.EMPTY);
  }

  /** Returns the reference or the bulk data that an object stands for, or else the group itself. */
  private Object valueOf(String key, Node object) throws IOException {
    Object item = object.get(REF);
    Object entry = object.get(BYTES);
    if (item == null && entry == null) {
      return object;
    }
    if (entry instanceof Integer number && !bulk.containsKey(number)) {
      source.find(number).ifPresent(bytes -> bulk.put(number, bytes));
    }
    Object known =
        item != null
            ? targets.get(item)
            : entry instanceof Integer number ? bulk.get(number) : null;
    hasPending |= known == null;
    return known != null
        ? known
        : item != null ? new PendingReference(key, item) : new PendingBytes(requireNonNull(entry));
  }

  private Object resolve(Object value) {
    if (value instanceof PendingReference reference) {
      return Optional.ofNullable(targets.get(reference.number()))
          .orElseThrow(
              () ->
                  new MortiseException(
                      Messages.quote(reference.key())
                          + " points at an item that is not in the file"));
    }
    if (value instanceof PendingBytes pending) {
      double number = JsonFile.numberOf(pending.number());
      return Optional.ofNullable(Double.isNaN(number) ? null : bulk.get((int) number))
          .orElseThrow(
              () ->
                  new MortiseException(
                      "\"bytes\" has no entry " + Messages.quote(pending.number())));
    }
    return value;
  }

  private static Node withState(Node mirror, String key, Node state) {
    return state.equals(Node.EMPTY) ? mirror : mirror.with(key, state);
  }

  private JsonParseException givenTwice(String name) {
    return new JsonParseException(parser, Messages.quote(name) + " is given twice");
  }
}
