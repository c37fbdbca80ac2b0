package mortise.host.launcher;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assumptions.assumeThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Slow;
import org.junit.jupiter.api.Test;

/** What the launcher gives to Java: the class-data archive, and options beside the user's. */
class JavaOptionsIT extends LauncherTestBase {
  private static final Outcome TWO = new Outcome(0, List.of("2"), List.of());

  private Outcome addCube() {
    return mortise(
        "run", "-e", "mesh.primitive_cube_add", "-e", "wm.print path=scene.objects.length");
  }

  private List<String> archives() {
    return Disk.filesIn(profile()).stream().filter(name -> name.endsWith(".jsa")).toList();
  }

  @Test
  @Slow
  void aProfileGetsAnArchiveAtItsTenthUseAndDropsADamagedOne() {
    // Java 17 passes over archived classes from a path that needs escaping.
    assumeThat(Checkout.DISTRIBUTION.toUri().toASCIIString()).doesNotContain("%");
    sharesArchive = false;
    // The first use makes the cache, and each later one leaves a dot.
    Disk.write(profile().resolve("cache/uses"), ".".repeat(7));
    assertThat(addCube()).isEqualTo(TWO);
    assertThat(archives()).isEmpty();

    assertThat(addCube()).isEqualTo(TWO);
    await()
        .atMost(Duration.ofSeconds(90))
        .ignoreExceptions()
        .until(
            () ->
                !archives().isEmpty()
                    && Disk.filesIn(profile()).stream()
                        .noneMatch(name -> name.contains(".unfinished")));
    javaOptions = "-Xlog:class+load:file=loaded.txt";
    assertThat(addCube()).isEqualTo(TWO);
    assertThat(Disk.read(folder.resolve("loaded.txt")))
        .contains("mortise.wm.Kernel source: shared objects file");

    Path archive = profile().resolve(archives().get(0));
    assertThat(Disk.read(Path.of(archive + ".list")).lines()).contains("mortise.wm.Kernel");
    byte[] half = Arrays.copyOf(Disk.bytes(archive), 1 << 20);
    Disk.delete(archive);
    Disk.write(archive, half);
    assertThat(addCube()).isEqualTo(TWO);
    assertThat(archives()).isEmpty();
  }

  @Test
  void withNoDisplayTheWindowIsRefusedInOneLine() {
    assertFails(mortise(), 1, "There is no display to open the window on.");
  }

  @Test
  void theUserMayChooseAnotherCollector() {
    javaOptions = "-XX:+UseParallelGC";
    assertThat(addCube()).isEqualTo(TWO);
  }
}
