package mortise.host.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.imageio.ImageIO;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** The launcher script and the process it starts. */
@Slow
class CommandLineIT extends LauncherTestBase {
  @Test
  void aNewUserInstallsUsesAndRemovesAnAddon() {
    Disk.write(folder.resolve("Counter.java"), Sources.counter());
    String print = "wm.print path=scene.counter.count";

    assertThat(mortise("addon", "install", "Counter.java", "--link"))
        .isEqualTo(new Outcome(0, List.of(), List.of("Installed and enabled Counter 1.0.0.")));
    assertThat(
            mortise(
                "run",
                "-e",
                "counter.bump times=3",
                "-e",
                "wm.press keys=ctrl+shift+B",
                "-e",
                print,
                "-e",
                "ed.undo",
                "-e",
                print))
        .isEqualTo(new Outcome(0, List.of("8", "3"), List.of()));
    mortise("addon", "disable", "example.counter");
    assertThat(mortise("addon", "list").out())
        .anyMatch(line -> line.matches("example.counter +Counter +1.0.0 +disabled"));
    mortise("addon", "enable", "example.counter");
    assertThat(TestHost.parse(mortise("addon", "list", "--json").out().get(0)))
        .filteredOn(addon -> addon.get("id").asText().equals("example.counter"))
        .map(addon -> addon.get("state").asText())
        .containsExactly("enabled");
    mortise("addon", "remove", "example.counter");
    assertThat(mortise("addon", "list", "--json").out())
        .singleElement()
        .asString()
        .doesNotContain("example.counter");

    assertThat(Disk.read(profile().resolve("logs/mortise.log")))
        .contains("counter.bump times=3", "counter.bump times=5");
    assertThat(folder.resolve("home")).isEmptyDirectory();
  }

  @Test
  void aScreenshotNeedsNoDisplayAndWritesNothingElse() throws IOException {
    assertThat(mortise("run", "-e", "screen.screenshot path=shot.png editor=view3d"))
        .isEqualTo(new Outcome(0, List.of(), List.of()));
    assertThat(ImageIO.read(folder.resolve("shot.png").toFile()).getHeight()).isGreaterThan(600);
    assertThat(folder.resolve("home")).isEmptyDirectory();
  }

  @Test
  void aScriptStopsAtItsFirstFailureUnlessToldToGoOn() {
    Disk.write(
        folder.resolve("jobs.txt"),
        "# first\r\n\r\nwm.prnt\r\nwm.print path=scene.fps".getBytes(StandardCharsets.UTF_16));
    List<String> complaint =
        List.of("jobs.txt:3: There is no operator \"wm.prnt\". Did you mean \"wm.print\"?");

    assertThat(mortise("run", "jobs.txt")).isEqualTo(new Outcome(1, List.of(), complaint));
    assertThat(mortise("run", "jobs.txt", "--keep-going"))
        .isEqualTo(new Outcome(1, List.of("24"), complaint));
  }

  @Test
  void badInputGetsOneLineAndItsStatus() {
    assertFails(mortise("addon", "install", "Missing.java"), 1, "no file \"Missing.java\"");
    assertFails(mortise("addon", "enable", "nothing"), 1, "no add-on \"nothing\"");
    assertFails(mortise("run", "missing.txt"), 1, "no file \"missing.txt\"");
    assertFails(mortise("missing.mortise"), 1, "no file \"missing.mortise\"");
    assertFails(mortise("rnu"), 2, "Did you mean \"run\"?");
    assertFails(mortise(), 1, "Use \"mortise run\"");
    assertFails(mortise("addon", "lst"), 2, "Did you mean \"list\"?");
    assertFails(mortise("run", "--keepgoing"), 2, "Did you mean \"--keep-going\"?");
    assertFails(mortise("run"), 2, "nothing to run");
  }

  @Test
  void aTildeMeansTheHomeFolderInEveryPath() {
    Disk.write(folder.resolve("home/counter.jar"), Disk.bytes(Checkout.COUNTER_JAR));
    Disk.write(
        folder.resolve("jobs.txt"),
        "addon.install path=~/counter.jar\ncounter.bump\nwm.save path=~/a.mortise\nwm.new\nwm.open path=~/a.mortise\nwm.print path=scene.counter.count");
    assertThat(mortise("run", "jobs.txt").out()).containsExactly("1");
    assertThat(folder.resolve("home/a.mortise")).exists();
    assertThat(folder.resolve("~")).doesNotExist();
  }

  @Test
  void aFullLogIsRotated() {
    Path log = Disk.write(profile().resolve("logs/mortise.log"), "old\n".repeat(1_500_000));
    mortise("run", "-e", "object.add");

    assertThat(Disk.filesIn(log.getParent())).containsExactly("mortise.1.log", "mortise.log");
    assertThat(log).content().contains("object.add").doesNotContain("old\n");
  }

  @Test
  void aProfileThatCannotBeMadeIsNamed() {
    Disk.write(profile(), "");

    assertFails(mortise("addon", "list"), 1, "Set MORTISE_HOME");
  }

