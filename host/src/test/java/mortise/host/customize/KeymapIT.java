package mortise.host.customize;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** The user's edits of the keymaps. */
class KeymapIT extends HostTestBase {
  @Test
  void editsHoldThroughReloadRestartAndAnUpdateOfTheDefaults() {
    installKeys("test", "A F13", "B F14", "C F15");
    host.run(
        "keymap.rebind operator=test.a keys=ctrl+K",
        "keymap.edit item=\"window F14 test.b word=B\" on=false",
        "addon.reload id=test");
    restart();
    assertThat(pressed("F13", "F14", "F15", "ctrl+K")).containsExactly("C", "A");
    installKeys("test", "AA F16", "B F17", "C F18");
    assertThat(pressed("F13", "F14", "F15", "F16", "F17", "F18", "ctrl+K"))
        .containsExactly("C", "AA");
    assertThat(TestHost.parse(Disk.read(profile.resolve("keymap.json"))).get("edits")).hasSize(2);
    host.run(
        "addon.disable id=test", "keymap.add keys=F20 command=object.add", "addon.enable id=test");
    assertThat(pressed("ctrl+K")).containsExactly("AA");
    host.run("keymap.reset");
    assertThat(pressed("F16", "F17", "ctrl+K")).containsExactly("AA", "B");
    assertThat(host.json("keymap.list keys=F20")).hasSize(1);
  }

  @Test
  void aConflictIsShownWithItsWinner() {
    assertThat(host.json("keymap.list").findValues("conflict")).isEmpty();
    installKeys("second", "B F13");
    installKeys("first", "A F13");
    assertThat(host.dump("preferences.keymap").findValuesAsText("text")).contains("Undo");
    host.set("window_manager.customize.keys", "F13");
    assertThat(host.dump("preferences.keymap").findValuesAsText("text"))
        .contains(
            "Wins over second.b (second, Everywhere).",
            "first.a (first, Everywhere) wins whenever it can run.")
        .doesNotContain("Undo");
    assertThat(pressed("F13")).containsExactly("A");
    host.run("addon.disable id=first");
    assertThat(pressed("F13")).containsExactly("B");
    host.run("addon.enable id=first", "keymap.add keys=F13 command=\"second.b word=mine\"");
    assertThat(pressed("F13")).containsExactly("mine");
  }

  @Test
  void anItemsArgumentsAndPlaceAreEdited() {
    host.install(Checkout.COUNTER_JAR);
    String item = TestHost.quote("window ctrl+shift+B counter.bump times=5");
    host.set("shortcuts[" + item + "].times", 7);
    host.run("keymap.edit item=" + item + " keymap=outliner");
    restart();
    host.run("wm.press keys=ctrl+shift+B", "wm.press keys=cmd+shift+B editor=outliner");
    assertThat(host.get(COUNT)).isEqualTo(7);
    host.run("keymap.edit item=" + item + " keymap=window command=\"counter.bump times=5\"");
    assertThat(TestHost.parse(Disk.read(profile.resolve("keymap.json"))).get("edits"))
        .as("an edit that changes nothing")
        .isEmpty();
  }

  @Test
  void rebindingTakesAllOfAnItemsKeysAndGivesOneToAnOperatorThatHasNone() {
    host.run(
        "keymap.rebind operator=object.delete keys=K",
        "keymap.rebind operator=object.add keys=J",
        "keymap.rebind operator=object.add keys=L");
    host.run(
        "wm.press keys=X",
        "wm.press keys=Delete",
        "wm.press keys=J",
        "wm.press keys=L",
        "wm.press keys=K");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Add Object", "Delete"));
    assertThat(host.refusal("keymap.rebind operator=object.add keys=ctrl+Spce"))
        .contains("Did you mean \"Space\"");
    assertThat(host.refusal("keymap.add keys=K command=object.add keymap=view3"))
        .contains("view3d");
  }

  @Test
  void aBrokenFileIsSetAsideWithItsLine() {
    String broken =
        "{\"format\": 1, \"edits\": [\n{\"keys\": \"ctlr+K\", \"command\": \"object.add\"}]}";
    restartAfter(() -> Disk.write(profile.resolve("keymap.json"), broken));
    host.run("keymap.add keys=K command=object.add");
    assertThat(host.awaitReport("keymap.json"))
        .contains("line 2", "Did you mean \"ctrl\"", "set aside");
    assertThat(profile.resolve("keymap.json.broken")).hasContent(broken);
  }

  /**
   * Installs an add-on with one operator and one keymap item for each argument. An argument is the
   * word that the operator prints, a space, and the key.
   */
  private void installKeys(String id, String... items) {
    var operators = new StringBuilder();
    var keys = new ArrayList<String>();
    for (String item : items) {
      String operator = id + "." + item.substring(0, 1).toLowerCase(Locale.ROOT);
      String[] parts = item.split(" ", -1);
      operators.append(
          Sources.operator(
              operator,
              "static final Property<String> WORD = Property.ofString(\"word\", \"\");"
                  + Sources.declaring("WORD"),
              "context.print(args.get(WORD));"));
      keys.add(
          "KeymapItem.ofCommand(\"window\", \""
              + parts[1]
              + "\", \""
              + operator
              + " word="
              + parts[0]
              + "\")");
    }
    installAs(id, operators.toString(), Sources.keys(String.join(",", keys)));
  }

  private List<String> pressed(String... keys) {
    return host.run(Stream.of(keys).map(key -> "wm.press keys=" + key).toArray(String[]::new));
  }
}
