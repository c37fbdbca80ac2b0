package mortise.data.file;

import static mortise.data.tree.Trees.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileFilesTest {
  @TempDir private Path profile;
  private final List<String> warnings = new ArrayList<>();

  private LiveFile<String> liveFile() {
    return new LiveFile<>(
        new JsonFile(profile.resolve("a.json"), 1),
        "",
        object -> {
          object.allowOnly("format", "text");
          return object.text("text");
        },
        text -> CheckedJsonObject.of("text", text),
        warnings::add);
  }

  private void editByHand(String json) throws IOException {
    Files.writeString(profile.resolve("a.json"), json.replace('\'', '"'));
  }

  @Test
  void aLiveFileFollowsAnEditByHand() throws IOException {
    LiveFile<String> file = liveFile();
    assertThat(file.get()).isEmpty();
    editByHand("{'text': ['two', 'lines']}");
    assertThat(file.cached()).isEmpty();
    assertThat(file.get()).isEqualTo("two\nlines");
  }

  @Test
  void aLiveFileThatIsBrokenAtTheFirstReadIsMovedAside() throws IOException {
    editByHand("\n{'txt': 'a'}");
    assertThat(liveFile().get()).isEmpty();
    assertThat(warnings).singleElement().asString().contains("line 2", "Did you mean \"text\"?");
    assertThat(profile.resolve("a.json.broken")).exists();
  }

  @Test
  void aLiveFileThatBreaksLaterStaysInPlace() throws IOException {
    LiveFile<String> file = liveFile();
    file.change(text -> "good");
    editByHand("{");
    assertThat(file.get()).isEqualTo("good");
    assertThat(warnings).singleElement().asString().startsWith("a.json was not read");
    assertThat(profile.resolve("a.json")).hasContent("{");
  }

  @Test
  void aChangeToALiveFileBuildsOnWhatAnotherHostWrote() {
    LiveFile<String> file = liveFile();
    file.change(text -> "a");
    liveFile().change(text -> text + "b");
    file.change(text -> text + "c");
    assertThat(liveFile().get()).isEqualTo("abc");
  }

  @Test
  void presetsAreKeptByGroup() {
    var presets = new PresetFiles(profile, warnings::add);
    presets.change("mesh.add", all -> all.put("Small", Map.of("size", 1)));
    presets.change("mesh.add", all -> all.put("Large", Map.of("size", 9)));
    assertThat(presets.groups()).containsExactly("mesh.add");
    assertThat(presets.read("mesh.add"))
        .isEqualTo(json("{'Large': {'size': 9}, 'Small': {'size': 1}}"));
  }

  @Test
  void aPresetGroupCannotNameAnotherFolder() {
    assertThatThrownBy(() -> new PresetFiles(profile, warnings::add).read("../a"))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("letters, digits");
  }

  @Test
  void theTenNewestFilesAreListedOnceEach() {
    var recent = new RecentFiles(profile, warnings::add);
    "abcdefghijke".chars().forEach(name -> recent.add(Path.of(Character.toString(name))));
    assertThat(new RecentFiles(profile, warnings::add).list())
        .map(Path::toString)
        .containsExactly("e", "k", "j", "i", "h", "g", "f", "d", "c", "b");
  }
}
