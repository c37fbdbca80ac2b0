package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What layouts, fields and menus put into the tree that {@code ui.dump} prints. */
class LayoutsIT extends HostTestBase {
  private static final String LENGTH = "scene.gallery.length";

  @BeforeEach
  void installGallery() {
    host.install(Checkout.GALLERY_JAR);
  }

  @Test
  void stateReachesEveryPartOfAVectorAndStopsAtTheNextDrawFunction() {
    install(Sources.entry("@Append({\"gallery.states\", \"gallery.states.header\"})", "Extra"));
    host.set("scene.gallery.smooth", false);
    JsonNode states = host.dump("gallery.states");
    assertThat(
            states.findParents("path").stream()
                .filter(node -> node.has("kind"))
                .map(field -> field.get("enabled").asBoolean()))
        .containsExactly(false, false, false, false);
    assertThat(states.at("/children/2/children").findValuesAsText("alert"))
        .containsExactly("true", "true");
    assertThat(states.at("/children/3").toString()).contains("\"text\":\"Extra\",\"enabled\":true");
    assertThat(host.texts("gallery.states")).endsWith("Buttons", "Closed at First");
    assertThat(states.findValuesAsText("open")).containsExactly("true", "false");
    assertThat(host.texts("gallery.states.header")).containsExactly("Extra");
  }

  @Test
  void drawReadsTheWidthAndAnInfoBoxListsTheReasons() {
    assertThat(host.dump("gallery.arranging").at("/children/0/kind").asText()).isEqualTo("row");
    assertThat(host.dump("gallery.arranging width=200").at("/children/0/kind").asText())
        .isEqualTo("column");
    host.run("wm.new");
    assertThat(host.dump("gallery.buttons").at("/children/1/children").findValuesAsText("text"))
        .containsExactly("There is nothing to undo.", "There is nothing to redo.");
    assertThat(host.dump("gallery.buttons").findValuesAsText("kind")).contains("box");
    host.run("object.add", "object.add", "ed.undo");
    assertThat(host.dump("gallery.buttons").findValuesAsText("kind")).doesNotContain("box");
  }

  @Test
  void numbersAreWorkedOutAndShownInTheScenesUnit() {
    Map.of(
            "sqrt(56)*hypot(7,19)", Math.sqrt(56) * Math.hypot(7, 19),
            "100mm", 0.1,
            "5ft 3in", 1.6002,
            "2 * (1m + 20CM)", 2.4,
            "-2^2 + 2**-1", -3.5,
            "0.1+0.2", 0.3,
            "cos(60deg) \u00D7 4 \u2212 1", 1.0,
            "max(1in, 3\u00B5m)", 0.0254)
        .forEach(
            (typed, metres) -> {
              host.set(LENGTH, typed);
              assertThat((Double) host.get(LENGTH))
                  .as(typed)
                  .isCloseTo(metres, Offset.offset(1e-13));
            });
    for (String typed :
        List.of(
            "1/0",
            "1 000",
            "1,5",
            "2 +",
            "3deg",
            "sqrt(-1)",
            "exit(1)",
            "(".repeat(400) + "1" + ")".repeat(400),
            "1+".repeat(9999) + "1")) {
      assertThat(host.refusal("wm.context_set path=" + LENGTH + " value=" + TestHost.quote(typed)))
          .contains("must be a finite number");
    }
    host.set(LENGTH, 0.3048);
    host.set("scene.length_unit", "INCHES");
    assertThat(host.dump("gallery.numbers").findValuesAsText("shown"))
        .contains("12 in", "45\u00B0", "65%");
  }

  @Test
  void storedTextIsNeverWorkedOut() {
    install(Sources.group("Property.ofString(\"day\", \"\")"));
    host.set("scene.data.day", "2026-12-21");
    install(Sources.group("Property.ofInt(\"day\", 1)"));
    assertThat(host.get("scene.data.day")).isEqualTo(1);
  }

