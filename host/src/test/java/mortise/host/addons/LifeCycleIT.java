package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.launch.Host;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Installing, updating, disabling and removing add-ons. */
class LifeCycleIT extends HostTestBase {
  private static final String THROWS_ON_ACTIVATION =
      "@Component(immediate = true) public static class Boom { @Activate void start() { throw new IllegalStateException(\"no licence\"); } }";

  @Test
  void statesSurviveARestart() {
    host.install(Checkout.COUNTER_JAR);
    restart();
    assertThat(bump()).isEqualTo(1);

    host.run("addon.disable id=example.counter");
    restart();
    assertThat(host.fact(COUNTER, "state")).isEqualTo("disabled");

    host.run("addon.remove id=example.counter");
    restart();
    assertThat(host.get("addons.length")).isEqualTo(0);
  }

  @Test
  void installingWithoutEnablingRunsNoCode() {
    Path source = write("Main.java", Sources.addon("test", THROWS_ON_ACTIVATION));
    host.run("addon.install enable=false path=" + TestHost.quote(source));

    assertThat(host.fact("test", "state")).isEqualTo("disabled");
    assertThat(host.refusal("addon.enable id=test")).contains("no licence", "Main.java:1");
    assertThat(host.fact("test", "state")).isEqualTo("disabled");
  }

  @Test
  void aCopyOutlivesItsSource() {
    Path source = write("Counter.java", Sources.counter());
    host.install(source);
    restartAfter(() -> Disk.delete(source));

    assertThat(bump()).isEqualTo(1);
    assertThat(host.reports()).isEmpty();
  }

  @Test
  void removingALinkedAddonLeavesItsSource() {
    Path source = write("Counter.java", Sources.counter());
    host.link(source);
    host.run("addon.remove id=example.counter purge=true");

    assertThat(source).hasContent(Sources.counter());
  }

