package mortise.host.customize;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/**
 * The user's own buttons and macros, hidden entries, and buttons that add-ons declare as a command.
 */
class ShelfIT extends HostTestBase {
  private static final String GO = "wm.context_set path=scene.frame_current value=42";

  @Test
  void aButtonIsOneStepIsFoundTakesAKeyAndOutlastsARestart() {
    add("Two", GO + "\n# a comment\nmesh.primitive_cube_add", "icon=star tooltip=Both keys=F6");
    restart();
    assertThat(host.json("ui.search text=two").get(0).toString())
        .contains("\"shortcut\":\"F6\"", "\"icon\":\"star\"", "\"description\":\"Both\"");
    host.run("wm.press keys=F6", "shelf.run label=Two");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Two", "Two"));
    assertThat(host.get("scene.objects.length")).isEqualTo(3);
    assertThat(assertReplays()).doesNotContain("shelf");
  }

  @Test
  void aButtonThatFailsLeavesNothingAndOneWithAJobIsStillOneStep() {
    String file = TestHost.quote(folder.resolve("a.obj"));
    add("Bad", GO + "\nobject.select name=Nope", "");
    add(
        "Copy",
        "wm.obj_export path="
            + file
            + "\nwm.obj_import path="
            + file
            + "\ntransform.translate value=[5,0,0]",
        "");
    add("Fresh", "wm.new empty=true\n" + GO + "\nobject.add", "");
    assertThat(host.refusal("shelf.run label=Bad")).startsWith("Bad, line 2:");
    assertThat(host.get(FRAME)).isEqualTo(1);
    host.run("shelf.run label=Copy");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Copy"));
    assertVector("scene.objects[1].location", 5, 0, 0);
    host.run("shelf.run label=Fresh");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Fresh"));
  }

  @Test
  void buttonsAreEditedReorderedAndRemovedWithTheirKeys() {
    Stream.of("A", "B", "C").forEach(label -> add(label, GO, ""));
    add("M", GO, "kind=MACRO keys=F7");
    host.run(
        "shelf.move label=C before=A",
        "shelf.edit label=B tab=Other",
        "shelf.edit label=M rename=N command=object.add",
        "shelf.rename_tab tab=Other rename=More");
    assertThat(host.json("shelf.list").findValuesAsText("label"))
        .containsExactly("C", "A", "B", "N");
    assertThat(host.texts("shelf.all")).startsWith("N", "Shelf", "More");
    assertThat(host.texts("topbar.header")).contains("C", "A").doesNotContain("B", "N");
    host.run("wm.press keys=F7", "shelf.remove label=N");
    assertThat(host.get("scene.objects.length")).isEqualTo(2);
    assertThat(host.json("keymap.list keys=F7")).isEmpty();
  }

  @Test
  void mistakesAreRefusedWhenTheButtonIsMade() {
    add("Go", GO, "");
    add("Loop", "shelf.run label=Loop", "");
    assertThat(host.refusal("shelf.add label=Go command=object.add"))
        .contains("already has a button");
    assertThat(host.refusal("shelf.add label=X command=object.ad"))
        .contains("Did you mean \"object.add\"");
    assertThat(host.refusal("shelf.add label=X command=\"object.add nam=3\""))
        .contains("Did you mean \"name\"");
    assertThat(host.refusal("shelf.add label=X command=object.add keys=ctrl+Nope"))
        .contains("no key");
    assertThat(host.refusal("shelf.add label=X")).contains("either commands or a script");
    assertThat(host.refusal("shelf.run label=go")).contains("Did you mean \"Go\"");
    assertThat(host.refusal("shelf.run label=Loop")).contains("without end");
    assertThat(host.json("shelf.list")).hasSize(2);
  }

  @Test
  void aButtonOfADisabledAddonIsGreyedAndNamesIt() {
    host.install(Checkout.COUNTER_JAR);
    add("Later", GO + "\ncounter.bump", "");
    add("Path", "wm.context_set path=scene.counter.count value=7", "");
    host.run(
        "shelf.add label=Script script=\"ops.counter.bump()\"", "addon.disable id=example.counter");
    restart();
    for (String label : List.of("Later", "Path", "Script")) {
      assertThat(button(label).get("enabled").asBoolean()).isFalse();
      assertThat(button(label).get("reason").asText())
          .contains("Counter (example.counter), which is disabled");
    }
    host.run("addon.enable id=example.counter", "shelf.run label=Path", "shelf.run label=Later");
    assertThat(button("Script").get("enabled").asBoolean()).isTrue();
    assertThat(host.get(COUNT)).isEqualTo(8);
  }