  @Test
  void theButtonMenuIsToldWhatThePointerIsOver() {
    assertThat(host.texts("ui.button_context field=scene.gallery.tiles[0]"))
        .containsExactly(
            "Reset to Default",
            "Reset All to Default",
            "Copy Value",
            "Paste Value",
            "Copy Path",
            "Copy Command",
            "Add to Shelf\u2026",
            "Assign Shortcut\u2026",
            "Set to Highest");
    assertThat(host.texts("ui.button_context button=ed.undo"))
        .containsExactly(
            "Copy Command", "Add to Shelf\u2026", "Assign Shortcut\u2026", "Remove Shortcut");
    host.run(
        "wm.press keys=ctrl+C field=scene.gallery.offset",
        "wm.press keys=ctrl+C field=scene.gallery.secret",
        "wm.press keys=ctrl+V field=active_object.location",
        "wm.context_unset path=active_object.location.z");
    assertThat(host.get("active_object.location")).isEqualTo(List.of(0.0, 1.5, 0.0));
  }

  @Test
  void aMenuListsAFoldersFilesAndAMenuWhosePollFailsIsLeftOut() {
    List.of("b10.mortise", "B2.MORTISE", "a.txt", ".hidden.mortise")
        .forEach(name -> write("work/" + name, ""));
    host.run("wm.save path=" + TestHost.quote(folder.resolve("work/c.mortise")));
    assertThat(
            host.dump("gallery.menu")
                .get("children")
                .valueStream()
                .filter(entry -> entry.get("text").asText().equals("Documents Nearby"))
                .flatMap(menu -> menu.get("children").findValuesAsText("text").stream()))
        .containsExactly("B2", "b10", "c");
    install(
        Sources.panel(
            "test.panel", "layout.menu(\"ui.button_context\"); layout.menu(\"view3d.add\");"));
    assertThat(host.texts("test.panel")).containsExactly("Add");
  }

  @Test
  void theSearchSaysWhereEachEntryLivesAndLeavesOutWhatNoDialogCouldAskFor() {
    JsonNode found = host.json("ui.search text=\"shape CONE\" editor=gallery");
    assertThat(found.findValuesAsText("where"))
        .containsExactly("Widget Gallery \u203A Menus \u203A Set Shape", "Quick Set");
    assertThat(host.json("ui.search text=undo").at("/0/shortcut").asText()).isEqualTo("ctrl+Z");
    assertThat(host.json("ui.search text=\"set shape\"").findValuesAsText("where"))
        .contains("gallery.set_shape");
    assertThat(host.json("ui.search text=context_toggle")).isEmpty();
  }

  @Test
  void withNoWindowADialogRunsAtOnceAndAMessageIsAReport() {
    install(Sources.keys("KeymapItem.of(\"window\", \"K\", Call.of(\"gallery.add_tasks\"))"));
    host.run("wm.press keys=K", "wm.drop path=" + TestHost.quote(write("a.PNG", "123")));
    assertThat(host.get("scene.gallery.tasks[-1].name")).isEqualTo("New Task");
    host.awaitReport("a.PNG has 3 bytes.");
  }

  @Test
  void aFormThatAKindLacksIsAnErrorInItsPlace() {
    Map.of(
            "layout.prop(scene, Scene.FPS).expand();", "scene.fps is no enum, flag set or vector",
            "layout.prop(scene.get(Scene.OBJECTS).get(0), SceneObject.LOCATION).slider();",
                "is no number with a range",
            "layout.list(scene, Scene.OBJECTS).active(scene, Scene.LENGTH_UNIT);",
                "cannot hold the active row",
            "layout.split(3);", "must be from 0 to 1, not 3.")
        .forEach(
            (statement, cause) -> {
              install(
                  Sources.panel(
                      "test.panel", "Values scene = context.group(Scene.class); " + statement));
              JsonNode error = host.dump("test.panel").at("/children/0");
              assertThat(error.get("kind").asText()).isEqualTo("error");
              assertThat(error.get("text").asText()).contains(cause, "Main.java:1");
            });
  }
}
