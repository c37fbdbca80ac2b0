package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import mortise.base.Session;
import mortise.host.support.HostTestBase;
import mortise.host.support.SampleAddons;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Handlers, timers and jobs. */
class TimeIT extends HostTestBase {
  private static final String NEXT_FRAME =
      "c.call(Call.of(\"wm.context_set\").set(\"path\", Scene.FRAME).set(\"value\", 1).set(\"relative\", true));";

  @Test
  void handlersHearOfEachOccasionOnce() {
    install(
        Sources.handler(
            "All",
            "{Trigger.ENABLE, Trigger.NEW, Trigger.LOAD, Trigger.BEFORE_SAVE, Trigger.AFTER_SAVE, Trigger.UNDO, Trigger.REDO}",
            "context.print(trigger.name());"),
        Sources.handler(
            "Broken",
            "Trigger.UNDO",
            "context.call(Call.of(\"object.add\")); throw new NoClassDefFoundError(\"gone\");"));
    String file = " path=" + TestHost.quote(folder.resolve("a.mortise"));
    assertThat(
            host.run(
                "addon.reload id=test",
                "addon.list json=true",
                "wm.new",
                "object.add",
                "ed.undo",
                "ed.redo",
                "ed.undo",
                "wm.save" + file,
                "wm.open" + file))
        .filteredOn(line -> !line.startsWith("["))
        .containsExactly(
            "ENABLE", "NEW", "UNDO", "REDO", "UNDO", "BEFORE_SAVE", "AFTER_SAVE", "LOAD");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
    assertThat(host.reports())
        .filteredOn(line -> line.contains("Broken of test failed"))
        .hasSize(1);
  }

  @Test
  void anOperatorRunsAtStartWithAFullContext() {
    install(
        Sources.handler(
            "Start",
            "Trigger.ENABLE",
            "context.call(Call.of(\"object.add\").set(\"name\", context.get(Scene.ACTIVE_OBJECT).orElseThrow().get(SceneObject.NAME)));"));
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Enable test"));
    restart();
    assertThat(host.each("scene.objects", "name")).containsExactly("Cube", "Cube.001");
    assertThat(host.get("document.modified")).isEqualTo(false);
  }

  @Test
  void aWatcherJoinsTheStepThatChangedItsPath() {
    install(
        Sources.handler(
            "Follow",
            "paths = Scene.FRAME",
            "Values scene = context.group(Scene.class); scene.set(Scene.FRAME_END, scene.get(Scene.FRAME_CURRENT));"),
        Sources.handler("Active", "paths = \"active_object.name\"", "context.print(\"active\");"));
    assertThat(
            host.run(
                "wm.context_set path=scene.frame_current value=7",
                "object.add",
                "object.delete name=Object",
                "ed.undo_history step=1"))
        .containsExactly("active", "active");
    assertThat(host.get("scene.frame_end")).isEqualTo(7);
    host.run("ed.undo");
    assertThat(host.get("scene.frame_end")).isEqualTo(250);
  }

  @Test
  void aMisspelledWatchIsNamedAtInstall() {
    install(Sources.handler("Follow", "paths = \"scene.frame_curent\"", ""));
    assertThat(host.awaitReport("Main.Follow of test watches"))
        .contains("Did you mean \"frame_current\"?");
  }

  @Test
  void watchersThatFeedEachOtherAreCutOff() {
    install(
        Sources.handler("A", "paths = \"scene.fps\"", "Context c = context;" + NEXT_FRAME),
        Sources.handler(
            "B",
            "paths = Scene.FRAME",
            "Values scene = context.group(Scene.class); scene.set(Scene.FPS, scene.get(Scene.FPS) + 1);"));
    host.set(FRAME, 5);
    assertThat(host.awaitReport("cut off")).contains("Main.A of test", "Main.B of test");
  }

