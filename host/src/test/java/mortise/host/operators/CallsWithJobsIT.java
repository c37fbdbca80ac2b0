package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Calls that start jobs, as steps of other calls and as the last operation. */
class CallsWithJobsIT extends HostTestBase {
  private Path triangle;

  @BeforeEach
  void writeATriangle() {
    triangle = write("tri.obj", "v 0 0 0\nv 1 0 0\nv 0 0 -1\nf 1 2 3\n");
  }

  private String importCall() {
    return "Call.of(\"wm.obj_import\").set(\"path\", " + TestHost.quote(triangle) + ")";
  }

  @Test
  void aMacroMovesWhatItHasImportedInOneUndoStep() {
    install(
        Sources.macro(
            "test.both",
            importCall() + ", Call.of(\"transform.translate\").set(\"value\", List.of(5, 0, 0))"));
    host.run("test.both");
    assertVector("scene.objects[0].location", 0, 0, 0);
    assertVector("scene.objects[1].location", 5, 0, 0);
    host.run("ed.adjust wm_obj_import.scale=2");
    assertVector("scene.objects[1].dimensions", 2, 2, 0);
    assertThat(host.get("document.history.length")).isEqualTo(2);
    assertReplays();
  }

  @Test
  void aMacroWhoseJobFailsLeavesNothing() {
    install(Sources.macro("test.both", "Call.of(\"object.add\"), " + importCall()));
    write("tri.obj", "f 1 2 3\n");
    assertThat(host.refusal("test.both")).contains("Cannot import");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
  }

  @Test
  void anOperatorGoesOnWithWhatItHasImported() {
    install(
        Sources.operator(
            "test.go",
            "context.run("
                + importCall()
                + "); SceneObject.selected(context).get(0).values().set(SceneObject.NAME, \"Mine\");"));
    host.run("test.go");
    assertThat(host.each("scene.objects", "name")).containsExactly("Cube", "Mine");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "test.go"));
  }

  @Test
  void aCallerCanGoOnAfterAJobHasFailed() {
    install(
        Sources.operator(
            "test.bad",
            "context.call(Call.of(\"object.add\")); context.startJob(\"Work\", (snapshot, progress) -> { throw new MortiseException(\"No luck.\"); });"),
        Sources.operator(
            "test.go",
            "try { context.run(Call.of(\"test.bad\")); } catch (MortiseException e) { context.print(e.getMessage()); }"));
    assertThat(host.run("test.go")).containsExactly("Work of test: No luck.");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
    assertThat(host.refusal("test.bad")).isEqualTo("Work of test: No luck.");
  }

  @Test
  void aCallerGetsWhatACallReturnsAndPrints() {
    install(
        "static final Property<Integer> OUT = Property.ofInt(\"out\", 0).readOnly();",
        Sources.operator(
            "test.inner",
            Sources.declaring("OUT"),
            "args.set(OUT, 7); context.print(\"now\"); context.startJob(\"J\", (snapshot, progress) -> { snapshot.print(\"job\"); return later -> later.print(\"later\"); });"),
        Sources.operator(
            "test.go",
            """
            CallResult inner = context.run(Call.of("test.inner"));
            Object location = context.run(Call.of("wm.print").set("path", "active_object.location")).json().orElseThrow();
            boolean none = context.run(Call.of("wm.print").set("path", "active_object.material")).json().isEmpty();
            context.print(inner.result() + " " + inner.arguments().get(OUT) + " " + inner.printed() + " " + (location instanceof List) + " " + none);"""));
    assertThat(host.run("test.go")).containsExactly("FINISHED 7 [now, job, later] true true");
  }

  @Test
  void anImportCanBeAdjusted() {
    host.run(
        "wm.obj_import path=" + TestHost.quote(triangle),
        "ed.adjust scale=3",
        "ed.adjust up_axis=Z");
    assertVector("active_object.dimensions", 3, 0, 3);
    assertThat(host.get("scene.objects.length")).isEqualTo(2);
    assertReplays();
    host.run("ed.undo");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
  }

  @Test
  void anAdjustmentWhoseJobFailsKeepsTheEarlierImport() {
    host.run("wm.obj_import path=" + TestHost.quote(triangle));
    assertThat(host.refusal("ed.adjust path=" + TestHost.quote(folder.resolve("gone.obj"))))
        .contains("gone.obj");
    host.run("ed.adjust scale=2");
    assertVector("active_object.dimensions", 2, 2, 0);
  }

  @Test
  void adjustingTakesBackTheStepsOfBothACallAndItsJob() {
    install(
        Sources.operator(
            "test.go",
            "context.call(Call.of(\"object.add\")); context.startJob(\"J\", (snapshot, progress) -> later -> later.call(Call.of(\"object.add\")));"));
    host.run("test.go", "ed.adjust");
    assertThat(host.get("scene.objects.length")).isEqualTo(3);
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "test.go"));
    assertReplays();
  }

  @Test
  void aCallCannotBeAdjustedWhileItsJobRuns() {
    install(
        Sources.operator(
            "test.go",
            "context.startJob(\"J\", (snapshot, progress) -> { new java.util.concurrent.CountDownLatch(1).await(); return later -> {}; });"));
    host.run("wm.start command=test.go");
    assertThat(host.refusal("ed.adjust")).contains("test.go is still running");
  }

  @Test
  void aCallWhoseJobStartsATimerCannotBeAdjusted() {
    install(
        Sources.operator(
            "test.go",
            "context.startJob(\"J\", (snapshot, progress) -> later -> later.after(Duration.ofHours(1), last -> {}));"));
    host.run("test.go");
    assertThat(host.refusal("ed.adjust")).contains("undo cannot take back");
  }
}
