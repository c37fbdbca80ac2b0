package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.util.List;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.SampleAddons;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Modal runs, driven by events that commands send. */
class ModalIT extends HostTestBase {
  private void drag(String key) {
    host.run("wm.press keys=" + key, "wm.event type=MOVE x=5", "wm.event type=MOVE x=9");
    assertThat(host.get(FRAME)).isEqualTo(9);
  }

  private void assertCancelled(int times) {
    assertThat(host.get(FRAME)).isEqualTo(1);
    assertThat(host.get("document.modal")).isEqualTo(List.of());
    assertThat(host.reports()).filteredOn("drag cancelled"::equals).hasSize(times);
  }

  @Test
  void aRunIsOneStepThatCanBeAdjusted() {
    install(SampleAddons.DRAG);
    drag("G");
    host.run("wm.press keys=Enter");
    assertThat(host.get("document.last_command")).isEqualTo("test.drag to=9");
    host.run("ed.adjust to=20");
    assertThat(host.get(FRAME)).isEqualTo(20);
    host.run("ed.undo");
    assertCancelled(0);
  }

  @Test
  void everyOtherEndingCancelsOnceAndReverts() {
    install(SampleAddons.DRAG);
    List<String> endings =
        List.of(
            "wm.press keys=Escape",
            "wm.modal_cancel",
            "wm.new",
            "addon.reload id=test",
            "addon.disable id=test");
    drag("G");
    assertThat(host.refusal("wm.press keys=X")).contains("test.drag of test failed", "oops");
    for (int i = 0; i < endings.size(); i++) {
      drag("G");
      host.run(endings.get(i));
      assertCancelled(i + 2);
    }
    assertThat(host.refusal("ed.undo")).contains("nothing to undo");
  }

  @Test
  void changesMadeMeanwhileAreStepsOfTheirOwn() {
    install(SampleAddons.DRAG);
    host.install(Checkout.COUNTER_JAR);
    String file = " path=" + TestHost.quote(folder.resolve("a.mortise"));
    drag("G");
    host.run(
        "wm.press keys=ctrl+shift+B",
        "addon.reload id=example.counter",
        "wm.save" + file,
        "wm.press keys=Escape");
    assertCancelled(1);
    assertThat(host.get(COUNT)).isEqualTo(5);

    drag("G");
    host.run("counter.bump", "wm.press keys=Enter", "ed.undo");
    assertThat(List.of(FRAME, COUNT)).map(host::get).containsExactly(1, 6);
    host.run("wm.open" + file);
    assertThat(List.of(FRAME, COUNT)).map(host::get).containsExactly(1, 5);
  }

  @Test
  void aMacroWaitsForItsModalStep() {
    install(SampleAddons.DRAG);
    drag("M");
    assertThat(host.get("scene.objects.length")).isEqualTo(2);
    host.run("wm.press keys=Escape");
    assertCancelled(1);
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
    drag("M");
    host.run("wm.press keys=Enter", "ed.adjust object_add_2.name=Last");
    assertThat(List.of(FRAME, "scene.objects.length", "active_object.name", "document.step"))
        .map(host::get)
        .containsExactly(9, 3, "Last", 1);
  }

  @Test
  void eachRunHasItsOwnStateAndTimer() {
    install(
        Sources.keys("KeymapItem.of(\"window\", \"T\", test_tick.class)"),
        Sources.operator(
            "test.tick",
            """
        public Result invoke(Context context, Values args, Event first) {
          return context.startModal(new Modal() {
            int ticks;
            public Optional<Duration> timer() { return Optional.of(Duration.ofMillis(2)); }
            public Result modal(Context c, Event event) {
              if (event.type() != Event.Type.TIMER) return Result.PASS_THROUGH;
              c.call(Call.of("wm.collection_add").set("path", "scene.objects"));
              return ++ticks == 20 ? Result.FINISHED : Result.RUNNING;
            }
          });
        }""",
            ""));
    host.run("wm.press keys=T", "wm.press keys=T");
    await().until(() -> host.get("document.modal").equals(List.of()));
    assertThat(host.get("scene.objects.length")).isEqualTo(41);
    host.run("ed.undo");
    assertThat(host.get("scene.objects.length")).isEqualTo(21);
  }

  @Test
  void anInvokeThatPassesLeavesTheKeyToTheNextItem() {
    install(
        Sources.keys("KeymapItem.of(\"window\", \"ctrl+Z\", test_shy.class)"),
        Sources.operator(
            "test.shy",
            "public Result invoke(Context c, Values a, Event e) { c.call(Call.of(\"object.add\")); return Result.PASS_THROUGH; }",
            ""));
    host.set(FRAME, 5);
    host.run("wm.press keys=ctrl+Z");
    assertThat(List.of(FRAME, "scene.objects.length")).map(host::get).containsExactly(1, 1);
  }

  @Test
  void reloadingAnotherAddonLeavesARunAlone() {
    install(SampleAddons.DRAG);
    host.install(Checkout.COUNTER_JAR);
    drag("G");
    host.run("addon.reload id=example.counter", "wm.event type=MOVE x=12");
    assertThat(host.get(FRAME)).isEqualTo(12);
    host.run("addon.disable id=test");
    assertCancelled(1);
  }
}