  @Test
  void timersRunOnceOrUntilTheyThrowOrTheirAddonStops() {
    install(
        Sources.operator(
            "test.once",
            "context.after(Duration.ZERO, c -> c.info(\"once\")); context.after(Duration.ZERO, c -> c.info(\"never\")).cancel();"),
        Sources.operator(
            "test.dropped",
            "context.after(Duration.ZERO, c -> c.info(\"never\")); return Result.CANCELLED;"),
        Sources.operator(
            "test.broken",
            "context.every(Duration.ofMillis(1), c -> { throw new IllegalStateException(\"oops\"); });"),
        Sources.operator(
            "test.thread", "new Thread(() -> context.post(c -> c.info(\"posted\"))).start();"),
        Sources.operator(
            "test.play", "context.every(Duration.ofMillis(1), c -> {" + NEXT_FRAME + "});"));
    host.run("test.dropped", "test.once", "test.broken", "test.thread", "test.play");
    await().until(() -> (Integer) host.get(FRAME) > 20 && host.reports().contains("posted"));
    assertThat(host.reports())
        .containsOnlyOnce(
            "once", "A timer of test failed: IllegalStateException: oops (Main.java:3)")
        .doesNotContain("never");
    host.run("addon.disable id=test", "ed.undo");
    awaitALaterTimer();
    assertThat(host.get(FRAME)).isEqualTo(1);
  }

  /**
   * Waits for a new timer to fire. Any timer of the test that was still active would have fired
   * before it.
   */
  private void awaitALaterTimer() {
    installAs(
        "later",
        Sources.handler(
            "Wait",
            "Trigger.ENABLE",
            "context.after(Duration.ofMillis(5), c -> c.info(\"later on\"));"));
    host.awaitReport("later on");
  }

  private CompletableFuture<?> startJob() {
    var command = CompletableFuture.runAsync(() -> host.session().run("test.slow"));
    host.awaitReport("Slow: 50%");
    return command;
  }

  @Test
  void aJobReadsASnapshotAndItsCommandLastsUntilItsResultIsIn() {
    install(SampleAddons.slowJob(folder.resolve("go")));
    CompletableFuture<?> command = startJob();
    host.set(FRAME, 9);
    assertThat(host.print("document.jobs")).isEqualTo("[{\"label\":\"Slow\",\"percent\":50}]");
    assertThat(command).isNotDone();
    write("go", "");
    command.join();
    assertThat(host.get("active_object.name")).isEqualTo("Cube1");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Frame", "Slow"));
  }

  @Test
  void aJobEndsWhenCancelledOrWhenItsDocumentOrAddonGoes() {
    install(SampleAddons.slowJob(folder.resolve("go")));
    for (String ending : List.of("wm.job_cancel", "wm.new", "addon.disable id=test")) {
      CompletableFuture<?> command = startJob();
      List<Thread> running =
          Thread.getAllStackTraces().keySet().stream()
              .filter(thread -> thread.getName().equals("mortise-job Slow"))
              .toList();
      assertThat(running).as(ending).isNotEmpty();
      host.run(ending);
      command.join();
      host.awaitReport("Slow was cancelled.");
      await().until(() -> running.stream().noneMatch(Thread::isAlive));
    }
    assertThat(host.get("active_object.name")).isEqualTo("Cube");
  }

  @Test
  void oneScriptCanStartAJobWatchItAndCancelIt() {
    install(SampleAddons.slowJob(folder.resolve("go")));
    host.run(
        "wm.start command=test.slow",
        "wm.wait path=document.jobs[0].percent value=50",
        "wm.job_cancel label=Slow");
    assertThat(host.refusal("wm.wait seconds=0 path=active_object.name value=Cube1"))
        .contains("is \"Cube\", not \"Cube1\"");
    assertThat(host.refusal("wm.start command=test.slw")).contains("Did you mean");
  }

  @Test
  void aScriptDoesNotGoOnAfterASignalCancelsItsJob() {
    install(SampleAddons.slowJob(folder.resolve("go")));
    Session session = host.session();
    CompletableFuture<?> script =
        startJob()
            .thenRun(
                () -> session.run("wm.save path=" + TestHost.quote(folder.resolve("a.mortise"))));
    host.interrupt();
    assertThatThrownBy(script::join).hasMessageContaining("stopping");
    assertThat(folder.resolve("a.mortise")).doesNotExist();
  }

  @Test
  void aJobThatWritesOrThrowsFailsItsCommand() {
    install(
        Sources.operator(
            "test.write",
            "context.startJob(\"Writing\", (snapshot, progress) -> { snapshot.group(Scene.class).set(Scene.FPS, 1); return c -> {}; });"));
    assertThat(host.refusal("test.write")).contains("a job only reads");
  }
}
