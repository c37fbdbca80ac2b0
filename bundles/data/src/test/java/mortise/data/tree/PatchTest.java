package mortise.data.tree;

import static mortise.data.tree.Trees.json;
import static mortise.data.tree.Trees.node;
import static mortise.data.tree.Trees.withRowAdded;
import static mortise.data.tree.Trees.withRows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Random;
import mortise.api.context.MortiseException;
import mortise.data.document.DocumentContents;
import mortise.data.json.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatchTest {
  @TempDir private Path folder;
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
    for (int round = 0; round < 150; round++) {
      Node before = original;
      for (int edits = random.nextInt(4); edits >= 0; edits--) {
        original = Trees.randomEdit(original, random);
      }
      String patch = Json.write(Patch.of(new Change(before, original)));
      copy = Patch.apply(Json.readObject(patch), copy);
      assertThat(encode(copy)).as(patch).isEqualTo(encode(original));
    }
  }

  private byte[] encode(Node document) throws IOException {
    return Trees.saved(new DocumentContents(document, Node.EMPTY), folder);
  }
}
