package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.jar.JarFile;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** The add-ons that come with Mortise. */
class ExamplesIT extends OnEmptyProfile {
  @Override
  boolean hasDefaults() {
    return true;
  }

  private void enable(String name) {
    host.run("addon.enable id=example." + name);
  }

  /** The button of a panel or menu that shows a text. */
  private JsonNode button(String dump, String text) {
    return host.json("ui.dump id=" + dump).findParents("operator").stream()
        .filter(node -> node.get("text").asText().equals(text))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void theyAreListedDisabledCannotBeRemovedAndGiveWayToTheUsersOwnVersion() {
    assertThat(host.json("addon.list json=true"))
        .filteredOn(addon -> addon.get("id").asText().startsWith("example."))
        .hasSize(11)
        .allMatch(addon -> addon.get("state").asText().equals("disabled"));
    enable("move_x");
    assertThat(host.refusal("addon.remove id=example.move_x")).contains("comes with Mortise");
    restart();
    host.run("object.add", "object.move_x");
    assertThat(host.json("wm.print path=scene.objects").findValues("location"))
        .map(location -> location.get(0).asDouble())
        .containsExactly(1.0, 1.0);
    host.install(
        write(
            "MoveX.java",
            Disk.read(Checkout.DISTRIBUTION.resolve("examples/move-x/MoveX.java"))
                .replace("1.0.0", "2.0.0")));
    restart();
    assertThat(host.fact("example.move_x", "version")).isEqualTo("2.0.0");
    host.run("addon.remove id=example.move_x");
    assertThat(host.fact("example.move_x", "version")).isEqualTo("1.0.0");
  }

  @Test
  void theHostRunsWithTheWorkbenchDisabledAndKeepsItsData() {
    String file = TestHost.quote(folder.resolve("a.mortise"));
    host.run(
        "mesh.primitive_torus_add",
        "wm.save path=" + file,
        "wm.press keys=G",
        "addon.disable id=mortise.scene");
    assertThat(host.get("document.modal")).isEqualTo(List.of());
    restart();
    assertThat(host.fact("mortise.viewport", "reason"))
        .isEqualTo("It needs mortise.scene, which is disabled.");
    assertThat(host.refusal("mesh.primitive_cube_add")).contains("no operator");
    install(Sources.saying("test", "\"alive\""));
    assertThat(
            host.run(
                "test.say",
                "wm.open path=" + file,
                "wm.save",
                "screen.screenshot path=" + TestHost.quote(folder.resolve("a.png"))))
        .containsExactly("alive");
    host.run(
        "addon.enable id=mortise.scene",
        "wm.open path=" + file,
        "transform.translate value=[1,0,0]");
    assertThat(host.get("active_object.mesh.faces")).isEqualTo(576);
    assertThat(host.reports()).noneMatch(line -> line.contains("failed"));
  }

  @Test
  void cursorArray() {
    enable("cursor_array");
    host.run(
        "transform.translate value=[8,0,0]",
        "view3d.cursor3d location=[0,0,4]",
        "wm.press keys=ctrl+shift+Space");
    IntStream.range(0, 4)
        .forEach(i -> assertVector("scene.objects[" + (i + 1) + "].location", 2 * i, 0, 4 - i));
    host.run("ed.adjust total=1000");
    assertThat(host.get("scene.objects.length")).isEqualTo(101);
    host.run("ed.undo", "object.cursor_array");
    assertThat(host.get("scene.objects.length")).isEqualTo(3);
    assertThat(host.texts("view3d.object")).endsWith("Cursor Array");
  }

  @Test
  void scaleBox() {
    enable("scale_box");
    host.run("mesh.scale_box_add");
    assertThat(host.get("last_operation.scales.length")).isEqualTo(3);
    host.run(
        "ed.adjust scales[0].scale=[3,1,1]",
        "object.duplicate",
        "wm.collection_remove path=active_object.scale_box.scales index=2");
    host.set("active_object.scale_box.scales[1].scale.z", 5);
    assertVector("scene.objects[1].dimensions", 6, 2, 2);
    assertVector("scene.objects[2].dimensions", 6, 2, 10);
    assertThat(
            List.of(
                host.get("scene.objects[1].mesh.vertices"),
                host.get("scene.objects[2].mesh.vertices")))
        .containsExactly(24, 16);
  }

  @Test
  void itemList() {
    String items = "scene.item_list.items";
    Supplier<Stream<String>> rows =
        () ->
            host.dump("item_list.panel").findParents("selected").stream()
                .map(row -> row.get("index").asText());
    enable("item_list");
    host.run("item_list.add");
    host.set(items + "[1].priority", 5);
    host.set("lists[\"items@item_list.rows\"].settings.by_priority", true);
    assertThat(rows.get()).containsExactly("1", "0", "2", "3");
    host.set("lists[\"items@item_list.rows\"].settings.selected_only", true);
    assertThat(rows.get()).containsExactly("3");
    host.run(
        "wm.collection_remove path=addons[\"example.item_list\"].preferences.starters index=0");
    restart();
    assertThat(host.each(items, "name")).containsExactly("Colour", "Export");
  }

  @Test
  void displayPresets() {
    enable("display_presets");
    assertThat(host.dump("properties.display").at("/children/0").toString())
        .contains("preset.add", "active_object.show_wire");
    host.run("mesh.primitive_cone_add", "object.select_all action=SELECT");
    host.set("active_object.display_type", "WIRE");
    assertThat(
            button("ui.button_context field=active_object.display_type", "Copy to Selected")
                .get("enabled")
                .asBoolean())
        .isTrue();
    host.run("display_presets.copy_to_selected property=display_type");
    assertThat(host.each("scene.objects", "display_type")).containsExactly("WIRE", "WIRE");
  }

  @Test
  void messageBox() {
    enable("message_box");
    host.run(
        "message_box.greet name=Ada loud=true",
        "message_box.save_names path=" + TestHost.quote(folder.resolve("names.txt")),
        "message_box.clear");
    assertThat(host.reports()).contains("Greeting: Hello, Ada!");
    assertThat(folder.resolve("names.txt")).hasContent("Cube");
    assertThat(host.get("scene.objects.length")).isEqualTo(0);
  }

  @Test
  void precisionTools() {
    enable("precision_tools");
    host.set("scene.length_unit", "CENTIMETERS");
    host.set("scene.precision.command", "to 100, max(1,2)*1m, 0");
    host.set("scene.precision.command", "by 0,0,50");
    host.run(
        "precision.command text=" + button("precision.panel", "Run Again").at("/arguments/text"));
    assertVector("active_object.location", 1, 2, 1);
    host.set("scene.precision.command", "= 2^3 + 1");
    assertThat(host.get("scene.precision.output")).isEqualTo(9.0);
    assertThat(host.refusal("precision.command text=\"by 1,x,3\""))
        .contains("\"x\" cannot be worked out");
    host.run("precision.add_corner");
    assertThat(host.refusal("precision.fillet")).contains("do not meet");
    assertThat(host.refusal("precision.fillet intersect=true radius=4")).contains("too large");
    host.run(
        "precision.fillet intersect=true radius=1 segments=2",
        "wm.obj_export selected_only=true up_axis=Z path="
            + TestHost.quote(folder.resolve("a.obj")));
    assertThat(Disk.read(folder.resolve("a.obj")))
        .contains(
            "v 0.0 3.0 0.0",
            "v 2.0 3.0 0.0",
            "v 2.7071068 2.7071068 0.0",
            "v 3.0 2.0 0.0",
            "v 3.0 0.0 0.0");
    assertThat(button("precision.panel", "Fillet").get("highlights")).hasSize(5);
    assertThat(
            Stream.of(279, 280)
                .map(
                    width ->
                        host.json("ui.dump id=precision.panel width=" + width)
                            .at("/children/0/kind")
                            .asText()))
        .containsExactly("column", "row");
  }

  @Test
  void surfaceDraw() {
    enable("surface_draw");
    host.run(
        "view3d.view_axis type=FRONT",
        "wm.press keys=D",
        "wm.event type=MOVE x=330 y=330",
        "wm.event type=PRESS keys=LeftMouse",
        "wm.event type=MOVE x=390 y=330");
    await().until(() -> (Integer) host.get("window_manager.surface_draw.points.length") > 3);
    host.run(
        "wm.event type=RELEASE keys=LeftMouse",
        "ed.adjust offset=0.5",
        "view3d.frame selected=true");
    assertThat(host.get("active_object.name")).isEqualTo("Stroke");
    assertThat(host.vector("viewport.areas[\"1\"].target")[1]).isBetween(-1.501, -1.499);
    assertThat(host.get("window_manager.surface_draw.points.length")).isEqualTo(0);
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Surface Draw"));
  }

  @Test
  void turntable() {
    enable("turntable");
    assertThat(button("topbar.window", "Turntable").get("operator").asText())
        .isEqualTo("wm.window_open");
    host.run(
        "wm.window_open editor=turntable",
        "turntable.render steps=3 folder=" + TestHost.quote(folder.resolve("out")));
    assertThat(Disk.filesIn(folder.resolve("out")))
        .containsExactly("turn-001.png", "turn-002.png", "turn-003.png")
        .map(name -> Arrays.hashCode(Disk.bytes(folder.resolve("out").resolve(name))))
        .doesNotHaveDuplicates();
    assertVector("active_object.rotation_euler", 0, 0, 0);
  }

  @Test
  void robotArm() {
    enable("robot_arm");
    assertThat(host.fact("example.robot_arm", "state")).isEqualTo("waiting");
    enable("kinematics");
    host.set("scene.robot_arm.tab", "MOVE");
    assertThat(host.dump("robot_arm.panel").findValuesAsText("text"))
        .anyMatch(text -> text.contains("Build the arm first."));
    host.run("robot_arm.build", "view3d.cursor3d location=[1,3,2]", "robot_arm.reach");
    assertVector("scene.objects[\"Hand\"].location", 1, 3, 2);
    host.run("view3d.cursor3d location=[1,1,-4]");
    assertThat(host.refusal("robot_arm.reach")).contains("through the floor");
    host.run("view3d.cursor3d location=[9,0,0]");
    assertThat(host.refusal("robot_arm.reach")).contains("out of the arm's reach");
    assertVector("scene.objects[\"Hand\"].location", 1, 3, 2);
  }

  @Test
  void theWorkbenchImportsOnlyWhatAnyAddonMay() throws IOException {
    for (String name : List.of("scene", "viewport", "meshio")) {
      try (var jar =
          new JarFile(
              Checkout.DISTRIBUTION
                  .resolve("bundles/mortise." + name + "-" + Checkout.VERSION + ".jar")
                  .toFile())) {
        assertThat(
                new aQute.bnd.header.Parameters(
                        jar.getManifest().getMainAttributes().getValue("Import-Package"))
                    .keySet())
            .isNotEmpty()
            .allMatch(used -> used.matches("(mortise\\.api|org\\.(joml|osgi|jspecify))\\b.*"));
      }
    }
  }
}
