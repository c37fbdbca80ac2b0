package mortise.data.document;

import static mortise.data.tree.Trees.assertHolds;
import static mortise.data.tree.Trees.json;
import static mortise.data.tree.Trees.node;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import mortise.api.context.MortiseException;
import mortise.data.tree.Node;
import mortise.data.tree.Patch;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreferenceFilesTest {
  @TempDir private Path profile;
  private final List<String> warnings = new ArrayList<>();
  private PreferenceFiles preferences;
  private Path file;

  @BeforeEach
  void createFolder() throws IOException {
    preferences = new PreferenceFiles(profile, warnings::add);
    file = Files.createDirectory(profile.resolve("preferences")).resolve("counter.json");
  }

  @Test
  void eachAddonHasAFileWithAFormatVersion() throws IOException {
    preferences.save(Node.EMPTY, node("{'counter': {'step': 7}}"));
    assertThat(json(Files.readString(file)))
        .isEqualTo(json("{'format': 1, 'values': {'step': 7}}"));
  }

  @Test
  void savingKeepsWhatAnotherHostWrote() {
    preferences.save(Node.EMPTY, node("{'counter': {'a': 1}}"));
    new PreferenceFiles(profile, warnings::add).save(Node.EMPTY, node("{'counter': {'b': 2}}"));
    assertHolds(preferences.load(), "{'counter': {'a': 1, 'b': 2}}");
  }

  @Test
  void aBrokenFileIsSetAsideWithItsLineNamed() throws IOException {
    String broken = "{\n\"values\": {\n\"step\" 7}}";
    Files.writeString(file, broken);
    preferences.save(preferences.load(), node("{'counter': {'step': 2}}"));
    assertThat(warnings).singleElement().asString().contains("line 3", "counter.json.broken");
    assertThat(file.resolveSibling("counter.json.broken")).hasContent(broken);
  }

  @Test
  void aFileFromANewerMortiseIsLeftAlone() throws IOException {
    String newer = "{\"format\": 2, \"values\": {\"step\": 7}}";
    Files.writeString(file, newer);
    assertThatThrownBy(() -> preferences.save(preferences.load(), node("{'counter': {'step': 3}}")))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("newer Mortise");
    assertThat(file).hasContent(newer);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFileSavedByAnotherEditorReadsTheSame(String encoding) throws IOException {
    Files.writeString(
        file, "\uFEFF{\r\n\"values\": {\"step\": \"7\",}, // mine\r\n}", Charset.forName(encoding));
    assertHolds(preferences.load(), "{'counter': {'step': '7'}}");
  }

  @Test
  void onlyTheChangesOfOtherHostsAreRead() {
    preferences.save(preferences.load(), node("{'counter': {'a': 1, 'rows': [{'name': 'p'}]}}"));
    assertThat(preferences.readChanges().isEmpty()).isTrue();
    new PreferenceFiles(profile, warnings::add).save(Node.EMPTY, node("{'counter': {'b': 2}}"));
    assertThat(preferences.mayHaveChanged()).isTrue();
    assertThat(Patch.of(preferences.readChanges())).isEqualTo(json("{'counter': {'b': 2}}"));
  }

  @Test
  void aFileThatIsBeingEditedStaysInPlace() throws IOException {
    preferences.save(preferences.load(), node("{'counter': {'a': 1}}"));
    Files.writeString(file, "{\"values\": {");
    assertThat(preferences.readChanges().isEmpty()).isTrue();
    assertThat(file).exists();
    assertThat(warnings).singleElement().asString().contains("counter were not read");
  }
}
