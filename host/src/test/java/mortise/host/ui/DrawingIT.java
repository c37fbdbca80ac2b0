package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What panels and menus draw, and what add-ons add to them. */
class DrawingIT extends HostTestBase {
  @Test
  void additionsKeepTheirPlacesWhateverTheOrderOfInstallsAndReloads() {
    installAs(
        "zulu",
        Sources.entry("@Append(\"topbar.edit\")", "Zulu"),
        Sources.entry("@Append(value = \"topbar.edit\", order = -1)", "Early"));
    installAs(
        "alpha",
        Sources.entry("@Append(\"topbar.edit\")", "Alpha"),
        Sources.entry("@Prepend(\"topbar.edit\")", "First"));
    List<String> expected =
        List.of(
            "First",
            "Undo",
            "Redo",
            "Repeat Last",
            "Adjust Last Operation\u2026",
            "Search\u2026",
            "Shelf and Macros",
            "Preferences",
            "Early",
            "Alpha",
            "Zulu");

    for (int i = 0; i < 20; i++) {
      host.run("addon.disable id=alpha");
      assertThat(host.texts("topbar.edit"))
          .containsExactly(
              "Undo",
              "Redo",
              "Repeat Last",
              "Adjust Last Operation\u2026",
              "Search\u2026",
              "Shelf and Macros",
              "Preferences",
              "Early",
              "Zulu");
      host.run("addon.enable id=alpha", "addon.enable id=alpha", "addon.reload id=zulu");
      assertThat(host.texts("topbar.edit")).isEqualTo(expected);
    }
    restart();
    assertThat(host.texts("topbar.edit")).isEqualTo(expected);
  }

  @Test
  void anAdditionMayComeBeforeItsTarget() {
    install(Sources.entry("@Append({\"counter.panel\", \"view3d.header\"})", "Extra"));
    host.install(Checkout.COUNTER_JAR);

    assertThat(host.texts("counter.panel")).containsExactly("Count", "Bump Twice", "Extra");
    assertThat(host.texts("view3d.header")).endsWith("Extra");
  }

  @Test
  void aButtonShowsWhyItCannotRun() {
    JsonNode undo = host.dump("topbar.edit").at("/children/0");

    assertThat(undo)
        .isEqualTo(
            TestHost.parse(
                """
        {"kind": "button", "text": "Undo", "enabled": false, "operator": "ed.undo", "arguments": {},
         "description": "Take back the last change to the document",
         "reason": "There is nothing to undo.", "shortcut": "ctrl+Z", "icon": "undo", "children": []}
        """));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      throw new IllegalStateException("oops");                      | IllegalStateException: oops
      throw new NoClassDefFoundError("gone");                       | NoClassDefFoundError: gone
      draw(context, layout);                                        | StackOverflowError
      context.group(Scene.class).set(Scene.FRAME_CURRENT, 5);       | Do it in an operator's execute
      context.call(Call.of("object.add"));                          | Do it in an operator's execute
      """)
  void aFaultSpoilsOnlyItsOwnPartAndIsReportedOnce(String statement, String cause) {
    install(
        Sources.panel("test.panel", statement), Sources.entry("@Append(\"test.panel\")", "Sound"));
    host.dump("test.panel");

    assertThat(host.texts("test.panel"))
        .hasSize(2)
        .endsWith("Sound")
        .first()
        .asString()
        .contains("of test failed", cause, "Main.java:1");
    assertThat(host.reports()).filteredOn(line -> line.contains(cause)).hasSize(1);
    assertThat(host.get("scene.frame_current")).isEqualTo(1);
  }

  @Test
  void theAddonsPageFiltersBySearchAndCategory() {
    host.install(Checkout.COUNTER_JAR);
    install();
    assertThat(listed()).containsExactly("Counter", "test");

    host.set("window_manager.addon_filter.search", "COUN exam");
    assertThat(listed()).containsExactly("Counter");

    host.set("window_manager.addon_filter.category", "Meshes");
    assertThat(listed()).isEmpty();
    assertThat(host.refusal("ed.undo")).contains("nothing to undo");
  }

  private List<String> listed() {
    return host.dump("preferences.addons").findParents("checked").stream()
        .filter(box -> box.get("operator").asText().startsWith("addon."))
        .map(box -> box.get("text").asText())
        .toList();
  }
}
