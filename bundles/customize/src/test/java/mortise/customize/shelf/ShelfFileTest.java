package mortise.customize.shelf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShelfFileTest {
  private static final String BY_HAND = "{'label': 'Hand', 'commands': ['object.add']}";
  private static final String MISSPELLED = "\n\n{'label': 'Hand', 'comands': 'object.add'}";

  private final List<String> warnings = new ArrayList<>();
  @TempDir private Path profile;

  @Test
  void everyPartOfAButtonIsReadBackAsItWasSaved() {
    var commands =
        new ShelfButton(
            "\"Two\" \u00E4",
            "Tools",
            "cube",
            "A tip",
            "object.add\ncounter.bump",
            "",
            true,
            Map.of("counter.bump", "example.counter"));
    var script =
        new ShelfButton("Script", "", "", "", "", "  println 1\n\nprintln 2", false, Map.of());
    add(open(), commands);
    add(open(), script);
    assertThat(open().all()).containsExactly(commands, script);
  }

  @Test
  void anEditByHandCountsAtOnce() throws IOException {
    Shelf shelf = open();
    assertThat(shelf.all()).isEmpty();
    write(BY_HAND);
    assertThat(shelf.require("Hand").commands()).isEqualTo("object.add");
  }

  @Test
  void aFileThatBreaksWhileInUseKeepsItsLastButtons() throws IOException {
    Shelf shelf = openThenBreak();
    assertThat(shelf.all()).extracting(ShelfButton::label).containsExactly("Hand");
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("shelf.json", "line 3", "Did you mean \"commands\"");
  }

  @Test
  void aBrokenFileIsSetAsideBeforeAWrite() throws IOException {
    Shelf shelf = openThenBreak();
    String broken = Files.readString(file());
    add(shelf, button("New", "object.add"));
    assertThat(profile.resolve("shelf.json.broken")).hasContent(broken);
    assertThat(open().all()).extracting(ShelfButton::label).containsExactly("Hand", "New");
  }

  @Test
  void aFileFromANewerMortiseIsNeverOverwritten() throws IOException {
    String newer = "{\"format\": 2, \"buttons\": 3}";
    Files.writeString(file(), newer);
    assertThatThrownBy(() -> add(open(), button("New", "object.add")))
        .hasMessageContaining("newer Mortise");
    assertThat(file()).hasContent(newer);
  }

  @Test
  void twoButtonsWithOneLabelMakeTheFileBroken() throws IOException {
    write(BY_HAND + "," + BY_HAND);
    assertThat(open().all()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("two buttons have the label \"Hand\"");
  }

  @Test
  void aButtonWithBothCommandsAndAScriptMakesTheFileBroken() throws IOException {
    write("{'label': 'Both', 'commands': 'object.add', 'script': 'println 1'}");
    assertThat(open().all()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("either \"commands\" or \"script\"");
  }

  @Test
  void twoHostsOnOneProfileLoseNoButton() {
    Shelf first = open();
    Shelf second = open();
    assertThat(second.all()).isEmpty();
    add(first, button("One", "object.add"));
    add(second, button("Two", "object.add"));
    assertThat(first.all()).extracting(ShelfButton::label).containsExactly("One", "Two");
  }

  private Shelf open() {
    return new Shelf(profile, warnings::add);
  }

  private Shelf openThenBreak() throws IOException {
    write(BY_HAND);
    Shelf shelf = open();
    assertThat(shelf.all()).hasSize(1);
    write(MISSPELLED);
    return shelf;
  }

  private Path file() {
    return profile.resolve("shelf.json");
  }

  /** Writes a file with some buttons, whose JSON is given with single quotes. */
  private void write(String buttons) throws IOException {
    Files.writeString(file(), ("{'format': 1, 'buttons': [" + buttons + "]}").replace('\'', '"'));
  }

  private static void add(Shelf shelf, ShelfButton button) {
    shelf.put("", button, Optional.empty());
  }

  private static ShelfButton button(String label, String commands) {
    return new ShelfButton(label, "Shelf", "", "", commands, "", false, Map.of());
  }
}
