package mortise.data.tree;

import static mortise.data.tree.Trees.json;
import static mortise.data.tree.Trees.node;
import static mortise.data.tree.Trees.withRowAdded;
import static mortise.data.tree.Trees.withRowValue;
import static mortise.data.tree.Trees.withRows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Random;
import mortise.api.context.MortiseException;
import mortise.api.property.Bytes;
import mortise.data.document.BytesTable;
import mortise.data.document.DocumentContents;
import mortise.data.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchTest {
  private final Node base =
      node("{'a': 1, 'b': 2, 'rows': [{'name': 'p'}, {'name': 'q'}, {'name': 'r'}]}");

  @Test
  void aPatchNamesOnlyWhatDiffers() {
    assertThat(Patch.of(new Change(base, base.with("a", 5).without("b"))))
        .isEqualTo(json("{'a': 5, 'b': {'$unset': true}}"));
  }

  @Test
  void itemsAreNamedByPosition() {
    Node edited = withRowAdded(withRows(base, rows -> rows.move(0, 2)), "s");
    assertThat(Patch.of(new Change(base, edited)))
        .isEqualTo(
            json(
                "{'rows': {'$order': [[1, 2], [0, 1], [-1, 1]], '$items': {'3': {'name': 's'}}}}"));
  }

  @Test
  void anEmptyPatchGivesANewInstance() {
    Node patched = Patch.apply(Map.of(), base);
    assertThat(patched).isNotSameAs(base);
    assertThat(PlainValues.of(patched)).isEqualTo(PlainValues.of(base));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'rows': {'$order': [[2, 5]], '$items': {}}}",
        "{'rows': {'$order': [[0, 1], [0, 1]], '$items': {}}}",
        "{'rows': {'$order': [[0, 3]], '$items': {'first': {}}}}",
        "{'rows': {'$order': ['all'], '$items': {}}}",
        "{'chosen': {'$target': ['rows', 9]}}",
        "{'data': {'$base64': '!'}}"
      })
  void aPatchThatDoesNotFitIsRefused(String patch) {
    assertThatThrownBy(() -> Patch.apply(json(patch), base))
        .isInstanceOf(MortiseException.class)
        .hasMessage("The change does not fit this document.");
  }

  @Test
  void randomPatchesKeepACopyWithOtherIdsEqualToTheOriginal() throws IOException {
    var random = new Random(1);
    Node original = base;
    Node copy = PlainValues.toNode((Map<?, ?>) PlainValues.of(base));
    for (int round = 0; round < 300; round++) {
      Node before = original;
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        original = randomEdit(original, random);
      }
      String patch = Json.write(Patch.of(new Change(before, original)));
      copy = Patch.apply(Json.readObject(patch), copy);
      assertThat(encode(copy)).as(patch).isEqualTo(encode(original));
    }
  }

  private static Node randomEdit(Node node, Random random) {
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

  /** The form in a file has no item ids, and it includes references and bytes. */
  private static List<Object> encode(Node document) {
    var bytes = new BytesTable();
    return List.of(new DocumentContents(document, Node.EMPTY).encode(bytes), bytes.encode());
  }
}
