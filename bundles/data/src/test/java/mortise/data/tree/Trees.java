package mortise.data.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Map;
import java.util.function.UnaryOperator;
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
}
