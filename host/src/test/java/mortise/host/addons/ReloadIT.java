package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Set;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.launch.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Add-ons that are reloaded when their files change. */
class ReloadIT extends HostTestBase {
  @Override
  protected Set<Host.Option> options() {
    return Set.of(Host.Option.WATCH);
  }

  private Path linkCounter() {
    Path source = write("source/Counter.java", Sources.counter());
    host.link(source);
    return source;
  }

  private byte[] counterJar(String version, int extra) {
    String source =
        Sources.counterPlus(extra).replace("class Counter", "class Main").replace("1.0.0", version);
    return Disk.bytes(
        Jars.build(folder.resolve("built.jar"), source, "Bundle-SymbolicName: example.counter"));
  }

  @Test
  void savingMakesTheNewCodeLiveAndKeepsDocumentHistoryAndPreferences() {
    Path source = linkCounter();
    host.set(STEP, 2);
    host.run("counter.bump times=3");

    Disk.save(source, Sources.counterPlus(100));
    host.awaitReport("Reloaded Counter");

    assertThat(bump()).isEqualTo(102);
    host.run("ed.undo");
    assertThat(host.get(COUNT)).isEqualTo(6);
    host.run("ed.undo");
    assertThat(host.get(COUNT)).isEqualTo(0);
  }

  @Test
  void aCompileErrorNamesFileAndLineAndTheOldVersionKeepsRunning() {
    Path source = linkCounter();
    Disk.save(source, Sources.counter().replaceFirst("\n", "\nimport no.such.Thing;\n"));

    assertThat(host.awaitReport("Cannot reload"))
        .contains("Counter.java:2: package no.such does not exist", "old version keeps running");
    assertThat(bump()).isEqualTo(1);
    restart();
    assertThat(bump()).isEqualTo(1);
    assertThat(host.fact(COUNTER, "state")).isEqualTo("enabled");
    assertThat(host.fact(COUNTER, "reason")).asString().contains("Counter.java:2");

    Disk.save(source, Sources.counterPlus(1));
    host.awaitReport("Reloaded Counter");
    assertThat(bump()).isEqualTo(2);
    assertThat(host.fact(COUNTER, "reason")).isEqualTo("");
  }

  @Test
  void aLinkedFolderFollowsNewFilesAndIgnoresAnEditorsLitter() {
    Path source = write("source/Counter.java", Sources.counter()).getParent();
    host.link(source);
    write("source/.Counter.java.swp", "junk");
    write("source/Counter.java~", "junk");
    write("source/.#Counter.java", "junk");
    Disk.save(
        source.resolve("more/Extra.java"),
        Sources.addon("more", Sources.operator("more.say", "context.print(\"hello\");"))
            .replaceFirst("@Addon\\(.*?\\)", ""));
    host.awaitReport("Reloaded Counter");
    assertThat(host.run("more.say")).containsExactly("hello");

    Disk.delete(source.resolve("more"));
    host.awaitReport("Reloaded Counter");
    assertThat(host.refusal("more.say")).contains("no operator");
    assertThat(host.reports()).isEmpty();
  }

  @Test
  void aLinkedJarIsFollowedThroughACleanBuild() {
    Path jar = Disk.write(folder.resolve("project/target/counter.jar"), counterJar("1.0.0", 0));
    byte[] next = counterJar("1.0.0", 10);
    host.link(jar);

    Disk.delete(jar.getParent());
    host.awaitReport("no longer there");
    assertThat(bump()).isEqualTo(1);

    Disk.write(jar, Arrays.copyOf(next, next.length / 2));
    host.awaitReport("unfinished JAR");
    assertThat(bump()).isEqualTo(1);

    Disk.write(jar, next);
    host.awaitReport("Reloaded Counter");
    assertThat(bump()).isEqualTo(11);
    host.run("addon.list");
    assertThat(host.reports()).isEmpty();
  }

  @Test
  void whatIsDroppedIntoTheAddonFolderIsInstalledFollowedAndRemoved() {
    Path dropped = Disk.save(profile.resolve("addons/Counter.java"), Sources.counter());
    host.awaitReport("Counter 1.0.0 is enabled");
    assertThat(bump()).isEqualTo(1);

    Disk.save(dropped, Sources.counterPlus(10));
    host.awaitReport("Reloaded Counter");
    assertThat(bump()).isEqualTo(11);

    Disk.delete(dropped);
    host.awaitReport("Removed Counter");
    assertThat(host.get("addons.length")).isEqualTo(0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.jar", "c.jar"})
  void ofTwoDroppedVersionsTheHigherRuns(String higher) {
    restartAfter(
        () -> {
          Disk.write(profile.resolve("addons/" + higher), counterJar("1.10.0", 10));
          Disk.write(profile.resolve("addons/b.jar"), counterJar("1.9.0", 9));
        });

    assertThat(bump()).isEqualTo(11);
    assertThat(host.reports())
        .anyMatch(line -> line.contains("b.jar in the add-on folder is superseded"));
  }

  @Test
  void removingADroppedAddonKeepsItsFileButDoesNotBringItBack() {
    restartAfter(() -> Disk.write(profile.resolve("addons/Counter.java"), Sources.counter()));
    host.run("addon.remove id=example.counter");
    restart();

    assertThat(host.get("addons.length")).isEqualTo(0);
    assertThat(profile.resolve("removed/Counter.java")).hasContent(Sources.counter());
  }

  @Test
  void savingDoesNotEnableADisabledAddon() {
    Path source = linkCounter();
    host.run("addon.disable id=example.counter");
    Disk.save(source, Sources.counterPlus(10));
    host.awaitReport("Reloaded");
    assertThat(host.fact(COUNTER, "state")).isEqualTo("disabled");

    host.run("addon.enable id=example.counter");
    assertThat(bump()).isEqualTo(11);
  }
}
