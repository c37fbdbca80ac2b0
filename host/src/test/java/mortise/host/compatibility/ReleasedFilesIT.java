package mortise.host.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/**
 * What release 0.1.0 stored or printed is still read and printed in the same way. Later releases
 * may add operators, arguments, keys and properties.
 */
class ReleasedFilesIT extends HostTestBase {
  private static final Path RELEASE = Checkout.ROOT.resolve("host/src/test/released/0.1.0");
  private static final String PINNED_COUNT = "scene.pinned.count";

  @Override
  protected boolean hasDefaults() {
    return true;
  }

  @Test
  void everyReleasedOperatorKeepsItsOwnerAndArguments() {
    JsonNode present = host.json("wm.operators json=true");
    assertThat(released("ops.json"))
        .hasSize(163)
        .allSatisfy(operator -> assertSameOperator(operator, itemLike(operator, "id", present)));
  }

  @Test
  void everyReleasedKeyKeepsItsCommandAndOwner() {
    JsonNode present = host.json("keymap.list");
    assertThat(released("default-keys.json"))
        .isNotEmpty()
        .allSatisfy(key -> assertKeeps("key", key, itemLike(key, "item", present)));
  }

  @Test
  void theAddonRunsFromItsMenuPanelAndKey() {
    host.install(RELEASE.resolve("pinned.jar"));
    host.run(
        "ui.click id=topbar.edit text=\"Bump Pinned\"",
        "ui.click id=pinned.panel text=\"Bump Twice\"",
        "wm.press keys=F13");
    assertThat(host.get(PINNED_COUNT)).isEqualTo(1 + 2 + 5);
  }

  @Test
  void theDocumentOpensWithEveryValue() {
    host.install(RELEASE.resolve("pinned.jar"));
    host.run("wm.open path=" + TestHost.quote(RELEASE.resolve("document.mortise")));
    assertHoldsTheReleasedDocument();
  }

  @Test
  void theDocumentLosesNothingWhenSavedWithoutItsAddon() {
    String copy = TestHost.quote(folder.resolve("copy.mortise"));
    host.run(
        "wm.open path=" + TestHost.quote(RELEASE.resolve("document.mortise")),
        "wm.save_as path=" + copy);
    host.install(RELEASE.resolve("pinned.jar"));
    host.run("wm.new", "wm.open path=" + copy);
    assertHoldsTheReleasedDocument();
  }

  @Test
  void theProfileOpensWhole() {
    restartAfter(() -> copyProfileTo(profile));
    assertThat(host.reports()).isEmpty();
    assertHasTheReleasedCustomizations();
    assertThat(host.fact("mortise.meshio", "state")).isEqualTo("disabled");
    assertKeeps(
        "areas",
        released("profile-areas.json"),
        host.json("wm.print path=screen.windows[0].areas"));

    host.run("preset.apply group=timing name=Video");
    assertThat(List.of(host.get("scene.fps"), host.get("scene.frame_end"))).containsExactly(30, 90);
    host.run(
        "mesh.primitive_cube_add",
        "preset.apply group=mesh.primitive_cube_add name=Big adjust=true");
    assertVector("active_object.dimensions", 5, 5, 5);

    host.run("text.run");
    assertThat(host.get("document.history[-1]")).isEqualTo("MyCommands.txt");
    host.run("console.run line=object.add");
    assertThat(TestHost.parse(Disk.read(profile.resolve("console.json"))).get("history"))
        .map(JsonNode::asText)
        .containsExactly("6 * 7", "object.add");
  }

  @Test
  void theExportedProfileImportsWhole() {
    host.run("profile.import path=" + TestHost.quote(RELEASE.resolve("profile.zip")));
    assertHasTheReleasedCustomizations();
  }

  @Test
  void theSavedLogReplaysToTheSameDocument() {
    Path original = folder.resolve("original");
    copyProfileTo(original);
    Disk.read(RELEASE.resolve("saved-log.txt"))
        .replace("@PROFILE@", TestHost.quote(original))
        .lines()
        .forEach(host::run);
    assertKeeps("scene", released("saved-log-scene.json"), host.json("wm.print path=scene"));
    assertThat(host.get(PINNED_COUNT)).isEqualTo(18);
  }

  private void assertHoldsTheReleasedDocument() {
    assertKeeps("scene", released("document-scene.json"), host.json("wm.print path=scene"));
    assertThat(host.run("pinned.bytes")).containsExactly("[0, 1, 127, -128, -1]");
    Path cone = folder.resolve("cone.obj");
    host.run("wm.obj_export selected_only=true up_axis=Z path=" + TestHost.quote(cone));
    assertThat(Disk.read(cone).lines().filter(line -> line.matches("[vf] .*")))
        .containsExactlyElementsOf(
            Disk.read(RELEASE.resolve("document-cone.obj"))
                .lines()
                .filter(line -> line.matches("[vf] .*"))
                .toList());
  }

