package mortise.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class IdFolderTest {
  @TempDir private Path folder;

  private IdFolder files() {
    return new IdFolder(folder, ".json");
  }

  private String create(String id) throws IOException {
    return Files.writeString(files().pathOf(id), id).getFileName().toString();
  }

  @ParameterizedTest
  @ValueSource(strings = {"org.example.one", "org.Example.One", "auxiliary", "my.aux", "lib@2"})
  void anEntryIsNamedAfterItsId(String id) throws IOException {
    assertThat(create(id)).isEqualTo(id + ".json");
  }

  @ParameterizedTest
  @ValueSource(strings = {"aux.tools", "NUL", "Con.x.y", "com1", "lpt9.printer"})
  void theNameOfADeviceIsAvoided(String id) throws IOException {
    assertThat(FileNames.isDevice(create(id))).isFalse();
    assertThat(files().ids()).containsExactly(id);
  }

  @Test
  void idsThatDifferOnlyInCaseGetNamesThatDifferInMore() throws IOException {
    List<String> names = List.of(create("Tools"), create("tools"), create("TOOLS"));

    assertThat(names).containsExactly("Tools.json", "+tools+0.json", "+TOOLS+v.json");
    assertThat(files().ids()).containsExactly("TOOLS", "Tools", "tools");
    files().entries().forEach((id, path) -> assertThat(path).hasContent(id));
  }

  @Test
  void anEntryIsStillFoundWhenTheOneThatTookItsNameIsGone() throws IOException {
    create("Tools");
    create("tools");
    Files.delete(files().pathOf("Tools"));

    assertThat(files().pathOf("tools")).hasContent("tools");
  }

  @EnabledOnOs(OS.LINUX)
  @Test
  void existingEntriesKeepTheirNames() throws IOException {
    List<String> ids = List.of("TOOLS", "Tools", "aux.tools", "tools");
    for (String id : ids) {
      Files.writeString(folder.resolve(id + ".json"), id);
    }

    assertThat(files().ids()).isEqualTo(ids);
    assertThat(ids)
        .allSatisfy(id -> assertThat(files().pathOf(id)).isEqualTo(folder.resolve(id + ".json")));
  }

  @Test
  void theLongestIdFitsInAFileName() throws IOException {
    String id = "A".repeat(200);
    create(id.toLowerCase(Locale.ROOT));

    assertThat(create(id) + ".broken").hasSizeLessThanOrEqualTo(255);
  }

  @Test
  void hiddenFilesAndOtherEndingsAreNoIds() throws IOException {
    for (String name : List.of(".hidden.json", "one.json.broken", "one.json")) {
      Files.createFile(folder.resolve(name));
    }

    assertThat(files().ids()).containsExactly("one");
  }
}
