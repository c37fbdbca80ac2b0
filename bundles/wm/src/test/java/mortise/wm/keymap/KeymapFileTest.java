package mortise.wm.keymap;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.api.operator.Call;
import mortise.data.file.LiveFile;
import mortise.wm.model.Chord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class KeymapFileTest {
  private static final KeyEdit OWN =
      KeyEdit.own("window", Chord.parse("ctrl+K"), Call.of("object.add"));

  private final List<String> warnings = new ArrayList<>();
  @TempDir private Path profile;

  @Test
  void editsAreReadBackAsTheyWereSaved() {
    var origin = new KeyEdit.Origin("counter", "window", "F5", "counter.bump", true);
    List<KeyEdit> edits = List.of(OWN, new KeyEdit(Optional.of(origin), "view3d", "F9", "", true));
    open().change(none -> edits);
    assertThat(open().get()).isEqualTo(edits);
    assertThat(warnings).isEmpty();
  }

  @Test
  void exportedEditsParseToTheSameEdits() {
    open().change(none -> List.of(OWN));
    assertThat(open().parse(open().export())).containsExactly(OWN);
  }

  @Test
  void aKeymapMayBeNamedInAnyLetterCase() throws IOException {
    write("{'keymap': 'Window', 'keys': 'F20', 'command': 'object.add'}");
    assertThat(open().get())
        .containsExactly(KeyEdit.own("window", Chord.parse("F20"), Call.of("object.add")));
  }

  @Test
  void keysAndCommandsAreReadInTheHostsSpelling() throws IOException {
    write("{'keymap': 'window', 'keys': 'CTRL+k', 'command': ' object.add '}");
    assertThat(open().get()).containsExactly(OWN);
  }

  @Test
  void aBrokenFileIsSetAsideWithItsLine() throws IOException {
    String broken = write("\n{'keys': 'ctlr+K', 'command': 'object.add'}");
    assertThat(open().get()).isEmpty();
    assertThat(warnings)
        .singleElement()
        .asString()
        .contains("keymap.json", "line 2", "Did you mean \"ctrl\"", "set aside");
    assertThat(profile.resolve("keymap.json.broken")).hasContent(broken);
  }

  @Test
  void anEditCanBeSavedOverABrokenFile() throws IOException {
    write("{'keys': 'ctlr+K', 'command': 'object.add'}");
    open().change(none -> List.of(OWN));
    assertThat(open().get()).containsExactly(OWN);
    assertThat(profile.resolve("keymap.json.broken")).exists();
  }

  @Test
  void anItemOfTheUsersOwnNeedsACommand() throws IOException {
    write("{'keys': 'K'}");
    assertThat(open().get()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("\"command\"");
  }

  private LiveFile<List<KeyEdit>> open() {
    return KeyEdit.fileIn(profile, warnings::add);
  }

  /** Writes a file with one edit, whose JSON is given with single quotes, and returns its text. */
  private String write(String edit) throws IOException {
    String text = ("{'format': 1, 'edits': [" + edit + "]}").replace('\'', '"');
    Files.writeString(profile.resolve("keymap.json"), text);
    return text;
  }
}
