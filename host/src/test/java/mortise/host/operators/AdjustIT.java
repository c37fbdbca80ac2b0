package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Adjusting and repeating the last operation. */
class AdjustIT extends HostTestBase {
  @BeforeEach
  void installCounter() {
    host.install(Checkout.COUNTER_JAR);
  }

  @Test
  void adjustingReplacesTheResultAndAFailureLeavesIt() {
    assertThat(host.refusal("ed.adjust times=2")).contains("No operator has run yet");
    host.run(
        "counter.bump",
        "counter.bump times=3",
        "wm.print path=scene",
        "ed.adjust times=10",
        "ed.adjust times=5");
    assertThat(host.get(COUNT)).isEqualTo(6);
    assertThat(host.refusal("ed.adjust time=2")).contains("Did you mean \"times\"?");
    assertThat(host.get(COUNT)).isEqualTo(6);
    host.run("ed.undo");
    assertThat(host.get(COUNT)).isEqualTo(1);
    assertThat(host.refusal("ed.adjust times=2")).contains("has changed since counter.bump ran");
    host.run("ed.redo", "addon.reload id=example.counter");
    host.set(STEP, 2);
    host.run("ed.adjust times=4", "ed.repeat");
    assertThat(host.get(COUNT)).isEqualTo(17);
  }

  @Test
  void adjustingSkipsInvokeAndReachesCollectionsAndRemovedItems() {
    install(
        """
        static final Property<Integer> N = Property.ofInt("n", 1);
        static final Property<Items> PARTS = Property.ofCollection("parts", "part", List.of(N));
        static final Property<Optional<Values>> TARGET = Property.ofReference("target", "object");
        """,
        Sources.keys(
            "KeymapItem.of(\"window\", \"K\", Call.of(test_sum.class).set(\"target\", \"Cube\"))"),
        Sources.operator(
            "test.sum",
            Sources.declaring("PARTS, TARGET")
                + """
            public Result invoke(Context c, Values args, Event event) { c.print(event.key()); args.get(PARTS).add(); args.get(PARTS).add(); return execute(c, args); }
            """,
            """
            Values scene = context.group(Scene.class);
            args.get(PARTS).forEach(part -> scene.set(Scene.FRAME_CURRENT, scene.get(Scene.FRAME_CURRENT) + part.get(N)));
            scene.get(Scene.OBJECTS).remove(args.get(TARGET).orElseThrow());
            """));
    assertThat(host.run("wm.press keys=K", "ed.adjust parts[1].n=10")).containsExactly("K");
    assertThat(host.get(FRAME)).isEqualTo(12);
    assertThat(host.get("scene.objects.length")).isEqualTo(0);
  }

  @Test
  void keysStartFromTheLastUsedValuesAndCommandsFromTheDefaults() {
    install(
        Sources.keys(
            "KeymapItem.of(\"window\", \"K\", Call.of(\"counter.bump\")), KeymapItem.of(\"window\", \"L\", Call.of(\"object.add\"))"));
    host.run("counter.bump times=3", "wm.press keys=K");
    assertThat(host.get(COUNT)).isEqualTo(6);
    assertThat(host.get("document.last_command")).isEqualTo("counter.bump times=3");
    assertThat(bump()).isEqualTo(1);
    host.run("object.add name=Lamp", "wm.press keys=L");
    assertThat(host.get("active_object.name")).isEqualTo("Object");
  }

  @Test
  void adjustingNeverReplacesAnotherStep() {
    install(
        Sources.operator(
            "test.later",
            "context.post(c -> { c.call(Call.of(\"object.add\")); c.call(Call.of(\"ed.adjust\")); });"));
    host.run("test.later");
    host.awaitReport("has changed since test.later ran");
    assertThat(host.get("scene.objects.length")).isEqualTo(2);
  }

  @Test
  void theHistoryIsListedJumpedInAndBounded() {
    host.run(
        "counter.bump",
        "object.add",
        "wm.context_set path=scene.fps value=30",
        "ed.undo_history step=1");
    assertThat(host.get("document.history"))
        .isEqualTo(List.of("New", "Bump Counter", "Add Object", "Frame Rate"));
    assertThat(host.texts("history.steps"))
        .containsExactly("Frame Rate", "Add Object", "Bump Counter", "New");
    assertThat(List.of(COUNT, "scene.objects.length", "document.step"))
        .map(host::get)
        .containsExactly(1, 1, 1);
    assertThat(host.refusal("ed.undo_history step=4")).contains("steps 0 to 3");
    host.run("ed.undo_history step=3");
    host.set("preferences.undo_steps", 1);
    host.run("ed.undo");
    assertThat(host.refusal("ed.undo")).contains("nothing to undo");
    assertThat(host.get("scene.objects.length")).isEqualTo(2);
  }

  @Test
  void presetsKeepArgumentsOrPathsInTheProfile() {
    host.run(
        "counter.bump times=7",
        "preset.add group=counter.bump name=\"A / week\"",
        "wm.context_set path=scene.fps value=50",
        "preset.add group=video name=PAL paths=[scene.fps, scene.counter, scene.objects[\"Cube\"].location]");
    restart();
    host.run(
        "counter.bump",
        "preset.apply group=counter.bump name=\"A / week\" adjust=true",
        "preset.apply group=counter.bump name=\"A / week\"");
    assertThat(host.get(COUNT)).isEqualTo(14);
    host.run("object.delete name=Cube", "preset.apply group=video name=PAL");
    assertThat(List.of("scene.fps", COUNT)).map(host::get).containsExactly(50, 7);
    assertThat(host.awaitReport("passed over")).contains("no item \"Cube\"");
    host.run("ed.undo");
    assertThat(List.of("scene.fps", COUNT)).map(host::get).containsExactly(24, 14);
    assertThat(host.refusal("preset.apply group=video name=PAM")).contains("Did you mean \"PAL\"?");
    assertThat(host.refusal("preset.add group=../up name=x paths=[scene.fps]"))
        .contains("must be at most 200 letters");
    host.run("preset.remove group=video name=PAL");
    assertThat(host.print("presets[\"video\"]")).isEqualTo("{}");
  }
}
