package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Finding out what is wrong: leaks, hangs, errors and the search for a fault. */
class DiagnosisIT extends HostTestBase {
  private static final String TIMEOUT = "preferences.start_timeout";
  private final String key = "mortise.test." + UUID.randomUUID();

  /** Shares an object with add-ons, and returns the expression by which they get it. */
  private String share(Object value, String type) {
    System.getProperties().put(key, value);
    return "((" + type + ") System.getProperties().get(\"" + key + "\"))";
  }

  @AfterEach
  void unshare() {
    if (System.getProperties().remove(key) instanceof CompletableFuture<?> gate) {
      gate.cancel(false);
    }
  }

  @Test
  @Slow
  void thirtyReloadsLeaveOneCopyOfTheClasses() {
    List<WeakReference<?>> loaders = new CopyOnWriteArrayList<>();
    Path source = folder.resolve("Main.java");
    for (int version = 0; version <= 30; version++) {
      Disk.write(
          source,
          Sources.addon(
              "test",
              "1.0." + version,
              "enum Mode { A, B } static final Property<Mode> MODE = Property.ofEnum(\"mode\", Mode.A);"
                  + Sources.group("MODE")
                  + Sources.panel(
                      "test.panel",
                      "layout.prop(context.group(Data.class), MODE); layout.operator(test_mark.class);")
                  + Sources.operator(
                      "test.mark",
                      Sources.declaring("MODE"),
                      "context.group(Data.class).set(MODE, Mode.values()["
                          + version % 2
                          + "]);"
                          + share(loaders, "List<Object>")
                          + ".add(new java.lang.ref.WeakReference<>(Main.class.getClassLoader()));")));
      host.link(source);
      host.run("test.mark mode=B", "ui.dump id=test.panel");
    }
    assertThat(host.run("addon.leaks")).isEmpty();
    assertThat(loaders).hasSize(31).filteredOn(loader -> !loader.refersTo(null)).hasSize(1);
  }

  @Test
  @Slow
  void aThreadLeftRunningIsReportedUnaskedUntilItEnds() {
    var gate = new CompletableFuture<Boolean>();
    install(
        Sources.onStart(
            "new Thread(() -> "
                + share(gate, "java.util.concurrent.CompletableFuture<?>")
                + ".join(), \"poller\").start();"));
    install(Sources.saying("test", "\"new\""));
    assertThat(host.awaitReport("leaks"))
        .startsWith("test leaks")
        .contains("on the thread \"poller\"");
    assertThat(host.run("test.say")).containsExactly("new");
    gate.complete(true);
    await().until(() -> host.run("addon.leaks").isEmpty());
  }

