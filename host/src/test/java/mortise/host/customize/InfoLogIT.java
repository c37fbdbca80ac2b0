package mortise.host.customize;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** The Info log, and the scripts that it writes. */
class InfoLogIT extends HostTestBase {
  private static final String TICKING =
      Sources.group("N")
          .replace(
              "public List",
              "static final Property<Integer> N = Property.ofInt(\"n\", 0); public List");
  private static final String TICK =
      "now.group(Data.class).set(Data.N, now.group(Data.class).get(Data.N) + 1);";

  @Test
  void rememberedValuesAddonsAndPreferencesComeAlong() {
    host.install(Checkout.COUNTER_JAR);
    host.set(STEP, 3);
    restart();
    host.run(
        "keymap.add keys=K command=counter.bump",
        "counter.bump times=4",
        "wm.press keys=K",
        "ed.adjust times=2",
        "wm.context_set path=" + STEP + " value=5",
        "ed.repeat",
        "ed.undo",
        "ed.undo",
        "ed.redo",
        "addon.disable id=example.counter",
        "addon.enable id=example.counter");
    assertThat(host.get(COUNT)).isEqualTo(18);
    String script = assertReplays();
    assertThat(script)
        .contains("counter.bump times=4\ncounter.bump times=4\ned.adjust times=2\n", "# keymap.add")
        .doesNotContain("wm.press", "wm.print");
    restart();
    script.lines().forEach(host::run);
    assertThat(host.get(COUNT)).as("on the profile whose step has changed since").isEqualTo(18);
  }

  @Test
  void anyNameComesThroughUnchanged() {
    for (String name :
        List.of(
            "<html><b>x",
            "a \"b\" \\ c",
            "\u7acb\u65b9\u4f53",
            "two\nlines",
            "a] [b",
            "[\"x\"]",
            "# no comment",
            "\u2028")) {
      host.run(
          "object.add name=" + TestHost.quote(name), "object.select name=" + TestHost.quote(name));
      host.set("scene.objects[" + TestHost.quote(name) + "].location.x", name.length());
    }
    assertThat(assertReplays()).contains("path=scene.objects[\"\u7acb\u65b9\u4f53\"].location.x");
  }

  @Test
  void clicksAreLoggedByNameAndSoNeedNoView() {
    host.run(
        "mesh.primitive_cube_add location=[30,0,0]",
        "view3d.frame",
        "view3d.pick from=[0,0] to=[4000,4000]",
        "transform.translate value=[0,0,1]",
        "view3d.pick from=[1,1]");
    assertThat(assertReplays())
        .contains(
            "view3d.pick objects=[{\"name\":\"Cube\"},{\"name\":\"Cube.001\"}]", "\nview3d.pick\n");
  }

  @Test
  void aDocumentThatWasSavedOverIsCopiedAndNeverOverwritten() {
    Path file = folder.resolve("a.mortise");
    host.run(
        "object.add",
        "wm.save path=" + TestHost.quote(file),
        "wm.open path=" + TestHost.quote(file),
        "transform.translate value=[1,0,0]");
    assertThat(assertReplays()).doesNotContain(".start.mortise");
    host.run("wm.save", "transform.translate value=[1,0,0]");
    byte[] saved = Disk.bytes(file);
    assertThat(assertReplays()).contains("log.txt.start.mortise", "# wm.save\n");
    assertThat(Disk.bytes(file)).isEqualTo(saved);
  }

  @Test
  void whatTimersAndPostedActionsDoIsRecordedAsItHappened() {
    install(
        TICKING,
        Sources.operator(
            "test.play",
            "static Registration timer;",
            "timer = context.every(Duration.ofMillis(1), now -> { "
                + TICK
                + " if (now.group(Data.class).get(Data.N) % 5 == 0) timer.cancel(); });"),
        Sources.operator(
            "test.post",
            "context.post(now -> { "
                + TICK
                + " now.call(Call.of(\"object.delete\")); now.call(Call.of(\"mesh.primitive_cone_add\")); now.call(Call.of(\"material.new\")); });"),
        Sources.handler("Stamp", "Trigger.BEFORE_SAVE", "Context now = context; " + TICK));
    host.run(
        "test.play",
        "wm.wait path=scene.data.n value=5",
        "object.add",
        "test.post",
        "wm.wait path=scene.data.n value=6",
        "wm.save path=" + TestHost.quote(folder.resolve("a.mortise")));
    host.run(
        "transform.translate value=[1,2,3]",
        "test.play",
        "wm.wait path=scene.data.n value=10",
        "ed.undo");
    assertThat(assertReplays()).contains("# test.play\n", "info.patch");
    assertThat(
            host.refusal(
                "info.patch change={\"scene\":{\"objects\":{\"$order\":[[7,9]],\"$items\":{}}}}"))
        .contains("does not fit");
  }

