package mortise.host.profile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Slow;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

/** Ways in which a process ends or runs short, none of which may cost work or pass in silence. */
@Slow
class LostWorkIT extends LauncherTestBase {
  private void assertRecovers(String name) {
    assertThat(
            mortise("run", "-e", "wm.recover", "-e", "wm.print path=scene.objects[1].name").out())
        .containsExactly(TestHost.quote(name));
  }

  @Test
  void anAddonThatExitsIsNamedAndTheWorkIsKept() {
    Outcome outcome =
        mortise(
            "run",
            "-e",
            "addon.install path=" + TestHost.quote(Checkout.UNRULY_SOURCE),
            "-e",
            "object.add name=Work",
            "-e",
            "unruly.leave",
            "-e",
            "wm.print path=scene.fps");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.err())
        .anyMatch(
            line ->
                line.matches(".*example.unruly \\(Unruly.java:\\d+\\) has called System.exit."));
    assertRecovers("Work");
  }

  @Test
  void aScriptThatEndsARunChoosesItsStatus() {
    Disk.write(folder.resolve("last.groovy"), "System.exit(3)");
    assertThat(mortise("run", "last.groovy").status()).isEqualTo(3);
  }

  @Test
  void aTimeLimitFailsOneCommandAndLetsTheOthersRun() {
    mortise("addon", "install", Checkout.UNRULY_SOURCE.toString());
    Outcome outcome =
        mortise(
            "run",
            "--timeout",
            "2",
            "--keep-going",
            "-e",
            "unruly.spin",
            "-e",
            "wm.print path=scene.frame_current");
    assertThat(outcome.status()).isEqualTo(1);
    assertThat(outcome.out()).containsExactly("1");
    assertThat(outcome.err()).singleElement().asString().startsWith("-e:1: unruly.spin");
    assertFails(mortise("run", "--timeout", "0", "-e", "object.add"), 2, "--timeout");
  }

  @Test
  void aSignalDuringAHangKeepsTheWork() throws Exception {
    mortise("addon", "install", Checkout.UNRULY_SOURCE.toString());
    Process process =
        command(
                "run",
                "-e",
                "object.add name=Work",
                "-e",
                "wm.print path=scene.fps",
                "-e",
                "unruly.spin")
            .start();
    assertThat(process.inputReader(UTF_8).readLine()).isEqualTo("24");
    process.toHandle().destroy();
    assertThat(process.waitFor()).isNotZero();
    assertRecovers("Work");
  }

  @Test
  void aDocumentThatFillsTheHeapIsSavedAndOneThatExceedsItNamesTheRemedy() {
    String grid = "mesh.primitive_grid_add x_subdivisions=800 y_subdivisions=800 size=";
    javaOptions = "-Xmx256m";
    Outcome saved =
        mortise(
            "run",
            "-e",
            grid + 1,
            "-e",
            grid + 2,
            "-e",
            "wm.save path=a.mortise",
            "-e",
            "wm.print path=scene.fps");
    assertThat(saved.out()).as("%s", saved).containsExactly("24");
    javaOptions = "-Xmx48m";
    assertThat(mortise("run", "-e", "wm.open path=a.mortise").err())
        .last()
        .asString()
        .contains("Cannot open a.mortise", "-Xmx");
    assertFails(mortise("run", "-e", grid + 1), 1, "-Xmx");
  }

  @EnabledOnOs(OS.LINUX)
  @Test
  void outputThatCannotBeWrittenFailsTheRun() throws Exception {
    Process process =
        command("run", "-e", "wm.print path=scene.fps")
            .redirectOutput(new File("/dev/full"))
            .start();
    assertThat(process.waitFor()).isEqualTo(1);
    assertThat(folder.resolve("err")).content().contains("Cannot write to standard output");
  }
}