  @Test
  void anotherProgramDrivesALiveHostLineByLine() throws Exception {
    String chatty = "@Activate void start() { System.out.println(\"noise\"); }";
    Path source =
        Disk.write(
            folder.resolve("Main.java"),
            Sources.addon(
                "test", Sources.operator("test.say", chatty, "System.out.println(\"old\");")));
    Process process = command("run", "--watch", "-").start();
    try (var in = new PrintStream(process.getOutputStream(), true, UTF_8)) {
      BufferedReader out = process.inputReader(UTF_8);
      in.println("addon.install path=Main.java link=true");
      in.println("test.say");
      assertThat(out.readLine()).isEqualTo("old");

      Disk.save(source, Disk.read(source).replace("old", "new"));
      await().until(() -> Disk.read(folder.resolve("err")).contains("Reloaded"));
      in.println("test.say");
      assertThat(out.readLine()).isEqualTo("new");
    }
    assertThat(process.waitFor()).isZero();

    assertThat(mortise("run", "-e", "test.say").out()).containsExactly("new");
  }

  @Test
  void workIsRecoveredAfterTheProcessIsKilled() throws Exception {
    Process process = command("run", "-").start();
    try (var in = new PrintStream(process.getOutputStream(), true, UTF_8)) {
      in.println("wm.context_set path=preferences.autosave_delay value=0");
      in.println("object.add name=Unsaved");
      await()
          .until(
              () ->
                  Stream.ofNullable(profile().resolve("recovery").toFile().list())
                      .flatMap(Stream::of)
                      .anyMatch(name -> name.endsWith(".mortise")));
      process.toHandle().destroyForcibly();
      process.waitFor();
    }
    Outcome next = mortise("run", "-e", "wm.recover", "-e", "wm.print path=active_object.name");
    assertThat(next.out()).containsExactly("\"Unsaved\"");
    assertThat(next.err()).first().asString().contains("ended with unsaved work");
  }

  @Test
  void theZipRunsWhereverItIsUnpacked() throws IOException {
    Path unpacked = folder.resolve("some + 100% place");
    try (var zip =
        new ZipFile(
            Checkout.ROOT.resolve("host/target/mortise-" + Checkout.VERSION + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(found -> !found.isDirectory()).toList()) {
        Disk.write(unpacked.resolve(entry.getName()), zip.getInputStream(entry).readAllBytes());
      }
    }
    sharesArchive = false;
    launcher = unpacked.resolve("mortise-" + Checkout.VERSION + "/bin/mortise");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();

    assertThat(mortise("--version").out()).containsExactly("mortise " + Checkout.VERSION);
    assertThat(
            mortise(
                    "run",
                    "-e",
                    "addon.install path=" + TestHost.quote(Checkout.COUNTER_SOURCE),
                    "-e",
                    "wm.print path=scene.counter.count")
                .out())
        .containsExactly("0");
  }

  @Test
  void aPathOfAnyLettersWorksUnderALocaleThatIsNotInstalled() throws Exception {
    Disk.write(folder.resolve("\u7acb/counter.jar"), Disk.bytes(Checkout.COUNTER_JAR));
    ProcessBuilder command = command("addon", "install", "\u7acb/counter.jar");
    command.environment().keySet().removeIf(name -> name.startsWith("LC_"));
    command.environment().put("LANG", "xx_XX.UTF-8");
    assertThat(command.start().waitFor()).isZero();
  }

  @Test
  void aGroovyFileRunsAfterTheCommandsAndItsFailureNamesItsLine() {
    Disk.write(
        folder.resolve("a.groovy"),
        "class Own { def say() { println 'own' } }\nnew Own().say()\nprintln scene.frame_current\nscene.nope = 1\n");
    Outcome outcome =
        mortise("run", "-e", "wm.context_set path=scene.frame_current value=4", "a.groovy");
    assertThat(outcome.out()).containsExactly("own", "4");
    assertThat(outcome.err())
        .singleElement()
        .asString()
        .startsWith("a.groovy:4: scene has no property");
    assertThat(outcome.status()).isEqualTo(1);
  }

  @Test
  void operatorsAreListedWithTheirOwnersAndDefaults() {
    assertThat(mortise("ops", "cube_add").out())
        .contains("mesh.primitive_cube_add  Add Cube  [mortise.scene]")
        .anyMatch(line -> line.contains("size=2.0"));
  }

  @Test
  void bashCompletesCommandsFlagsAndArguments() {
    String script =
        "source <(\"$0\" completion bash); ask() { COMP_WORDS=(\"$0\" \"$@\"); COMP_CWORD=$#; _mortise; printf '%s\\n' \"${COMPREPLY[@]}\"; };"
            + " ask addon re; ask run --ke; ask run -e '\"object.select_all action=D'";
    ProcessBuilder shell = command().command("bash", "-c", script, launcher.toString());
    assertThat(Disk.unchecked(() -> shell.start().inputReader(UTF_8).lines().toList()))
        .containsExactly("remove", "revert", "--keep-going", "object.select_all action=DESELECT");
  }
}
