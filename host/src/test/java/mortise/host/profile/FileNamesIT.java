package mortise.host.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import mortise.base.FileNames;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Ids that Windows or macOS could not use as the names of files. */
class FileNamesIT extends HostTestBase {
  private static final List<String> IDS = List.of("my.Tools", "my.tools", "aux.tools");

  @BeforeEach
  void storeSomethingForEachId() {
    for (String id : IDS) {
      String operator = "tools" + IDS.indexOf(id);
      installAs(
          id,
          Sources.preferences("Property.ofString(\"word\", \"\")"),
          Sources.operator(operator + ".fail", "throw new IllegalStateException();"),
          "@Component(immediate = true) public static class Start { @Activate void start(org.osgi.framework.BundleContext bundle) throws Exception { bundle.getDataFile(\"own\").createNewFile(); } }");
      host.set(wordOf(id), id);
      host.refusal(operator + ".fail");
      host.run("preset.add group=" + id + " name=" + id + " paths=[scene.fps]");
    }
  }

  @Test
  void theProfileCanBeCopiedToAnySystem() {
    restart();

    for (String name : List.of("installed", "preferences", "data", "presets", "logs/errors")) {
      assertThat(namesIn(profile.resolve(name)).stream().map(FileNamesIT::folded))
          .as(name)
          .filteredOn(file -> file.contains("tools"))
          .hasSize(IDS.size())
          .doesNotHaveDuplicates()
          .noneMatch(FileNames::isDevice);
    }
    assertEachHasItsOwn(IDS);
  }

  @Test
  void aProfileWhoseFilesAreAllNamedAfterTheirIdsOpensUnchanged() {
    restartAfter(
        () ->
            Stream.of("installed", "preferences", "data", "presets", "logs/errors")
                .forEach(name -> givePlainNames(profile.resolve(name))));

    assertEachHasItsOwn(IDS);
    host.set(wordOf("aux.tools"), "changed");
    assertThat(profile.resolve("preferences/aux.tools.json")).content().contains("changed");
    assertThat(namesIn(profile.resolve("data"))).containsExactlyInAnyOrderElementsOf(IDS);
  }

  @Test
  void removingOneLeavesTheOthers() {
    host.run("addon.remove id=my.Tools");
    restart();

    assertEachHasItsOwn(List.of("my.tools", "aux.tools"));
  }

  @Test
  void anExportedProfileHoldsThemAll() {
    String archive = TestHost.quote(folder.resolve("profile.zip"));
    host.run("profile.export path=" + archive);

    try (var other = new TestHost(folder.resolve("other"), Set.of())) {
      other.run("profile.import path=" + archive);
      assertThat(IDS).allSatisfy(id -> assertThat(other.get(wordOf(id))).isEqualTo(id));
    }
  }

  private void assertEachHasItsOwn(List<String> ids) {
    for (String id : ids) {
      assertThat(host.get(wordOf(id))).isEqualTo(id);
      assertThat(TestHost.parse(host.print("presets[\"" + id + "\"]")).fieldNames())
          .toIterable()
          .containsExactly(id);
    }
  }

  private static void givePlainNames(Path parent) {
    for (String name : namesIn(parent)) {
      Path plain = parent.resolve(name.replaceFirst("^\\+(.*)\\+\\w+", "$1"));
      Disk.unchecked(() -> Files.move(parent.resolve(name), plain));
    }
  }

  private static List<String> namesIn(Path parent) {
    return List.of(parent.toFile().list());
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }

  private static String wordOf(String id) {
    return "addons[\"" + id + "\"].preferences.word";
  }
}
