package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;

import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;

/** Operator calls with their arguments, polls and undo steps. */
class OperatorsIT extends HostTestBase {

  private static final String CHANGE = "context.group(Scene.class).set(Scene.FRAME_CURRENT, 9); ";

  @Test
  void aNewSceneHasItsFrameRangeAndACube() {
    assertThat(host.get("scene.frame_start")).isEqualTo(1);
    assertThat(host.get("scene.frame_end")).isEqualTo(250);
    assertThat(host.get("scene.objects[0].name")).isEqualTo("Cube");

    host.run("wm.new empty=true");
    assertThat(host.get("scene.objects.length")).isEqualTo(0);
  }

  @Test
  void objectNamesTakeTheLowestFreeNumber() {
    host.run(
        "object.add name=Cube",
        "object.add name=Cube",
        "object.delete name=Cube.001",
        "object.add name=Cube");

    assertThat(host.json("wm.print path=scene.objects").findValuesAsText("name"))
        .containsExactly("Cube", "Cube.002", "Cube.001");
  }

  @Test
  void whatThrowsOrCancelsLeavesNothingBehind() {
    install(
        Sources.operator("test.fail", CHANGE + "throw new IllegalStateException(\"oops\");"),
        Sources.operator("test.cancel", CHANGE + "return Result.CANCELLED;"));

    assertThat(host.refusal("test.fail"))
        .isEqualTo("test.fail of test failed: IllegalStateException: oops (Main.java:1)");
    host.run("test.cancel");
    assertThat(host.get(FRAME)).isEqualTo(1);
    assertThat(host.refusal("ed.undo")).contains("nothing to undo");
  }

  @Test
  void nestedCallsAreOneStepAndAFailedOneRollsBackAlone() {
    install(
        Sources.operator("test.fail", CHANGE + "throw new MortiseException(\"No.\");"),
        Sources.operator(
            "test.outer",
            """
            context.call(Call.of("object.add"));
            try { context.call(Call.of("test.fail")); } catch (MortiseException e) { context.call(Call.of("object.add")); }
            """));
    host.run("test.outer");
    assertThat(host.get("scene.objects.length")).isEqualTo(3);
    assertThat(host.get(FRAME)).isEqualTo(1);

    host.run("ed.undo");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
  }

  @Test
  void aCallThatChangesNothingIsNoStep() {
    host.set(FRAME, 5);
    host.set(FRAME, 5);
    host.run("wm.print path=scene", "ed.undo");

    assertThat(host.get(FRAME)).isEqualTo(1);
  }

  @Test
  void aNewChangeDropsWhatCouldBeRedone() {
    host.set(FRAME, 5);
    host.run("ed.undo");
    host.set(FRAME, 6);

    assertThat(host.refusal("ed.redo")).contains("nothing to redo");
  }

  @Test
  void aFailedPollSaysWhy() {
    install(
        Sources.operator(
            "test.late",
            """
        public Poll poll(Context context, Values args) {
          return Poll.require(context.group(Scene.class).get(Scene.FRAME_CURRENT) > 10, "It is too early.");
        }""",
            CHANGE));
    assertThat(host.refusal("test.late")).isEqualTo("Cannot run test.late: It is too early.");

    host.set(FRAME, 11);
    host.run("test.late");
    assertThat(host.get(FRAME)).isEqualTo(9);
  }

  @Test
  void aHandleToAnUndoneObjectFailsClearly() {
    install(
        "static Values kept;",
        Sources.operator(
            "test.keep", "kept = context.group(Scene.class).get(Scene.OBJECTS).add();"),
        Sources.operator("test.use", "kept.set(SceneObject.NAME, \"Mine\");"));
    host.run("test.keep", "ed.undo", "object.add");

    assertThat(host.refusal("test.use")).contains("no longer exists");
  }

  @Test
  void aKeyGoesToTheEditorThenAddonsThenBuiltIns() {
    install(
        "static final Property<String> WORD = Property.ofString(\"word\", \"\");",
        Sources.operator("test.say", Sources.declaring("WORD"), "context.print(args.get(WORD));"),
        Sources.operator(
            "test.never",
            "public Poll poll(Context c, Values a) { return Poll.require(false, \"Never.\"); }",
            ""),
        Sources.keys(
            """
            KeymapItem.of("window", "ctrl+Z", test_say.class).set(WORD, "window"),
            KeymapItem.of("view3d", "ctrl+Z", test_never.class),
            KeymapItem.of("preferences", "ctrl+Z", test_say.class).set(WORD, "editor")"""));
    host.set(FRAME, 5);

    assertThat(host.run("wm.press keys=Control+z", "wm.press keys=ctrl+Z editor=preferences"))
        .containsExactly("window", "editor");
    host.run("addon.disable id=test", "wm.press keys=ctrl+Z");
    assertThat(host.get(FRAME)).isEqualTo(1);
  }
}