  /** Checks the parts of the profile that an export also carries. */
  private void assertHasTheReleasedCustomizations() {
    assertThat(host.fact("pinned", "version")).isEqualTo("1.2.3");
    assertThat(host.fact("example.move_x", "state")).isEqualTo("enabled");
    assertThat(host.get("preferences.theme")).isEqualTo("LIGHT");
    assertThat(host.get("preferences.undo_steps")).isEqualTo(64);
    assertThat(host.fact("pinned", "preferences"))
        .isEqualTo(
            Map.of("step", 3, "servers", List.of(Map.of("name", "near"), Map.of("name", "far"))));
    assertThat(host.texts("topbar.edit")).contains("Undo").doesNotContain("Bump Pinned");
    assertThat(host.texts("pinned.panel")).isEmpty();
    assertHasTheReleasedShelf();
    assertHasTheReleasedKeymapEdits();
    host.run("ui.show");
    assertThat(host.texts("topbar.edit")).contains("Bump Pinned");
    assertThat(host.texts("pinned.panel")).contains("Bump Twice");
  }

  private void assertHasTheReleasedShelf() {
    assertKeeps("shelf", released("profile-shelf.json"), host.json("shelf.list"));
    host.run("wm.press keys=F6", "shelf.run label=Both", "shelf.run label=Macro");
    assertThat(List.of(FRAME, PINNED_COUNT, "active_object.name", "scene.fps"))
        .map(host::get)
        .containsExactly(42, 6, "FromShelf", 60);
  }

  private void assertHasTheReleasedKeymapEdits() {
    host.run("wm.new", "wm.press keys=F13", "wm.press keys=F15");
    assertThat(host.get(PINNED_COUNT)).as("F15 has replaced F13").isEqualTo(15);
    host.run("wm.press keys=F16 editor=view3d", "wm.press keys=ctrl+Z");
    assertThat(host.get("active_object.name")).as("ctrl+Z is off").isEqualTo("FromKey");

    // The release saved this edit with mortise.wm as the add-on that owns the Info log's keys.
    host.run("wm.press keys=ctrl+A editor=info");
    assertThat(host.refusal("info.copy")).contains("Select lines");
    host.run("wm.press keys=F14 editor=info");
    assertThat(host.dump("info.header").findValuesAsText("command"))
        .anyMatch(selected -> selected.contains("object.add name=FromKey"));
  }

  private static void assertSameOperator(JsonNode released, JsonNode present) {
    String id = released.get("id").asText();
    assertKeeps(id, without("arguments", released), present);
    for (JsonNode argument : released.get("arguments")) {
      JsonNode now = itemLike(argument, "name", present.get("arguments"));
      assertThat(without("items", now)).as(id).isEqualTo(without("items", argument));
      assertThat(now.path("items")).as(id).containsAll(argument.path("items"));
    }
    assertThat(requiredArguments(present)).as(id).isEqualTo(requiredArguments(released));
  }

  private static List<String> requiredArguments(JsonNode operator) {
    return operator
        .get("arguments")
        .valueStream()
        .filter(argument -> argument.path("required").asBoolean())
        .map(argument -> argument.get("name").asText())
        .toList();
  }

  /**
   * Asserts that two values are equal, except that the present one's objects may have more members.
   */
  private static void assertKeeps(String path, JsonNode released, JsonNode present) {
    if (released.isObject()) {
      released.forEachEntry(
          (name, member) -> assertKeeps(path + "." + name, member, present.path(name)));
    } else if (released.isArray() && present.isArray() && released.size() == present.size()) {
      for (int index = 0; index < released.size(); index++) {
        assertKeeps(path + "[" + index + "]", released.get(index), present.get(index));
      }
    } else {
      assertThat(present).as(path).isEqualTo(released);
    }
  }

  /** The item of a list that has the same value for one member as a released item. */
  private static JsonNode itemLike(JsonNode released, String member, JsonNode list) {
    return list.valueStream()
        .filter(item -> item.get(member).equals(released.get(member)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(released.get(member) + " is gone."));
  }

  private static JsonNode without(String member, JsonNode object) {
    return object.<ObjectNode>deepCopy().without(member);
  }

  private static JsonNode released(String name) {
    return TestHost.parse(Disk.read(RELEASE.resolve(name)));
  }

  private static void copyProfileTo(Path target) {
    Path source = RELEASE.resolve("profile");
    Disk.filesIn(source)
        .forEach(name -> Disk.write(target.resolve(name), Disk.bytes(source.resolve(name))));
    Path texts = target.resolve("texts.json");
    Disk.write(texts, Disk.read(texts).replace("@PROFILE@", target.toString().replace('\\', '/')));
  }
}
