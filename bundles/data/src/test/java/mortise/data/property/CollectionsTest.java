package mortise.data.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import mortise.api.context.MortiseException;
import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.json.Json;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CollectionsTest extends SceneTestBase {
  private static final Property<String> NAME = Property.ofString("name", "Row").unique();
  private static final Property<Items> ROWS =
      Property.ofCollection(
          "rows", "row", List.of(NAME, Property.ofBoolean("open", false).interfaceState()));
  private static final Property<Optional<Values>> ROW = Property.ofReference("row", "row");
  private Items rows;

  @BeforeEach
  void addRows() {
    declare(ROWS, ROW, Property.ofCollection("others", "other", List.of(NAME)));
    assign("rows", "[{name:a},{name:b},{name:c}]");
    rows = scene().get(ROWS);
  }

  @Test
  void aUniqueNameGetsTheLowestFreeNumber() {
    edit(
        () -> {
          rows.add();
          rows.add();
          rows.addCopy(rows.get("a"));
        });
    assertThat(rows)
        .map(row -> row.get(NAME))
        .containsExactly("a", "b", "c", "Row", "Row.001", "a.001");
  }

  @ParameterizedTest
  @ValueSource(strings = {"b", "scene.rows[1]", "scene.rows[\"b\"]"})
  void aReferenceIsSetByNameOrPath(String text) {
    assertThat(assign("row", text)).isEqualTo("scene.rows[\"b\"]");
  }

  @Test
  void theWordNullEmptiesAReference() {
    assign("row", "b");
    assertThat(assign("row", "null")).isEqualTo(Json.Null.VALUE);
  }

  @Test
  void aReferenceRefusesAnItemOfAnotherType() {
    assign("others", "[{name:x}]");
    assertThatThrownBy(() -> assign("row", "scene.others[0]"))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("takes an item of type row");
  }

  @Test
  void aReferenceFollowsItsItemThroughMovesAndRenames() {
    edit(
        () -> {
          scene().set(ROW, Optional.of(rows.get("c")));
          rows.move(0, 2);
          rows.remove(0);
          rows.get(0).set(NAME, "third");
        });
    assertThat(scene().get(ROW).orElseThrow().path()).isEqualTo("scene.rows[\"third\"]");
  }

  @Test
  void aReferenceDoesNotPassToANewItemWithTheSameName() {
    assign("row", "c");
    assign("rows", "[{name:c}]");
    assertThatThrownBy(() -> get("row.name"))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("scene.row is empty");
  }

  @Test
  void aCursorOnARemovedItemFails() {
    Values first = rows.get(0);
    edit(() -> rows.remove(first));
    assertThat(first.exists()).isFalse();
    assertThatThrownBy(() -> first.get(NAME))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("no longer exists");
  }

  @Test
  void aPositionOutsideTheCollectionIsRefused() {
    assertThatThrownBy(() -> edit(() -> rows.move(0, 3)))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("no item 3");
    assertThatThrownBy(() -> edit(() -> rows.remove(-1)))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("no item -1");
  }

  @Test
  void interfaceStateLeavesTheDocumentUnchanged() {
    Node before = store.get(Store.DOCUMENT);
    assertThat(assign("rows[1].open", "true")).isEqualTo(true);
    assertThat(store.get(Store.DOCUMENT)).isSameAs(before);
  }

  @Test
  void anExportHoldsOnlyWhatWasSet() {
    assign("rows[1].open", "true");
    assertThat(Structures.export(scene().cell(ROWS)))
        .isEqualTo(
            List.of(Map.of("name", "a"), Map.of("name", "b", "open", true), Map.of("name", "c")));
  }
}
