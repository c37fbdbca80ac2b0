package mortise.host.embedding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.awaitility.Awaitility.await;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import mortise.api.addon.AddonInfo;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.api.operator.Call;
import mortise.embed.Extensions;
import mortise.embed.Mortise;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.launch.Distribution;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import sample.app.Greeting;

/** An application gets the implementations of its own interface. */
class ExtensionsIT extends ApplicationTestBase {
  private Mortise app;

  @BeforeEach
  void start() {
    app = application().reports(reports::add).start();
  }

  @AfterEach
  void stop() {
    app.close();
  }

  /** An add-on that greets with its version, or with "stopped" once it has been deactivated. */
  private Path greeter(String id, String version, String more) {
    return source(
        id,
        version,
        """
        @Component public static class Hello implements Greeting {
          @Reference Journal journal;
          volatile String word = "%s";
          @Deactivate void stop() { journal.note("stop " + word); word = "stopped"; }
          public String greet() { Thread.yield(); return word; }
        }
        """
                .formatted(version)
            + more);
  }

  @Test
  void callersSeeExactlyOneCommittedVersionThroughGoodAndBrokenUpdates() {
    install(app, greeter("one", "1.0.0", ""));
    var changes = new AtomicInteger();
    app.extensions(Greeting.class).onChange(changes::incrementAndGet);
    var done = new AtomicBoolean();
    Set<List<String>> seen = ConcurrentHashMap.newKeySet();
    List<CompletableFuture<Void>> callers =
        IntStream.range(0, 3)
            .mapToObj(
                caller ->
                    CompletableFuture.runAsync(
                        () -> {
                          while (!done.get()) {
                            seen.add(greetingsOf(app));
                          }
                        },
                        task -> new Thread(task).start()))
            .toList();
    try {
      for (int major = 2; major <= 4; major++) {
        Path broken =
            greeter("one", major + ".0.1", Sources.onStart("throw new Exception(\"oops\");"));
        assertThatThrownBy(() -> install(app, broken)).hasMessageContaining("oops");
        install(app, greeter("one", major + ".0.0", ""));
        List<String> latest = List.of(major + ".0.0");
        await().until(() -> seen.contains(latest));
      }
    } finally {
      done.set(true);
    }
    callers.forEach(CompletableFuture::join);
    assertThat(seen)
        .containsExactlyInAnyOrder(
            List.of("1.0.0"), List.of("2.0.0"), List.of("3.0.0"), List.of("4.0.0"));
    assertThat(changes).hasValue(3);
    assertThat(app.run("addon.leaks")).isEmpty();
  }

  @Test
  void callersSeeOneVersionEvenIfTheOldOneMustStopFirst() {
    String exclusive =
        """
      @Component(immediate = true) public static class Port {
        @Activate void open() { if (System.getProperties().putIfAbsent(%1$s, "") != null) throw new IllegalStateException("already in use"); }
        @Deactivate void close() { System.clearProperty(%1$s); }
      }
      """
            .formatted(TestHost.quote(folder));
    install(app, greeter("one", "1.0.0", exclusive));
    var changes = new AtomicInteger();
    app.extensions(Greeting.class).onChange(changes::incrementAndGet);
    Path broken =
        greeter("one", "1.1.0", Sources.onStart("throw new Exception(\"already broken\");"));
    Set<List<String>> seen = ConcurrentHashMap.newKeySet();
    CompletableFuture<Void> updates =
        CompletableFuture.runAsync(
            () -> {
              assertThatThrownBy(() -> install(app, broken)).hasMessageContaining("already broken");
              install(app, greeter("one", "2.0.0", exclusive));
            });
    do {
      seen.add(greetingsOf(app));
    } while (!updates.isDone());
    updates.join();
    seen.add(greetingsOf(app));
    assertThat(seen).containsExactlyInAnyOrder(List.of("1.0.0"), List.of("2.0.0"));
    assertThat(changes).as("The old version is started again, and then replaced").hasValue(2);

    Path later = greeter("one", "3.0.0", exclusive);
    assertThatThrownBy(
            () ->
                app.extensions(Greeting.class)
                    .use(
                        held -> {
                          install(app, later);
                          return held;
                        }))
        .hasMessageContaining("already in use");
    assertThat(greetingsOf(app)).containsExactly("2.0.0");
  }

  @Test
  void aVersionThatIsInUseIsStoppedOnlyWhenTheCallHasLeftIt() {
    install(app, greeter("one", "1.0.0", ""));
    String last =
        app.extensions(Greeting.class)
            .use(
                old -> {
                  install(app, greeter("one", "2.0.0", ""));
                  assertThat(greetingsOf(app)).containsExactly("2.0.0");
                  assertThat(journal).isEmpty();
                  return old.get(0).greet();
                });
    assertThat(last).isEqualTo("1.0.0");
    await().untilAsserted(() -> assertThat(journal).containsExactly("stop 1.0.0"));
  }