  @Test
  void aLinkedSourceIsCompiledAgainOnlyIfItChanged() {
    Path source = write("Counter.java", Sources.counter());
    host.link(source);
    restart();
    assertThat(host.reports()).isEmpty();

    restartAfter(() -> Disk.write(source, Sources.counterPlus(10)));
    assertThat(bump()).isEqualTo(11);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "int broken = ;",
        THROWS_ON_ACTIVATION,
        "@Component public static class P implements AddonPreferences { static int x = 1 / Integer.parseInt(\"0\"); public List<Property<?>> properties() { return List.of(); } }",
        "@Component public static class P implements AddonPreferences { public List<Property<?>> properties() { return List.of(Property.ofInt(\"a\", 0).range(1, 2)); } }"
      })
  void aBrokenUpdateLeavesTheOldVersionRunning(String flaw) {
    install(Sources.operator("test.say", "context.print(\"old\");"));

    assertThat(refusalOf(flaw, Sources.operator("test.say", "context.print(\"new\");")))
        .contains("Main.java:1");
    assertThat(host.run("test.say")).containsExactly("old");
    restart();
    assertThat(host.run("test.say")).containsExactly("old");
  }

  @Test
  void aTakenIdIsRefusedNamingBothOwners() {
    host.install(Checkout.COUNTER_JAR);

    assertThat(refusalOf(Sources.operator("counter.bump", "")))
        .contains("\"counter.bump\" of test is taken by Counter (example.counter)");
    assertThat(bump()).isEqualTo(1);
    assertThat(host.get("addons.length")).isEqualTo(1);
  }

  @Test
  void anAddonThatThrowsOnDeactivationStillLeaves() {
    install(
        Sources.operator(
            "test.say", "@Deactivate void stop() { throw new IllegalStateException(); }", ""));
    host.run("test.say", "addon.disable id=test");

    assertThat(host.refusal("test.say")).contains("no operator");
  }

  @Test
  void anAddonThatFailsAtStartIsMarkedAndTheRestRun() {
    Path marker = folder.resolve("marker");
    install(
        "@Component(immediate = true) public static class Check { @Activate void start() { if (new java.io.File("
            + TestHost.quote(marker)
            + ").exists()) throw new IllegalStateException(\"no licence\"); } }");
    host.install(Checkout.COUNTER_JAR);
    restartAfter(() -> Disk.write(marker, ""));

    assertThat(host.fact("test", "state")).isEqualTo("failed");
    assertThat(host.fact("test", "reason")).asString().contains("no licence");
    assertThat(bump()).isEqualTo(1);
  }

  @Test
  void theFrameworksCacheIsDisposable() {
    host.install(Checkout.COUNTER_JAR);
    host.set(STEP, 7);
    restartAfter(
        () ->
            Disk.filesIn(profile.resolve("cache"))
                .forEach(name -> Disk.write(profile.resolve("cache").resolve(name), "junk")));
    assertThat(bump()).isEqualTo(7);

    restartAfter(() -> Disk.delete(profile.resolve("cache")));
    assertThat(bump()).isEqualTo(7);
    for (String name : List.of("cache/felix-1", "cache")) {
      restartAfter(
          () -> {
            Disk.delete(profile.resolve(name));
            Disk.write(profile.resolve(name), "junk");
          });
      assertThat(bump()).isEqualTo(7);
    }
  }

  @Test
  void safeModeStartsNoAddonAndChangesNoState() {
    host.install(Checkout.COUNTER_JAR);
    try (var safe = new TestHost(profile, Set.of(Host.Option.SAFE_MODE))) {
      assertThat(safe.refusal("counter.bump")).contains("no operator");
    }
    restart();
    assertThat(bump()).isEqualTo(1);
  }

  @Test
  void aBundleWithNoAnnotationIsDescribedByItsHeaders() {
    String source =
        Sources.addon("plain", Sources.operator("plain.say", "context.print(\"hello\");"))
            .replaceFirst("@Addon\\(.*?\\)", "");
    host.install(
        Jars.build(
            folder.resolve("whatever (1).JAR"),
            source,
            "Bundle-SymbolicName: org.plain\nBundle-Name: Plain Tools\nBundle-Version: 2.1.0"));

    assertThat(host.fact("org.plain", "name")).isEqualTo("Plain Tools");
    assertThat(host.fact("org.plain", "version")).isEqualTo("2.1.0");
    assertThat(host.run("plain.say")).containsExactly("hello");
  }

  @Test
  void aRemovedAddonsClassesAreCollected() {
    String key = "mortise.test." + UUID.randomUUID();
    install(
        "enum Mode { A, B } static final Property<Mode> MODE = Property.ofEnum(\"mode\", Mode.A);",
        Sources.group("MODE"),
        Sources.panel(
            "test.panel",
            "layout.prop(context.group(Data.class), MODE); layout.operator(test_mark.class);"),
        Sources.keys("KeymapItem.of(\"window\", \"F9\", test_mark.class)"),
        Sources.handler(
            "Setup",
            "value = Trigger.ENABLE, paths = \"scene.data\"",
            """
    context.every(Duration.ofHours(1), c -> {});
    if (trigger == Trigger.ENABLE) {
      context.startJob("Idle", (snapshot, progress) -> { new java.util.concurrent.Semaphore(0).acquire(); return c -> {}; });
      context.registerOperator("test.linger", "", (c, args) -> c.startModal((d, event) -> Result.PASS_THROUGH));
      context.invoke(Call.of("test.linger"));
    }"""),
        Sources.operator(
            "test.mark",
            "context.group(Data.class).set(MODE, Mode.B); System.getProperties().put(\""
                + key
                + "\", new java.lang.ref.WeakReference<>(Main.class.getClassLoader()));"));
    host.run("wm.press keys=F9", "ui.dump id=test.panel", "addon.remove id=test");

    WeakReference<?> loader = (WeakReference<?>) System.getProperties().remove(key);
    await()
        .until(
            () -> {
              System.gc();
              return loader.get() == null;
            });
  }

  @Test
  void ofTwoThatClaimOneIdTheSecondLeavesWholeThoughItThrows() {
    installAs("first", Sources.saying("same", "\"first\""));
    host.run("addon.disable id=first");
    installAs(
        "second",
        Sources.saying("same", "\"second\""),
        Sources.entry("@Append(\"topbar.edit\")", "Second"),
        "@Component(immediate = true) public static class Rude { @Deactivate void stop() { throw new IllegalStateException(); } }");
    assertThat(host.texts("topbar.edit")).contains("Second");
    assertThat(host.refusal("addon.enable id=first"))
        .contains("\"same.say\" of first is taken by second");
    host.run("addon.disable id=second", "addon.enable id=first");
    assertThat(host.refusal("addon.enable id=second"))
        .contains("\"same.say\" of second is taken by first");
    assertThat(host.run("same.say")).containsExactly("first");
    assertThat(host.texts("topbar.edit")).doesNotContain("Second");
  }

  @Test
  void anUpdateThatLacksAPackageOrTakesAnIdLeavesTheOldVersionRunning() {
    host.install(Jars.addon(folder, "test", "1.0.0", Sources.offering("test", "old")));
    assertThat(
            refusalOf(
                Jars.addon(
                    folder,
                    "test",
                    "2.0.0",
                    Sources.saying("test", "lib.Main.word()"),
                    Jars.library(folder, "1.0.0"))))
        .contains("it needs the package lib");
    assertThat(refusalOf(Sources.operator("object.add", ""))).contains("is taken by");
    assertThat(
            refusalOf(
                "@Component(immediate = true) public static class C { public C() { throw new Error(\"no\"); } }"))
        .contains("Main.java:1");
    restart();
    assertThat(host.run("test.say")).containsExactly("old");
  }

  @Test
  void revertingSwapsWithThePreviousVersionAndALinkedSourceWaitsForItsNextChange() {
    Path source = write("Counter.java", Sources.counter());
    host.link(source);
    assertThat(host.refusal("addon.revert id=example.counter")).contains("no previous version");
    Disk.write(source, Sources.counterPlus(10));
    host.run("addon.reload id=example.counter", "addon.revert id=example.counter");
    assertThat(bump()).isEqualTo(1);
    restart();
    assertThat(bump()).isEqualTo(1);
    host.run("addon.revert id=example.counter");
    assertThat(bump()).isEqualTo(11);
    restartAfter(() -> Disk.write(source, Sources.counterPlus(20)));
    assertThat(bump()).isEqualTo(21);
    assertThat(Disk.filesIn(profile.resolve("installed/example.counter")))
        .filteredOn(name -> name.endsWith(".jar"))
        .hasSize(2);
  }
}
