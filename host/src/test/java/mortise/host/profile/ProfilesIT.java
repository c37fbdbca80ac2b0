package mortise.host.profile;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.launch.Host;
import org.junit.jupiter.api.Test;

/**
 * Profiles that several hosts share or that move to another machine, and documents whose add-ons
 * are not installed.
 */
class ProfilesIT extends HostTestBase {
  @Test
  void hostsThatWorkAtOnceLoseNoInstallOrSetting() {
    List<String> ids = List.of("one", "two", "three");
    ids.stream()
        .map(
            id -> {
              Path jar =
                  Jars.addon(folder, id, "1.0.0", Sources.preferences("Property.ofInt(\"n\", 0)"));
              var other = new TestHost(profile, Set.of());
              return (Runnable)
                  () -> {
                    try (other) {
                      for (int round = 1; round <= 5; round++) {
                        other.install(jar);
                        other.install(Checkout.COUNTER_JAR);
                        other.set("addons[\"" + id + "\"].preferences.n", round);
                      }
                    }
                  };
            })
        .toList()
        .stream()
        .map(work -> CompletableFuture.runAsync(work, task -> new Thread(task).start()))
        .toList()
        .forEach(CompletableFuture::join);
    restart();
    assertThat(host.each("addons", "state")).hasSize(4).containsOnly("enabled");
    ids.forEach(id -> assertThat(host.fact(id, "preferences.n")).isEqualTo(5));
  }

  @Test
  void aWatchingHostFollowsWhatAnotherInstallsUpdatesAndRemoves() {
    try (var watching = new TestHost(profile, Set.of(Host.Option.WATCH))) {
      for (String version : List.of("1.0.0", "2.0.0")) {
        host.install(Jars.addon(folder, "test", version, Sources.offering("test", version)));
        await().until(() -> watching.each("addons", "version").contains(version));
        assertThat(watching.run("test.say")).containsExactly(version);
      }
      host.run("addon.remove id=test");
      await().until(() -> watching.get("addons.length").equals(0));
    }
  }

  @Test
  void aListPreferenceOutlivesDisableRestartUpdateAndRemovalUnlessPurged() {
    String members =
        Sources.preferences(
            "Property.ofInt(\"n\", 0), Property.ofCollection(\"rows\", \"row\", List.of(Property.ofString(\"name\", \"\")))");
    String rows = "addons[\"test\"].preferences.rows";
    install(members);
    host.run(
        "wm.context_set path=" + rows + " value=[{\"name\":\"a\"},{\"name\":\"b\"}]",
        "addon.disable id=test");
    restart();
    host.run(
        "addon.install enable=false path="
            + TestHost.quote(write("Next.java", Sources.addon("test", "2.0.0", members))),
        "addon.enable id=test");
    assertThat(host.each(rows, "name")).containsExactly("a", "b");
    host.run("addon.remove id=test");
    restart();
    install(members);
    assertThat(host.each(rows, "name")).containsExactly("a", "b");
    host.run("addon.remove id=test purge=true");
    install(members);
    assertThat(host.each(rows, "name")).isEmpty();
  }

  @Test
  void addonsPreferencesAndKeysMoveToAnotherMachineInOneFile() {
    Path source = write("Counter.java", Sources.counter());
    String file = TestHost.quote(folder.resolve("mine.zip"));
    host.link(source);
    host.install(Jars.library(folder, "1.0.0"));
    install(Sources.saying("test", "lib.Main.word()"));
    host.install(Jars.library(folder, "2.0.0"));
    installAs("off", Sources.saying("off", "\"\""));
    host.set(STEP, 7);
    host.set("preferences.theme", "LIGHT");
    host.run(
        "addon.disable id=off",
        "keymap.rebind operator=counter.bump keys=ctrl+K",
        "profile.export path=" + file);
    Disk.delete(source);
    try (var there = new TestHost(folder.resolve("elsewhere"), Set.of())) {
      there.run("profile.import path=" + file, "profile.import path=" + file);
    }
    try (var there = new TestHost(folder.resolve("elsewhere"), Set.of())) {
      assertThat(there.run("addon.list json=true")).isEqualTo(host.run("addon.list json=true"));
      there.run("wm.press keys=ctrl+K");
      assertThat(there.get(COUNT)).isEqualTo(35);
      assertThat(there.get("preferences.theme")).isEqualTo("LIGHT");
      assertThat(there.run("test.say")).containsExactly("1.0.0");
    }
  }

  @Test
  void anImportThatFailsChangesNothing() {
    Path marker = folder.resolve("marker");
    Path file = folder.resolve("mine.zip");
    host.install(Checkout.COUNTER_JAR);
    install(Sources.onStart("if (" + Sources.exists(marker) + ") throw new Error(\"not here\");"));
    host.set("preferences.theme", "LIGHT");
    host.run("profile.export path=" + TestHost.quote(file));
    Disk.write(marker, "");
    try (var there = new TestHost(folder.resolve("elsewhere"), Set.of())) {
      assertThat(there.refusal("profile.import path=" + TestHost.quote(file)))
          .contains("in test,", "not here");
      assertThat(there.refusal("profile.import path=" + TestHost.quote(Checkout.COUNTER_JAR)))
          .contains("no exported profile");
      assertThat(there.get("addons.length")).isEqualTo(0);
      assertThat(there.get("preferences.theme")).isEqualTo("DARK");
    }
  }

  @Test
  void aKeyEditReplacesTheOperatorsOwnKeyUntilItIsReset() {
    host.install(Checkout.COUNTER_JAR);
    host.run("keymap.rebind operator=counter.bump keys=ctrl+K", "addon.reload id=example.counter");
    restart();
    host.run("wm.press keys=ctrl+shift+B");
    assertThat(host.get(COUNT)).isEqualTo(0);
    host.run(
        "wm.press keys=ctrl+K",
        "keymap.rebind operator=counter.bump reset=true",
        "wm.press keys=ctrl+shift+B");
    assertThat(host.get(COUNT)).isEqualTo(10);
  }

  @Test
  void aDocumentSaysWhoseDataItHoldsAndInstallsNothing() {
    String file = TestHost.quote(folder.resolve("a.mortise"));
    host.install(Checkout.COUNTER_JAR);
    install(Sources.group("Property.ofInt(\"n\", 0)"));
    installAs("unused", Sources.group("Property.ofInt(\"n\", 0)").replace("\"data\"", "\"other\""));
    host.set("scene.data.n", 4);
    host.run(
        "counter.bump",
        "wm.save path=" + file,
        "addon.remove id=example.counter",
        "addon.disable id=test",
        "addon.remove id=unused");
    for (int round = 0; round < 2; round++) {
      restart();
      host.run("wm.open path=" + file, "object.add", "wm.save");
      assertThat(host.awaitReport("do not run"))
          .endsWith(
              "Counter 1.0.0 (example.counter) is not installed; test 1.0.0 (test) is disabled.");
    }
    assertThat(host.each("addons", "state")).containsExactly("disabled");
    host.install(Checkout.COUNTER_JAR);
    host.run("addon.enable id=test", "wm.open path=" + file);
    assertThat(List.of(host.get(COUNT), host.get("scene.data.n"))).containsExactly(1, 4);
    assertThat(host.reports()).noneMatch(line -> line.contains("do not run"));
  }
}