  @Test
  void anObjectLeftInAThreadLocalIsReported() {
    install(
        "static final ThreadLocal<Main> LOCAL = new ThreadLocal<>();",
        Sources.operator("test.say", "LOCAL.set(new Main());"));
    host.run("test.say");
    install(Sources.saying("test", "\"new\""));
    assertThat(host.run("addon.leaks"))
        .singleElement()
        .asString()
        .startsWith("test leaks")
        .contains("ThreadLocal");
    assertThat(host.run("addon.info id=test")).anyMatch(line -> line.contains("test leaks"));
    assertThat(host.run("test.say")).containsExactly("new");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  @Slow
  void anActivationThatBlocksIsNamedAndTheRestRun(boolean immediate) {
    Path marker = folder.resolve("marker");
    // Unlike get, join does not heed an interrupt.
    String block =
        "if ("
            + Sources.exists(marker)
            + ") "
            + share(new CompletableFuture<>(), "java.util.concurrent.CompletableFuture<?>")
            + ".join();";
    String members =
        Sources.operator(
                "test.say",
                immediate ? "" : "@Activate void start() { " + block + " }",
                "context.print(\"hello\");")
            + (immediate ? Sources.onStart(block) : "");
    install(members);
    host.install(Checkout.COUNTER_JAR);
    host.set(TIMEOUT, 2);
    Disk.write(marker, "");
    assertThat(refusalOf(members, "int changed;"))
        .contains("it hangs", "Main.java:", "did not start within 2 s");
    assertThat(host.run("test.say")).containsExactly("hello");
    restart();
    assertThat(host.refusal("test.say")).containsAnyOf("no operator", "hangs");
    assertThat(host.fact("test", "state")).isEqualTo("failed");
    assertThat(host.fact("test", "reason")).asString().startsWith("It hangs");
    assertThat(bump()).isEqualTo(1);
    Disk.delete(marker);
    assertThat(host.run("addon.enable id=test", "test.say")).containsExactly("hello");
  }

  @Test
  void aDeactivationThatBlocksKeepsNothingWaiting() {
    install(
        Sources.operator(
            "test.say",
            "@Deactivate void stop() { "
                + share(new CompletableFuture<>(), "java.util.concurrent.CompletableFuture<?>")
                + ".join(); }",
            ""));
    host.set(TIMEOUT, 2);
    install(Sources.saying("test", "\"new\""));
    assertThat(host.awaitReport("was dropped")).contains("test", "did not stop within");
    assertThat(host.run("test.say")).containsExactly("new");
  }

  @ParameterizedTest
  @ValueSource(strings = {"IllegalStateException", "NoClassDefFoundError", "StackOverflowError"})
  void whatThrowsSpoilsOnlyItselfAndIsReportedOnce(String type) {
    String fail = "if (true) throw new " + type + "(\"in %s\");";
    install(
        Sources.panel("test.bad", fail.formatted("draw")),
        Sources.operator(
            "test.shy",
            "public Poll poll(Context c, Values a) { "
                + fail.formatted("poll")
                + " return Poll.OK; }",
            ""),
        Sources.panel("test.good", "layout.label(\"fine\"); layout.operator(\"test.shy\");"),
        Sources.handler("Watch", "paths = \"scene.frame_current\"", fail.formatted("handler")),
        Sources.operator(
            "test.tick",
            "context.every(Duration.ofMillis(1), c -> { " + fail.formatted("timer") + " });"));
    host.run("test.tick");
    for (int frame = 2; frame < 5; frame++) {
      host.set(FRAME, frame);
      host.dump("test.bad");
      assertThat(host.texts("test.good")).contains("fine");
    }
    assertThat(host.get(FRAME)).isEqualTo(4);
    List<String> parts = List.of("in draw", "in poll", "in handler", "in timer");
    await()
        .untilAsserted(
            () ->
                parts.forEach(
                    part ->
                        assertThat(host.reports())
                            .filteredOn(line -> line.contains(part))
                            .singleElement()
                            .asString()
                            .contains("of test", type)));
    restart();
    assertThat(host.json("addon.info id=test json=true").get("errors").toString()).contains(parts);
  }

  @Test
  void infoShowsWhatAnAddonContributesAndNeedsAndItsTimes() {
    host.install(Jars.library(folder, "1.0.0"));
    install(
        Sources.saying("test", "lib.Main.word()"),
        Sources.panel("test.panel", ""),
        Sources.entry("@Append(\"topbar.edit\")", "Entry"));
    assertThat(String.join("\n", host.run("addon.info id=test")))
        .contains(
            "State: enabled",
            "operator test.say",
            "panel test.panel",
            "on topbar.edit",
            "Needs:\n  the package lib 1.0.0 or later (below 2.0.0), from lib 1.0.0")
        .containsPattern("start-up: [\\d.]+ ms")
        .containsPattern("drawing: [\\d.]+ ms on average");
    assertThat(host.refusal("addon.info id=tset")).contains("Did you mean \"test\"?");
  }

  @Test
  void aSearchFindsEachCulpritInFewStepsAndLeavesTheRestAsTheyWere() {
    // Alpha needs zulu, so a search that halved the add-ons by name would hide a fault in alpha.
    Path base = Jars.addon(folder, "zulu", "1.0.0", Sources.offering("zulu", ""));
    host.install(base);
    host.install(
        Jars.addon(folder, "alpha", "1.0.0", Sources.saying("alpha", "zulu.Main.word()"), base));
    List.of("bravo", "delta", "echo").forEach(id -> installAs(id, Sources.saying(id, "\"\"")));
    host.run("addon.disable id=echo");
    for (String culprit : List.of("alpha", "zulu", "nobody")) {
      String said = host.run("addon.bisect").get(0);
      restart();
      for (int step = 0; step < 3 && said.startsWith("Searching"); step++) {
        assertThat(host.each("addons", "state")).doesNotContain("waiting");
        boolean shows = !culprit.equals("nobody") && host.fact(culprit, "state").equals("enabled");
        said = host.run("addon.bisect answer=" + (shows ? "BAD" : "GOOD")).get(0);
      }
      if (culprit.equals("nobody")) {
        assertThat(said).contains("did not show even with every add-on");
      } else {
        assertThat(said).contains("The fault comes with " + culprit);
        assertThat(host.fact(culprit, "state")).isEqualTo("disabled");
        host.run("addon.enable id=" + culprit);
      }
      assertThat(host.each("addons", "state"))
          .containsExactly("enabled", "enabled", "enabled", "disabled", "enabled");
    }
    assertThat(host.refusal("addon.bisect answer=BAD")).contains("no search is on");
  }

  @Test
  void whatAComponentWritesToOsgisLogReachesTheFile() {
    install(
        Sources.operator(
            "test.say",
            "@Reference(service = org.osgi.service.log.LoggerFactory.class) org.osgi.service.log.Logger plain;"
                + " @Reference(service = org.osgi.service.log.LoggerFactory.class) org.osgi.service.log.FormatterLogger printf;",
            "plain.warn(\"{} one {}\", \"KEY\", 1, new Error(\"KEY cause\")); printf.info(log -> log.info(\"KEY two %d\", 2)); plain.debug(\"KEY three\");"
                .replace("KEY", key)));
    host.run("test.say");
    assertThat(TestHost.log())
        .contains(key + " one 1", "Error: " + key + " cause", key + " two 2")
        .doesNotContain(key + " three");
  }
}
