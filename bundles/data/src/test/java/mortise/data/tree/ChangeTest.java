package mortise.data.tree;

import static mortise.data.tree.Trees.assertHolds;
import static mortise.data.tree.Trees.json;
import static mortise.data.tree.Trees.node;
import static mortise.data.tree.Trees.withRowAdded;
import static mortise.data.tree.Trees.withRowValue;
import static mortise.data.tree.Trees.withRows;
import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ChangeTest {
  private final Node base =
      node("{'a': 1, 'inner': {'x': 1}, 'rows': [{'name': 'p'}, {'name': 'q'}]}");

  private Node merge(Node edited, Node target) {
    return new Change(base, edited).applyTo(target);
  }

  private static void assertRows(Node merged, String rows) {
    assertThat(PlainValues.of(merged.items("rows")))
        .isEqualTo(json("{'rows': " + rows + "}").get("rows"));
  }

  @Test
  void anEmptyChangeLeavesTheTargetAsItIs() {
    Node target = base.with("a", 2);
    assertThat(merge(base, target)).isSameAs(target);
  }

  @Test
  void anUnchangedTargetBecomesTheEditedVersion() {
    Node edited = base.with("a", 2);
    assertThat(merge(edited, base)).isSameAs(edited);
  }

  @Test
  void editsToDifferentMembersOfAGroupBothSurvive() {
    Node merged =
        merge(base.with("inner", node("{'x': 2}")), base.with("inner", node("{'x': 1, 'y': 3}")));
    assertHolds(merged.child("inner"), "{'x': 2, 'y': 3}");
  }

  @Test
  void theEditWinsAConflict() {
    assertThat(merge(base.with("a", 2), base.with("a", 3)).get("a")).isEqualTo(2);
  }

  @Test
  void aRemovedValueIsRemovedFromTheTarget() {
    assertThat(merge(base.without("a"), base.with("b", 3)).keys())
        .containsExactly("b", "inner", "rows");
  }

  @Test
  void anItemIsEditedWhereTheTargetHasMovedIt() {
    assertRows(
        merge(withRowValue(base, 0, "n", 1), withRows(base, rows -> rows.move(0, 1))),
        "[{'name': 'q'}, {'name': 'p', 'n': 1}]");
  }

  @Test
  void anEditDoesNotBringBackAnItemThatTheTargetRemoved() {
    assertRows(
        merge(withRowValue(base, 0, "n", 1), withRows(base, rows -> rows.removeAt(0))),
        "[{'name': 'q'}]");
  }

  @Test
  void aRemovedItemIsRemovedFromTheTarget() {
    assertRows(
        merge(withRows(base, rows -> rows.removeAt(0)), withRowAdded(base, "t")),
        "[{'name': 'q'}, {'name': 't'}]");
  }

  @Test
  void itemsThatOnlyTheTargetHasComeLast() {
    assertRows(
        merge(withRowAdded(base, "e"), withRowAdded(base, "t")),
        "[{'name': 'p'}, {'name': 'q'}, {'name': 'e'}, {'name': 't'}]");
  }

  @Test
  void rowsThatTwoHostsAddAreBothKept() {
    Node merged =
        new Change(base, withRowAdded(base, "own"))
            .applyToSaved(node("{'rows': [{'name': 'p'}, {'name': 'q'}, {'name': 'other'}]}"));
    assertRows(merged, "[{'name': 'p'}, {'name': 'q'}, {'name': 'own'}, {'name': 'other'}]");
  }

  @Test
  void anEditFindsItsRowInASavedCollectionThatHasChanged() {
    Node merged =
        new Change(base, withRowValue(base, 1, "own", 1))
            .applyToSaved(node("{'rows': [{'name': 'q', 'other': 2}]}"));
    assertRows(merged, "[{'name': 'q', 'other': 2, 'own': 1}]");
  }

  @Test
  void aRowThatAnotherHostHasRenamedKeepsAnEdit() {
    Node merged =
        new Change(base, withRowValue(base, 1, "own", 1))
            .applyToSaved(node("{'rows': [{'name': 'p'}, {'name': 'renamed'}]}"));
    assertRows(merged, "[{'name': 'p'}, {'name': 'renamed', 'own': 1}]");
  }
}
