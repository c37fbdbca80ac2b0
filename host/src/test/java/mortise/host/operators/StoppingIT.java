package mortise.host.operators;

import static mortise.host.support.Sources.operator;
import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Stopping code that does not return, with no window. */
class StoppingIT extends HostTestBase {
  private static final String CHANGE = "context.group(Scene.class).set(Scene.FRAME_CURRENT, 99);";
  private static final String SPIN = "while (System.out != null) {}";

  private void limitCommands() {
    host.session().limitCommands(Duration.ofMillis(400));
  }

  private void assertStopped(String command, String... parts) {
    assertThat(host.refusal(command))
        .contains("was stopped at the time limit of 0.4 s")
        .contains(parts);
    host.session().limitCommands(Duration.ofMinutes(1));
    assertThat(List.of(FRAME, "document.history.length")).map(host::get).containsExactly(1, 1);
    limitCommands();
  }

  @Test
  void codeThatNeverChecksIsStoppedAndRolledBack() {
    host.install(Checkout.UNRULY_SOURCE);
    install(
        operator(
            "test.recurse",
            "long count(int n) { return n == 0 ? 1 : count(n - 1) + count(n - 1); }",
            CHANGE + "count(90);"),
        operator(
            "test.resist",
            CHANGE
                + "while (System.out != null) try { "
                + SPIN
                + " } catch (Throwable ignored) {}"),
        operator("test.swallow", CHANGE + "try { " + SPIN + " } catch (Throwable ignored) {}"),
        operator("test.stream", CHANGE + "java.util.stream.Stream.iterate(0, n -> n).count();"),
        operator(
            "test.wait",
            CHANGE
                + "new java.util.concurrent.CountDownLatch(1) {{ try { await(); } catch (InterruptedException e) {} }};"));
    limitCommands();
    assertStopped("unruly.spin", "unruly.spin of Unruly", "(Unruly.java:");
    assertStopped("unruly.doze", "unruly.doze");
    for (String id :
        List.of("test.recurse", "test.resist", "test.swallow", "test.stream", "test.wait")) {
      assertStopped(id, id);
    }
    host.session().limitCommands(Duration.ofMinutes(1));
    host.run("wm.save path=" + TestHost.quote(folder.resolve("a.mortise")));
  }

  @Test
  void aStoppedCallCleansUpAndItsOtherThreadsGoOn() {
    install(
        "static volatile long turns; static volatile boolean cleaned, over; static void clean() { cleaned = true; }",
        operator(
            "test.spin",
            "new Thread(() -> { while (!over) turns++; }).start(); try { "
                + SPIN
                + " } finally { clean(); }"),
        operator(
            "test.look",
            "long seen = turns; while (turns == seen) {} over = true; context.print(\"\" + cleaned);"));
    limitCommands();
    assertStopped("test.spin", "test.spin");
    host.session().limitCommands(Duration.ofSeconds(20));
    assertThat(host.run("test.look")).containsExactly("true");
  }

  @Test
  void handlersJobsAndWaitsCountAsPartOfTheirCommand() {
    install(
        Sources.handler("Hang", "paths = \"scene.frame_end\"", SPIN),
        operator(
            "test.job",
            CHANGE
                + "context.startJob(\"Job\", (snapshot, progress) -> { while (true) progress.report(0); });"));
    limitCommands();
    assertStopped("wm.context_set path=scene.frame_end value=9", "wm.context_set");
    assertStopped("test.job", "test.job");
    assertStopped("wm.wait seconds=1000", "wm.wait");
    assertThat(host.get("scene.frame_end")).isEqualTo(250);
  }

  @Test
  void aTimerIsStoppedAndRolledBack() {
    install(
        operator(
            "test.later", "context.after(Duration.ZERO, later -> { " + CHANGE + SPIN + " });"));
    limitCommands();
    host.run("test.later");
    assertThat(host.awaitReport("was stopped")).startsWith("A timer of test");
    assertThat(host.get(FRAME)).isEqualTo(1);
  }

  @Test
  void anInterruptFlagDoesNotReachTheHost() {
    install(
        operator(
            "test.flag",
            Sources.declaring(""),
            "context.call(Call.of(\"test.inner\")); context.print(\"\" + Thread.interrupted());"),
        operator("test.inner", "Thread.currentThread().interrupt();"));
    assertThat(host.run("test.flag")).containsExactly("false");
  }

  @Test
  void aLockThatCannotBeBrokenIsNamedNowAndAtTheNextStart() {
    install(
        operator("test.block", "\nsynchronized (java.util.zip.Adler32.class) { " + CHANGE + " }"));
    host.run("object.add name=Work");
    limitCommands();
    TestHost stuck = host;
    // The add-on and the test both see this class, and nothing else locks it.
    synchronized (java.util.zip.Adler32.class) {
      assertThat(stuck.refusal("test.block")).contains("could not be stopped");
      assertThat(stuck.awaitReport("Cannot stop"))
          .contains("the add-on test (Main.java:2)", "waits for a lock");
      restart();
    }
    assertThat(host.awaitReport("In the last run")).contains("the add-on test (Main.java:2)");
    host.run("wm.recover");
    assertThat(host.get("active_object.name")).isEqualTo("Work");
  }

  @Slow
  @Test
  void anEndlessDrawIsStoppedUnaskedAndNotCalledAgainUntilAReload() {
    String key = "mortise.test.draws";
    install(
        Sources.entry("@Append(\"topbar.help\")", "Sound"),
        "@Component @Append(\"topbar.help\") public static class Endless implements DrawFunction { public void draw(Context context, Layout layout) {"
            + " if (System.setProperty(\""
            + key
            + "\", \"drawn\") == null) "
            + SPIN
            + " layout.label(\"Mended\"); } }");
    assertThat(host.texts("topbar.help")).contains("Sound").doesNotContain("Mended");
    assertThat(host.awaitReport("was stopped"))
        .contains("Endless of test", "after 10 seconds", "Main.java:");
    assertThat(host.texts("topbar.help")).contains("Sound").doesNotContain("Mended");
    host.run("addon.reload id=test");
    assertThat(host.texts("topbar.help")).contains("Mended");
    System.clearProperty(key);
  }
}
