package mortise.data.document;

import static mortise.data.tree.Trees.assertHolds;
import static mortise.data.tree.Trees.node;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import mortise.api.property.Bytes;
import mortise.data.tree.ItemList;
import mortise.data.tree.Node;
import mortise.data.tree.Trees;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChangeLogTest {
  @TempDir private Path folder;
  private final List<String> warnings = new ArrayList<>();
  private final Node base =
      node("{'a': true, 'rows': [{'name': 'p'}, {'name': 'q'}, {'name': 'r'}]}");

  private Path file() {
    return folder.resolve("log");
  }

  private DocumentFile stateOf(Node document) {
    return new DocumentFile(
        new DocumentContents(document, Node.EMPTY),
        folder.resolve("own.mortise").toString(),
        "",
        List.of());
  }

  private DocumentContents recovered() throws IOException {
    return DocumentFile.read(file(), fraction -> {}, warnings::add).contents();
  }

  /** Going back to an earlier state, as undo does, brings back items that references point at. */
  @Test
  void randomEditsAndUndosAreRecoveredExactly() throws IOException {
    var random = new Random(15);
    var states = new ArrayList<>(List.of(base));
    try (var log = new ChangeLog(file(), Node.EMPTY)) {
      for (int round = 0; round < 120; round++) {
        Node next =
            states.get(random.nextInt(5) == 0 ? random.nextInt(states.size()) : states.size() - 1);
        for (int edits = random.nextInt(4); edits > 0; edits--) {
          next = Trees.randomEdit(next, random);
        }
        states.add(next);
        log.append(stateOf(next));
        assertThat(Trees.saved(recovered(), folder))
            .as("round %d", round)
            .isEqualTo(Trees.saved(stateOf(next).contents(), folder));
      }
    }
  }

  @Test
  void theInterfaceStateOfItemsIsRecovered() throws IOException {
    String item = Long.toString(base.items("rows").ids().get(1));
    var contents =
        new DocumentContents(base, node("{'rows': {'" + item + "': {'$state': {'open': true}}}}"));
    try (var log = new ChangeLog(file(), Node.EMPTY)) {
      log.append(new DocumentFile(contents, "", "", List.of()));
    }
    assertThat(Trees.saved(recovered(), folder)).isEqualTo(Trees.saved(contents, folder));
  }

  @Test
  void aLastStepThatIsCutAnywhereRecoversToTheStepBefore() throws IOException {
    long firstEnd;
    try (var log = new ChangeLog(file(), Node.EMPTY)) {
      log.append(stateOf(node("{'a': 1}")));
      firstEnd = Files.size(file());
      log.append(stateOf(node("{'a': 2, 'b': 'text'}")));
    }
    byte[] whole = Files.readAllBytes(file());
    for (int length = (int) firstEnd; length < whole.length; length++) {
      Files.write(file(), Arrays.copyOf(whole, length));
      assertHolds(recovered().document(), "{'a': 1}");
      byte[] flipped = whole.clone();
      flipped[length] ^= 1;
      Files.write(file(), flipped);
      assertHolds(recovered().document(), "{'a': 1}");
    }
  }

  @Test
  void aStepIsAsSmallAsItsChange() throws IOException {
    ItemList rows = ItemList.EMPTY;
    for (int row = 0; row < 5_000; row++) {
      rows = rows.append(ItemList.newId(), Node.EMPTY.with("n", row));
    }
    Bytes mesh = Bytes.of(new byte[1 << 20]);
    Node large = Node.EMPTY.with("rows", rows).with("mesh", mesh);
    try (var log = new ChangeLog(file(), Node.EMPTY)) {
      log.append(stateOf(large));
      long before = Files.size(file());
      log.append(stateOf(large.with("rows", rows.move(0, 4_000).removeAt(7)).with("copy", mesh)));
      assertThat(Files.size(file()) - before).isLessThan(200);
    }
  }

  @Test
  void largeDataIsTakenFromTheDocumentsOwnFileOrItsBackup() throws IOException {
    Node saved = Node.EMPTY.with("mesh", Bytes.of(new byte[17 << 20]));
    Path own = folder.resolve("own.mortise");
    stateOf(saved).write(own);
    try (var log = new ChangeLog(file(), saved)) {
      log.append(stateOf(saved.with("a", 1)));
      assertThat(log.borrows()).isTrue();
    }
    assertThat(Files.size(file())).isLessThan(1_000);
    assertThat(recovered().document().get("mesh")).isEqualTo(saved.get("mesh"));

    stateOf(Node.EMPTY).save(own, false, true, fraction -> {});
    assertThat(recovered().document().get("mesh")).isEqualTo(saved.get("mesh"));
    assertThat(warnings).isEmpty();

    Files.delete(folder.resolve("own.mortise1"));
    assertThat(recovered().document().get("a")).isEqualTo(1);
    assertThat(warnings).singleElement().asString().contains("own.mortise", "empty now");
  }
}
