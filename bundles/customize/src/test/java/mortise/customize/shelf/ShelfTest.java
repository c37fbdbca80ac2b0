package mortise.customize.shelf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import mortise.api.context.MortiseException;
import mortise.api.operator.Call;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfTest {
  private Shelf shelf;

  @BeforeEach
  void addThreeButtons(@TempDir Path profile) {
    shelf =
        new Shelf(
            profile,
            warning -> {
              throw new AssertionError(warning);
            });
    Stream.of("A", "B", "C").forEach(label -> add(button(label, "object.add")));
  }

  @Test
  void aNewButtonGoesLast() {
    add(button("D", "object.add"));
    assertThat(labels()).containsExactly("A", "B", "C", "D");
  }

  @Test
  void aButtonCanBePutBeforeAnother() {
    shelf.put("C", shelf.require("C"), Optional.of("A"));
    assertThat(labels()).containsExactly("C", "A", "B");
  }

  @Test
  void anEmptyLabelMovesAButtonToTheEnd() {
    shelf.put("A", shelf.require("A"), Optional.of(""));
    assertThat(labels()).containsExactly("B", "C", "A");
  }

  @Test
  void aRenamedButtonKeepsItsPlace() {
    shelf.put("B", shelf.require("B").withLabel("Z"), Optional.empty());
    assertThat(labels()).containsExactly("A", "Z", "C");
  }

  @Test
  void aLabelThatIsTakenIsRefused() {
    assertThatThrownBy(() -> shelf.put("B", button("A", "object.delete"), Optional.empty()))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("already has a button \"A\"");
    assertThat(labels()).containsExactly("A", "B", "C");
  }

  @Test
  void removingAButtonKeepsTheOthers() {
    shelf.remove("B");
    assertThat(labels()).containsExactly("A", "C");
  }

  @Test
  void aMisspelledLabelGetsASuggestion() {
    add(button("Sphere", "object.add"));
    assertThatThrownBy(() -> shelf.require("Sphre"))
        .hasMessageContaining("Did you mean \"Sphere\"");
  }

  @Test
  void aLabelIsFoundHoweverItsLettersAreComposed() {
    ShelfButton button = button("Caf\u00E9", "object.add");
    add(button);
    assertThat(shelf.find(" Cafe\u0301 ")).contains(button);
  }

  @Test
  void aFreeLabelHasTheLowestUnusedNumber() {
    add(button("A (2)", "object.add"));
    assertThat(shelf.freeLabel("A")).isEqualTo("A (3)");
    assertThat(shelf.freeLabel("D")).isEqualTo("D");
  }

  @Test
  void tabsAreListedInTheOrderOfTheirFirstButtons() {
    shelf.put("A", shelf.require("A").withTab("Tools"), Optional.empty());
    assertThat(shelf.tabs()).containsExactly("Tools", "Shelf");
  }

  @Test
  void aMacroMakesNoTab() {
    add(button("Macro", "object.add").withTab(""));
    assertThat(shelf.tabs()).containsExactly("Shelf");
  }

  @Test
  void anImportedButtonWithATakenLabelGetsANumber() {
    shelf.merge(List.of(button("A", "object.delete")));
    assertThat(shelf.require("A (2)").commands()).isEqualTo("object.delete");
    assertThat(shelf.require("A").commands()).isEqualTo("object.add");
  }

  @Test
  void importingTheSameButtonsAgainAddsNothing() {
    List<ShelfButton> others = List.of(button("D", "object.add"), button("A", "object.delete"));
    shelf.merge(others);
    shelf.merge(others);
    assertThat(labels()).containsExactly("A", "B", "C", "D", "A (2)");
  }

  @Test
  void aButtonMovesBySwappingWithItsNeighbour() {
    ButtonMoves moves = ButtonMoves.of(shelf, shelf.require("B"));
    assertThat(moves.back()).contains(Call.of("shelf.move").set("label", "B").set("before", "A"));
    assertThat(moves.forward())
        .contains(Call.of("shelf.move").set("label", "C").set("before", "B"));
  }

  @Test
  void aButtonCannotMovePastTheEndsOfItsTab() {
    add(button("D", "object.add").withTab("Tools"));
    assertThat(ButtonMoves.of(shelf, shelf.require("A")).back()).isEmpty();
    assertThat(ButtonMoves.of(shelf, shelf.require("C")).forward()).isEmpty();
  }

  private void add(ShelfButton button) {
    shelf.put("", button, Optional.empty());
  }

  private List<String> labels() {
    return shelf.all().stream().map(ShelfButton::label).toList();
  }

  private static ShelfButton button(String label, String commands) {
    return new ShelfButton(label, "Shelf", "", "", commands, "", false, Map.of());
  }
}
