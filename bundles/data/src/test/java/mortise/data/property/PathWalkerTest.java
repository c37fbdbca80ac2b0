package mortise.data.property;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PathWalkerTest extends SceneTestBase {
  @BeforeEach
  void addRows() {
    declare(
        Property.ofCollection("rows", "row", List.of(Property.ofString("name", ""))),
        Property.ofIntVector("cell", 4, 5),
        Property.ofInt("count", 0));
    assign("rows", "[{name:a},{name:b}]");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      scene.rows[0].name     | a
      scene.rows[-1].name    | b
      scene.rows[ "b" ].name | b
      scene.rows['b'].name   | b
      scene.rows.length      | 2
      scene.cell.y           | 5
      """)
  void aPathLeadsToItsValue(String path, String value) {
    assertThat(resolve(path).read()).hasToString(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      scen            | No path starts with "scen". Did you mean "scene"?
      scene.cont      | scene has no property "cont". Did you mean "count"?
      scene..count    | cannot be read from character 6
      scene.rows[2]   | scene.rows has no item 2: its length is 2.
      scene.rows[-3]  | scene.rows has no item -3
      scene.rows["x"] | scene.rows has no item "x".
      scene.count[0]  | scene.count is no collection
      scene.cell.z    | scene.cell has no property "z".
      """)
  void anErrorNamesTheStepThatFailed(String path, String message) {
    assertThatThrownBy(() -> resolve(path))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<html><b>x",
        "a \"b\" \\ c",
        "\u7acb\u65b9\u4f53",
        "two\nlines",
        "# x=1 ]",
        "%s {}"
      })
  void anItemsPathLeadsBackToItWhateverItsName(String name) {
    assign("rows[0].name", name);
    assertThat(resolve(resolve("scene.rows[0]").group("").path() + ".name").read()).isEqualTo(name);
  }

  @Test
  void anItemWhoseNameIsSharedHasAPathByPosition() {
    assign("rows[0].name", "b");
    assertThat(resolve("scene.rows[1]").group("").path()).isEqualTo("scene.rows[1]");
  }

  @Test
  void dataThatNoAddonDeclaresIsReportedAsKept() {
    declare();
    assertThatThrownBy(() -> get("rows"))
        .isInstanceOf(MortiseException.class)
        .hasMessageStartingWith("No enabled add-on declares scene.rows.");
  }

  @Test
  void aLengthCannotBeSet() {
    assertThatThrownBy(() -> assign("rows.length", 1))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("read-only");
  }
}
