package mortise.host.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Faults that need a process of their own, such as an add-on that ends the JVM or a full disk, and
 * the commands with which a user recovers.
 */
@Slow
class CrashesIT extends LauncherTestBase {
  private void inHost(Consumer<TestHost> work) {
    try (var host = new TestHost(profile(), Set.of())) {
      work.accept(host);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"Runtime.getRuntime().halt(9);", "System.exit(9);"})
  void anAddonThatEndsTheProcessAtStartIsSkippedUntilItIsEnabledAgain(String ending) {
    Path marker = folder.resolve("marker");
    inHost(
        host -> {
          host.install(Checkout.COUNTER_JAR);
          host.install(
              Jars.addon(
                  folder,
                  "test",
                  "1.0.0",
                  Sources.onStart("if (" + Sources.exists(marker) + ") " + ending)));
        });
    Disk.write(marker, "");
    assertThat(mortise("addon", "list").status()).isEqualTo(9);
    Outcome next = mortise("run", "-e", "counter.bump");
    assertThat(next.status()).isZero();
    assertThat(next.err())
        .singleElement()
        .asString()
        .contains("test 1.0.0 has failed", "skipped, since Mortise ended while it was starting");
    Disk.delete(marker);
    inHost(
        host -> {
          assertThat(host.fact("test", "state")).isEqualTo("failed");
          host.run("addon.enable id=test");
        });
    inHost(host -> assertThat(host.fact("test", "state")).isEqualTo("enabled"));
  }

  @Test
  void anUpdateThatEndsTheProcessLeavesTheOldVersion() {
    inHost(
        host -> host.install(Jars.addon(folder, "test", "1.0.0", Sources.offering("test", "old"))));
    assertThat(
            mortise(
                    "addon",
                    "install",
                    Jars.addon(
                            folder,
                            "test",
                            "2.0.0",
                            Sources.onStart("Runtime.getRuntime().halt(9);"))
                        .toString())
                .status())
        .isEqualTo(9);
    inHost(host -> assertThat(host.run("test.say")).containsExactly("old"));
  }

  /** A limit on the size of files makes writes fail halfway, as a full disk does. */
  @Test
  void withNoRoomToWriteTheOldStateStaysWhole() {
    byte[] noise = new byte[600_000];
    new Random(1).nextBytes(noise);
    String text = Base64.getEncoder().encodeToString(noise);
    String members =
        Sources.group("Property.ofString(\"text\", \"\")")
            + Sources.preferences("Property.ofString(\"text\", \"\")");
    inHost(
        host -> {
          host.install(Jars.addon(folder, "test", "1.0.0", members));
          host.run(
              "wm.context_set path=addons[\"test\"].preferences.text value=old",
              "wm.context_set path=scene.data.text value=old",
              "wm.save path=" + TestHost.quote(folder.resolve("a.mortise")));
        });
    try (var jar =
        Disk.unchecked(
            () -> FileSystems.newFileSystem(Jars.addon(folder, "test", "2.0.0", members)))) {
      Files.write(jar.getPath("noise"), noise);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    Disk.write(
        folder.resolve("jobs.txt"),
        String.join(
            "\n",
            "addon.install path=test-2.0.0.jar",
            "wm.context_set path=addons[\"test\"].preferences.text value=" + text,
            "wm.open path=a.mortise",
            "wm.context_set path=scene.data.text value=" + text,
            "wm.save",
            "wm.print path=addons[\"test\"].version"));
    Path real = launcher;
    launcher =
        Disk.write(
            folder.resolve("cramped"), "#!/bin/sh\nulimit -f 400\nexec '" + real + "' \"$@\"\n");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    Outcome outcome = mortise("run", "--keep-going", "jobs.txt");
    assertThat(outcome.out()).containsExactly("\"1.0.0\"");
    assertThat(outcome.err())
        .filteredOn(line -> line.contains("File too large"))
        .map(line -> line.substring(0, 10))
        .containsExactly("jobs.txt:1", "jobs.txt:2", "jobs.txt:5");
    inHost(
        host -> {
          host.run("wm.open path=" + TestHost.quote(folder.resolve("a.mortise")));
          assertThat(
                  List.of(
                      host.fact("test", "version"),
                      host.fact("test", "preferences.text"),
                      host.get("scene.data.text")))
              .containsExactly("1.0.0", "old", "old");
        });
    assertThat(Disk.filesIn(folder)).noneMatch(name -> name.endsWith(".tmp"));
  }

  /** Permissions do not bind the superuser, so this shows that nothing there is written at all. */
  @Test
  void theInstallFolderIsOnlyRead() {
    Supplier<List<String>> listing =
        () ->
            Disk.unchecked(
                () -> {
                  try (Stream<Path> all = Files.walk(Checkout.DISTRIBUTION)) {
                    return all.map(path -> path + " " + path.toFile().lastModified())
                        .sorted()
                        .toList();
                  }
                });
    List<String> before = listing.get();
    assertThat(mortise("addon", "install", Checkout.COUNTER_SOURCE.toString()).status()).isZero();
    assertThat(listing.get()).isEqualTo(before);
  }

  @Test
  void theCommandLinePublishesGetsExaminesAndMovesAnAddon() {
    Disk.write(folder.resolve("site/counter.jar"), Disk.bytes(Checkout.COUNTER_JAR));
    for (String line :
        List.of(
            "repo index site",
            "repo add site",
            "repo install example.counter",
            "repo update",
            "profile export mine.zip",
            "addon bisect")) {
      Outcome outcome = mortise(line.split(" ", -1));
      assertThat(outcome.status()).as("%s: %s", line, outcome).isZero();
    }
    assertThat(mortise("addon", "bisect", "bad").out())
        .singleElement()
        .asString()
        .contains("no add-on running");
    assertThat(mortise("addon", "info", "example.counter").out())
        .contains("State: enabled", "  operator counter.bump");
    assertFails(mortise("run", "--safe-mode", "-e", "counter.bump"), 1, "no operator");
  }
}
