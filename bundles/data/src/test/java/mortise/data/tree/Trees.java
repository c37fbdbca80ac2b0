package mortise.data.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import mortise.api.property.Bytes;
import mortise.data.document.DocumentContents;
import mortise.data.document.DocumentFile;
import mortise.data.json.Json;

/** Builds trees from JSON for tests, and turns them back into values that can be compared. */
public final class Trees {
  private Trees() {}

  /** Parses a JSON object in which single quotes stand for double ones. */
  public static Map<String, Object> json(String text) {
    try {
      return Json.readObject(text.replace('\'', '"'));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Node node(String text) {
    return PlainValues.toNode(json(text));
  }

  public static void assertHolds(Node node, String text) {
    assertThat(PlainValues.of(node)).isEqualTo(json(text));
  }

  /** Edits the collection called "rows". */
  static Node withRows(Node node, UnaryOperator<ItemList> edit) {
    return node.with("rows", edit.apply(node.items("rows")));
  }

  static Node withRowAdded(Node node, String name) {
    return withRows(node, rows -> rows.append(ItemList.newId(), Node.EMPTY.with("name", name)));
  }

  static Node withRowValue(Node node, int index, String key, Object value) {
    long id = node.items("rows").ids().get(index);
    return withRows(node, rows -> rows.replace(id, rows.get(id).with(key, value)));
  }

  /** Makes one random edit of any kind, to the group or to its collection "rows". */
  public static Node randomEdit(Node node, Random random) {
    List<Long> ids = node.items("rows").ids();
    if (ids.isEmpty()) {
      return withRowAdded(node, "first");
    }
    int index = random.nextInt(ids.size());
    String key = "key" + random.nextInt(3);
    var item = new Location.Item(Store.DOCUMENT, "rows", ids.get(random.nextInt(ids.size())));
    return switch (random.nextInt(9)) {
      case 0 -> withRowAdded(node, "row" + random.nextInt(100));
      case 1 -> withRows(node, rows -> rows.removeAt(index));
      case 2 -> withRows(node, rows -> rows.move(index, random.nextInt(ids.size())));
      case 3 -> withRowValue(node, index, key, List.of(random.nextDouble(), 1.0));
      case 4 -> withRowValue(node, index, key, item);
      case 5 -> node.with(key, item);
      case 6 -> node.with(key, Bytes.of(new byte[] {(byte) random.nextInt()}));
      case 7 -> node.with(key, node.child(key).with("n" + index, random.nextInt()));
      default -> node.without(key);
    };
  }

  /**
   * The bytes of a saved document. They hold no item ids, and they include references and bulk
   * data.
   */
  public static byte[] saved(DocumentContents contents, Path folder) throws IOException {
    Path file = folder.resolve("compared.mortise");
    new DocumentFile(contents, "", "", List.of()).write(file);
    return Files.readAllBytes(file);
  }
}
