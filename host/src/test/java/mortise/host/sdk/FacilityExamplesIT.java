package mortise.host.sdk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import mortise.host.support.Disk;
import mortise.host.support.Slow;
import mortise.testkit.MortiseExtension;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The examples that read files, the keymap and other add-ons' properties, tested with the kit as
 * their author would.
 */
@Timeout(120)
@Slow
class FacilityExamplesIT {
  @Nested
  class PlyFiles extends ExamplesIT.Example {
    private static final String HEADER =
        "ply\nformat ascii 1.0\nelement vertex 3\nproperty float x\nproperty float y\nproperty float z\nelement face 1\nproperty list uchar int vertex_indices\nend_header\n";

    PlyFiles() {
      super("ply");
    }

    private String save(String name, String text) {
      Disk.write(host.folder().resolve(name), text);
      return file(name);
    }

    @Test
    void aSceneComesBackFromTextAndFromBinary() {
      host.run(
          "object.delete",
          "mesh.primitive_cone_add vertices=300 location=[0,0,4]",
          "mesh.primitive_circle_add vertices=5",
          "wm.ply_export up_axis=Y path=" + file("a.ply"),
          "wm.ply_export up_axis=Y encoding=ASCII path=" + file("b.ply"),
          "wm.new empty=true",
          "wm.ply_import up_axis=Y path=[" + file("a.ply") + "," + file("b.ply") + "]");
      assertThat(each("selected_objects", "name")).containsExactly("a", "b");
      for (String name : List.of("a", "b")) {
        assertThat(host.get("scene.objects[\"" + name + "\"].mesh"))
            .asString()
            .contains("vertices=306, edges=605, faces=301");
        assertVector("scene.objects[\"" + name + "\"].dimensions", 2, 2, 5);
      }
      assertThat(host.get("document.history")).isEqualTo(List.of("New", "Import PLY"));
    }

    @Test
    void aBigEndianFileIsReadAndWhatItAlsoHoldsIsNamed() {
      byte[] header =
          "ply\r\nformat binary_big_endian 1.0\r\nelement vertex 2\r\nproperty double x\r\nproperty short y\r\nproperty float z\r\nproperty uchar red\r\nend_header\r\n"
              .getBytes(UTF_8);
      ByteBuffer bytes =
          ByteBuffer.allocate(header.length + 30)
              .put(header)
              .putDouble(0)
              .putShort((short) -2)
              .putFloat(0)
              .put((byte) 255)
              .putDouble(1)
              .putShort((short) 0)
              .putFloat(3)
              .put((byte) 0);
      Disk.unchecked(() -> Files.write(host.folder().resolve("big.ply"), bytes.array()));
      host.run("wm.ply_import path=" + file("big.ply"), "ed.adjust scale=2");
      assertVector("active_object.dimensions", 2, 4, 6);
      assertThat(host.reports()).contains("The import of big.ply has left out vertex red.");
    }

    @Test
    void oneBadFileAmongSeveralAddsNothing() {
      String good = save("good.ply", HEADER + "0 0 0\n1 0 0\n0 1 0\n3 0 1 2\n");
      Map.of(
              HEADER + "0 0 0\n1 0",
              "ends before its header says",
              HEADER + "0 0 0\n1 x 0",
              "line 11",
              HEADER + "0 0 0\n1 0 0\n0 1 0\n3 0 1 7\n",
              "There is no vertex 7",
              "<html>",
              "no PLY file",
              HEADER.replace("property list", "propperty list"),
              "propperty list")
          .forEach(
              (text, cause) ->
                  assertThat(
                          host.refusal(
                              "wm.ply_import path=[" + good + "," + save("bad.ply", text) + "]"))
                      .contains("PLY Files", "bad.ply", cause));
      assertThat(host.get("scene.objects.length")).isEqualTo(1);
    }

    @Test
    void itsLabelsExistInGerman() {
      host.set("preferences.language", "de");
      assertThat(host.layout("topbar.file.import").texts()).contains("PLY importieren");
    }
  }

  @Nested
  class FreeKeys extends ExamplesIT.Example {
    FreeKeys() {
      super("free_keys");
    }

    private List<String> free(String arguments) {
      return List.of(host.run("free_keys.list " + arguments).get(0).split(" ", -1));
    }

    @Test
    void aKeyIsFreeUntilAnItemThatAppliesThereTakesIt() {
      assertThat(free("keymap=view3d")).contains("K").doesNotContain("G", "F3");
      assertThat(free("keymap=outliner")).contains("G").doesNotContain("X");
      assertThat(free("modifiers=CTRL,SHIFT"))
          .contains("ctrl+shift+K")
          .doesNotContain("ctrl+shift+Z");
      host.run("keymap.rebind operator=transform.translate keys=K");
      assertThat(free("keymap=view3d")).contains("G").doesNotContain("K");
    }

    @Test
    void aClickCopiesAFreeKey() {
      host.set("window_manager.free_keys.modifiers", "ALT");
      assertThat(host.layout("free_keys.panel").find("G").fact("description"))
          .isEqualTo("Clear Transform");
      host.layout("free_keys.panel").find("K").click();
      host.run("wm.press keys=ctrl+V field=active_object.name");
      assertThat(host.get("active_object.name")).isEqualTo("alt+K");
    }

    @Test
    void thePanelListsConflicts() {
      assertThat(host.layout("free_keys.panel").texts()).contains("No shortcuts conflict.");
      host.run("keymap.add keys=G keymap=view3d command=object.add");
      assertThat(host.layout("free_keys.panel").texts())
          .contains("Conflicts", "Add Object", "Move");
    }

    @Test
    void itsOwnShortcutCanBeSwitchedOffInItsPreferences() {
      host.run("ui.fold id=preferences.addons.example.free_keys");
      host.layout("preferences.addons")
          .find(node -> "keymap.edit".equals(node.fact("operator")))
          .click();
      assertThat(free("modifiers=CTRL,ALT")).contains("ctrl+alt+K");
    }
  }

  @Nested
  class CopyProperties extends ExamplesIT.Example {
    CopyProperties() {
      super(MortiseExtension.of("example.copy_properties").with("example.scale_box"));
    }

    @BeforeEach
    void selectTwo() {
      host.run("mesh.scale_box_add location=[1,2,3]", "object.select_all action=SELECT");
    }

    @Test
    void itCopiesBuiltInNestedAndAdHocValues() {
      host.set("active_object.light.power", 77);
      host.set("active_object.custom.rank", 4);
      Stream.of("location", "light.power", "custom.rank")
          .forEach(name -> host.run("object.copy_property property=" + name));
      assertVector("scene.objects[0].location", 1, 2, 3);
      assertThat(host.get("scene.objects[0].light.power")).isEqualTo(77.0);
      assertThat(host.get("scene.objects[0].custom.rank")).isEqualTo(4);
    }

    @Test
    void itCopiesTheListOfAnAddonThatItDoesNotKnow() {
      host.run("object.copy_property property=scale_box.scales");
      assertThat(host.get("scene.objects[0].mesh.vertices")).isEqualTo(24);
    }

    @ParameterizedTest
    @ValueSource(strings = {"name", "type", "mesh.geometry", "vertex_groups"})
    void itLeavesWhatBelongsToOneObject(String name) {
      assertThat(host.refusal("object.copy_property property=" + name)).contains("has no item");
    }
  }
}