  @Test
  void aJobReplaysFromItsLineUnlessItWasCancelledOrOvertaken() {
    Path gate = folder.resolve("gate");
    install(
        TICKING,
        Sources.operator(
            "test.job",
            "context.startJob(\"Job\", (snapshot, progress) -> { while (!"
                + Sources.exists(gate)
                + ") { progress.report(0); Thread.yield(); } return now -> { "
                + TICK
                + " }; });"));
    host.run(
        "wm.start command=test.job", "wm.job_cancel", "wm.start command=test.job", "object.add");
    Disk.write(gate, "");
    host.run("wm.wait path=scene.data.n value=1", "test.job", "ed.undo", "ed.undo");
    assertThat(assertReplays().lines().filter(line -> line.endsWith("test.job")))
        .containsExactly("# test.job", "# test.job", "test.job");
  }

  @Test
  void whatDependsOnThePointerAPresetOrChanceIsRecordedAsItHappened() {
    install(
        Sources.operator(
            "test.nine",
            "context.call(Call.of(\"wm.context_set\").set(\"path\", context.get(Hovered.VALUE).orElseThrow().path()).set(\"value\", 9));"),
        Sources.keys("KeymapItem.ofCommand(\"button\", \"K\", \"test.nine\")"));
    host.run(
        "wm.press keys=K field=scene.fps",
        "preset.add group=p name=a paths=scene.fps",
        "wm.context_set path=scene.fps value=3",
        "preset.apply group=p name=a");
    host.run(
        "script.run code=\"active_object.location.x = Math.random()\"",
        "ed.adjust code=\"active_object.location.y = 2\"",
        "ed.undo",
        "ed.redo");
    assertThat(host.get("scene.fps")).isEqualTo(9);
    assertReplays();
  }

  @Test
  void passwordsAndFailuresAreNotReplayed() {
    install(
        Sources.preferences(
            "Property.ofString(\"token\", \"\").password(), Property.ofInt(\"n\", 0)"));
    host.set("addons[\"test\"].preferences", Map.of("token", "hunter2", "n", 4));
    restart();
    host.run(
        "console.run line="
            + TestHost.quote(
                "wm.context_set path=addons[\"test\"].preferences.token value=hunter3"));
    host.refusal("addon.enable id=absent");
    assertThat(assertReplays())
        .contains("\"n\":4", "# Failed: addon.enable id=absent")
        .doesNotContain("hunter");
    assertThat(profile.resolve("console.json")).doesNotExist();
  }

  @Test
  void aLineTooLongForAScriptMakesItStartFromACopy() {
    host.run(
        "object.add name=" + "x".repeat(400_000), "object.add", "ed.undo", "ed.undo", "ed.redo");
    Path script = folder.resolve("long.txt");
    String before = host.print("scene");
    host.run("info.save path=" + TestHost.quote(script));
    restart();
    Disk.read(script).lines().forEach(host::run);
    assertThat(host.print("scene")).isEqualTo(before);
    assertThat(Disk.read(script)).hasSizeLessThan(1000);
  }

  @Test
  void selectedLinesBecomeWhatTheyCameTo() {
    host.run(
        "mesh.primitive_cube_add location=[1,0,0]",
        "ed.adjust size=3",
        "object.delete",
        "ed.undo",
        "object.rename name=Box",
        "info.select");
    assertThat(host.dump("info.header").findValuesAsText("command"))
        .hasSize(3)
        .containsOnly(
            "mesh.primitive_cube_add size=3.0 location=[1.0,0.0,0.0]\nobject.rename name=Box");
    host.run("info.select last=1", "info.copy", "wm.press keys=ctrl+V field=active_object.name");
    assertThat(host.get("active_object.name")).isEqualTo("object.rename name=Box");
    host.run("info.clear", "info.select");
    assertThat(host.refusal("info.copy")).contains("Select lines");
    assertReplays();
  }
}
