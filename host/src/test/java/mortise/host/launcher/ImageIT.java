package mortise.host.launcher;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Slow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Slow
class ImageIT extends LauncherTestBase {
  private boolean withoutJava;

  @Override
  protected ProcessBuilder command(String... arguments) {
    ProcessBuilder builder = super.command(arguments);
    if (withoutJava) {
      builder.environment().remove("JAVA_HOME");
      builder.environment().put("PATH", folder.resolve("nothing").toString());
    }
    return builder;
  }

  @Test
  @Timeout(300)
  void theImageCompilesAnAddonAndRunsGroovyWithNoJavaInstalled() {
    assertThat(mortise("image", "my images").out()).containsExactly("my images/mortise");
    assertThat(folder.resolve("my images").toFile().list()).containsExactly("mortise");
    launcher = folder.resolve("my images/mortise/bin/mortise");
    withoutJava = true;
    Path script =
        Disk.write(
            folder.resolve("bump.groovy"),
            "ops.counter.bump(times: 3)\nprintln System.getProperty('java.home')");

    assertThat(mortise("addon", "install", Checkout.COUNTER_SOURCE.toString()).status()).isZero();
    Outcome run =
        mortise(
            "run",
            "-e",
            "script.run path=" + script.getFileName(),
            "-e",
            "wm.print path=scene.counter.count");
    assertThat(run.out())
        .as("%s", run.err())
        .containsExactly(folder.resolve("my images/mortise/lib/runtime").toString(), "3");
  }

  @Test
  void anExistingImageIsLeftAlone() {
    Path own = Disk.write(folder.resolve("images/mortise/own.txt"), "mine");

    assertFails(mortise("image", "images"), 1, "images/mortise is in the way");
    assertThat(own).hasContent("mine");
  }
}