  @Test
  void anyLabelStaysText() {
    List<String> labels = List.of("<html><b>x", "a \"b\" \\ c", "\u7acb\u65b9\u4f53", "two\nlines");
    for (int at = 0; at < labels.size(); at++) {
      add(labels.get(at), "object.add\nobject.add", "keys=alt+F" + (at + 1));
    }
    restart();
    host.run(
        "wm.press keys=alt+F1",
        "wm.press keys=alt+F2",
        "wm.press keys=alt+F3",
        "wm.press keys=alt+F4");
    assertThat(
            host.json("wm.print path=document.history").valueStream().skip(1).map(JsonNode::asText))
        .containsExactlyElementsOf(labels);
    assertReplays();
  }

  @Test
  void anEditByHandCountsAtOnceAndABrokenFileIsSetAsideWithItsLine() {
    Path file = profile.resolve("shelf.json");
    Disk.write(
        file,
        "{\"format\": 1, \"buttons\": [{\"label\": \"Hand\", \"commands\": [\"object.add\"]}]}");
    host.run("shelf.run label=Hand");
    String broken =
        "{\"format\": 1, \"buttons\": [\n\n{\"label\": \"Hand\", \"comands\": \"object.add\"}]}";
    Disk.write(file, broken);
    host.run("shelf.run label=Hand");
    assertThat(host.awaitReport("shelf.json")).contains("line 3", "Did you mean \"commands\"");
    add("New", GO, "");
    assertThat(profile.resolve("shelf.json.broken")).hasContent(broken);
    assertThat(host.json("shelf.list").findValuesAsText("label")).containsExactly("Hand", "New");
    restartAfter(() -> Disk.write(file, "{\"format\": 2, \"buttons\": 3}"));
    assertThat(host.refusal("shelf.add command=object.add")).contains("newer Mortise");
    assertThat(file).content().contains("\"format\": 2");
  }

  @Test
  void twoHostsAndAnImportedProfileLoseNoButton() {
    String archive = TestHost.quote(folder.resolve("profile.zip"));
    try (var second = new TestHost(profile, Set.of());
        var other = new TestHost(folder.resolve("other"), Set.of())) {
      add("One", GO, "keys=F6");
      second.run("shelf.add label=Two command=object.add", "profile.export path=" + archive);
      other.run(
          "shelf.add label=Two command=object.delete",
          "shelf.add label=Twofold command=object.add",
          "profile.import path=" + archive,
          "profile.import path=" + archive,
          "wm.press keys=F6");
      assertThat(other.json("shelf.list").findValuesAsText("label"))
          .containsExactly("Two", "Twofold", "One", "Two (2)");
      assertThat(other.get(FRAME)).isEqualTo(42);
    }
  }

  @Test
  void anEntryAndAPanelAreHiddenAndBroughtBack() {
    host.install(Checkout.COUNTER_JAR);
    assertThat(host.texts("ui.button_context button=counter.bump")).contains("Hide from Edit");
    host.run(
        "ui.hide id=topbar.edit/example.counter",
        "ui.hide id=counter.panel",
        "addon.reload id=example.counter");
    restart();
    assertThat(host.texts("topbar.edit")).doesNotContain("Bump Counter");
    assertThat(host.texts("counter.panel")).isEmpty();
    assertThat(host.dump("preferences.menus").toString()).contains("2 hidden", "Entry in Edit");
    host.run("ui.show id=counter.panel");
    assertThat(host.texts("counter.panel")).contains("Bump Twice");
    host.run("ui.show");
    assertThat(host.texts("topbar.edit")).contains("Bump Counter");
    assertThat(host.refusal("ui.hide id=counter.panl")).contains("Did you mean");
  }

  @Test
  void anAddonMakesAButtonOrAKeyInOneLine() {
    install(
        Sources.panel("test.panel", "layout.command(\"" + GO + "\").text(\"Go\");"),
        Sources.keys(
            "KeymapItem.ofCommand(\"window\", \"K\", \""
                + GO
                + "\"), KeymapItem.ofCommand(\"window\", \"J\", \"object.add\\nobject.add\")"));
    assertThat(host.dump("test.panel").at("/children/0").toString())
        .contains("\"operator\":\"wm.context_set\"", "\"shortcut\":\"K\"");
    host.run("wm.press keys=K", "wm.press keys=J");
    assertThat(
            List.of(host.get(FRAME), host.get("scene.objects.length"), host.get("document.step")))
        .containsExactly(42, 3, 2);
  }

  private void add(String label, String commands, String more) {
    host.run(
        "shelf.add label="
            + TestHost.quote(label)
            + " command="
            + TestHost.quote(commands)
            + " "
            + more);
  }

  private JsonNode button(String label) {
    return host.dump("topbar.header")
        .get("children")
        .valueStream()
        .filter(node -> node.get("text").asText().equals(label))
        .findFirst()
        .orElseThrow();
  }
}
