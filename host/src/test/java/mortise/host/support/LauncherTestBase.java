package mortise.host.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test the launcher script, with a profile and a home folder of its own. */
@Timeout(120)
public abstract class LauncherTestBase {
  private static final String ARCHIVE = Checkout.ROOT.resolve("host/target/classes").toString();

  @TempDir protected Path folder;
  protected Path launcher = Checkout.DISTRIBUTION.resolve("bin/mortise");

  protected String javaOptions = "";

  /**
   * Whether launches use the build's class archive. Java refuses that archive for a copy of the
   * distribution in another folder, and the launcher then deletes it, which costs the next launch
   * many seconds.
   */
  protected boolean sharesArchive = true;

  /** The exit status of a process, and the lines of its standard output and standard error. */
  public record Outcome(int status, List<String> out, List<String> err) {}

  /**
   * Lets one test process make the class archive while the others wait, so that it is made once.
   */
  @BeforeAll
  static void makeTheSharedArchive(@TempDir Path home) throws IOException, InterruptedException {
    var launch =
        new ProcessBuilder(Checkout.DISTRIBUTION.resolve("bin/mortise").toString(), "--version")
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.DISCARD);
    launch.environment().remove("JAVA_TOOL_OPTIONS");
    launch
        .environment()
        .putAll(
            Map.of("MORTISE_HOME", home.toString(), "MORTISE_ARCHIVE", ARCHIVE, "JAVA_OPTS", ""));
    // Closing the channel releases the lock.
    try (var lock = FileChannel.open(Path.of(ARCHIVE + ".lock"), CREATE, WRITE)) {
      lock.lock();
      assertThat(launch.start().waitFor()).isZero();
    }
  }

  protected ProcessBuilder command(String... arguments) {
    var builder =
        new ProcessBuilder(
            Stream.concat(Stream.of(launcher.toString()), Stream.of(arguments)).toList());
    Path home = Disk.unchecked(() -> Files.createDirectories(folder.resolve("home")));
    builder.directory(folder.toFile()).redirectError(folder.resolve("err").toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("DISPLAY", "JAVA_TOOL_OPTIONS", "MORTISE_ARCHIVE"));
    builder.environment().put("MORTISE_HOME", profile().toString());
    if (sharesArchive) {
      builder.environment().put("MORTISE_ARCHIVE", ARCHIVE);
    }
    builder.environment().put("HOME", home.toString());
    builder
        .environment()
        .put(
            "JAVA_OPTS",
            javaOptions
                + " -XX:TieredStopAtLevel=1 -Duser.home="
                + home
                + " -Djava.io.tmpdir="
                + home);
    return builder;
  }

  protected Path profile() {
    return folder.resolve("my 100% (own) profile");
  }

  protected Outcome mortise(String... arguments) {
    return Disk.unchecked(
        () -> {
          Process process = command(arguments).start();
          process.getOutputStream().close();
          List<String> out = process.inputReader(UTF_8).lines().toList();
          return new Outcome(process.waitFor(), out, Files.readAllLines(folder.resolve("err")));
        });
  }

  protected static void assertFails(Outcome outcome, int status, String cause) {
    assertThat(outcome.err()).singleElement().asString().contains(cause);
    assertThat(outcome.status()).isEqualTo(status);
    assertThat(outcome.out()).isEmpty();
  }
}