  @Test
  void theListIsOrderedImmutableAndThereAfterARestart() {
    install(
        app,
        greeter(
            "b",
            "2.0.0",
            "@Component(property = \"service.ranking:Integer=1\") public static class First implements Greeting { public String greet() { return \"first\"; } }"));
    install(app, greeter("a", "1.0.0", ""));
    app.close();
    app = application().service(Greeting.class, () -> "own").start();
    assertThat(greetingsOf(app)).containsExactly("first", "own", "1.0.0", "2.0.0");
    assertThat(app.addons())
        .extracting(AddonInfo::id, AddonInfo::version)
        .containsExactly(tuple("a", "1.0.0"), tuple("b", "2.0.0"));
    assertThat(app.addons().get(0).diagnosis()).containsKey("Time");
    assertThatThrownBy(app.extensions(Greeting.class).list()::clear)
        .isInstanceOf(UnsupportedOperationException.class);
  }

  @Test
  void theApplicationsOwnExtensionIsListedWithNoAddonInstalled() {
    app.close();
    app = application().service(Greeting.class, () -> "own").start();
    assertThat(greetingsOf(app)).containsExactly("own");
  }

  @Test
  void aListenerHearsOnlyOfChangesAndMayCallTheHost() {
    Registration listening =
        app.extensions(Greeting.class)
            .onChange(() -> journal.add(greetingsOf(app) + " " + app.get("addons.length")));
    install(app, source("other", "1.0.0", ""));
    install(app, plugin("hello-1.0.jar", "", "hello"));
    app.run("addon.disable id=hello");
    listening.cancel();
    app.run("addon.enable id=hello");
    assertThat(journal)
        .map(line -> line.replaceFirst(" \\d$", ""))
        .containsExactly("[hello]", "[]");
    assertThat(reports).noneMatch(line -> line.contains("failed"));
  }

  @Test
  void anExtensionComesAndGoesWithAServiceThatItNeeds() {
    install(
        app,
        source(
            "needy",
            "1.0.0",
            "@Component public static class Hello implements Greeting { @Reference(target = \"(name=clock)\") Runnable clock; public String greet() { return \"tick\"; } }"));
    assertThat(greetingsOf(app)).isEmpty();
    install(
        app,
        source(
            "clock",
            "1.0.0",
            "@Component(property = \"name=clock\") public static class Tick implements Runnable { public void run() {} }"));
    assertThat(greetingsOf(app)).containsExactly("tick");
    app.run("addon.disable id=clock");
    assertThat(greetingsOf(app)).isEmpty();
  }

  @Test
  void aPlainJarWithProvidersIsAnAddonThatUpdatesSafely() {
    install(app, plugin("hello-1.0.jar", "", "one"));
    Path broken = plugin("hello-3.0.jar", "throw new IllegalStateException(\"oops\");", "three");
    assertThatThrownBy(() -> install(app, broken))
        .hasMessageContaining("plain.Main could not be created")
        .hasMessageContaining("oops");
    assertThat(greetingsOf(app)).containsExactly("one");
    install(app, plugin("hello-2.0.jar", "", "two"));
    assertThat(greetingsOf(app)).containsExactly("two");
    assertThat(app.addons())
        .extracting(AddonInfo::id, AddonInfo::isLibrary)
        .containsExactly(tuple("hello", false));
    app.close();
    start();
    assertThat(greetingsOf(app)).containsExactly("two");
  }

  @Test
  void aBundleWithProvidersIsNoLibraryEitherThoughItExportsItsPackage() {
    for (String version : List.of("1.0.0", "2.0.0")) {
      Path bundle =
          Jars.build(
              folder.resolve("hello.jar"),
              "package plain; public class Main implements sample.app.Greeting { public String greet() { return \""
                  + version
                  + "\"; } }",
              "Bundle-SymbolicName: hello\nExport-Package: plain\nBundle-Version: " + version,
              Distribution.originOf(Greeting.class));
      install(
          app,
          Jars.withEntries(bundle, Map.of("META-INF/services/sample.app.Greeting", "plain.Main")));
      assertThat(greetingsOf(app)).containsExactly(version);
    }
  }

  @Test
  void aLinkedAddonReloadsWithNoWindow() {
    app.close();
    app = application().watch().reports(reports::add).start();
    app.call(
        Call.of("addon.install")
            .set("path", greeter("one", "1.0.0", "").toString())
            .set("link", true));
    greeter("one", "1.1.0", "");
    await().untilAsserted(() -> assertThat(greetingsOf(app)).containsExactly("1.1.0"));
  }

  @Test
  void misuseGetsOneLineWithTheRemedy() {
    assertThatThrownBy(() -> application().extensionPoint(String.class))
        .hasMessage(
            "java.lang.String cannot be an extension point. Name a public interface that add-ons can implement.");
    assertThatThrownBy(() -> app.extensions(Runnable.class))
        .hasMessageContaining("\"extensionPoint\"");
    Extensions<Greeting> greetings = app.extensions(Greeting.class);
    app.close();
    for (Runnable call :
        List.<Runnable>of(
            greetings::list,
            () -> greetings.use(List::size),
            app::addons,
            () -> app.run("addon.list"))) {
      assertThatThrownBy(call::run)
          .isInstanceOf(MortiseException.class)
          .hasMessage("The host has been closed. Start a new one with its builder.");
    }
  }
}
