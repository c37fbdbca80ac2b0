package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.net.httpserver.HttpHandler;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Repositories in a folder and on a server of the test's own. */
class RepositoriesIT extends HostTestBase {
  private Path site;
  private WebServer server;

  @BeforeEach
  void serve() {
    site = folder.resolve("my site");
    server = new WebServer(site);
  }

  @AfterEach
  void stopServing() {
    server.close();
  }

  private Path offer(String id, String version) {
    return Jars.addon(site, id, version, Sources.offering(id, version));
  }

  private Path offerUser(String id, String version, String used, Path jar) {
    return Jars.addon(
        site,
        id,
        version,
        Sources.saying(id, "\"" + version + " with \" + " + used + ".Main.word()"),
        jar);
  }

  private void publish() {
    host.run(
        "repo.index path=" + TestHost.quote(site), "repo.add address=" + server.address() + "/");
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAddonIsFoundAndInstalledWithJustWhatItNeeds(boolean served) {
    offerUser("test", "1.0.0", "lib", Jars.library(site.resolve("more + 100% \u00e4"), "1.0.0"));
    Jars.library(site, "1.4.0");
    Jars.library(site, "2.0.0");
    Disk.write(site.resolve("counter #1.jar"), Disk.bytes(Checkout.COUNTER_JAR));
    Disk.write(site.resolve("junk.jar"), "junk");
    host.run(
        "repo.index path=" + TestHost.quote(site),
        "repo.add address=" + TestHost.quote(served ? server.address() : site));
    assertThat(host.awaitReport("left out")).startsWith("junk.jar");
    assertThat(host.json("repo.search json=true").findValuesAsText("version"))
        .containsExactly("1.0.0", "1.0.0", "2.0.0");
    assertThat(host.run("repo.search words=COUNT"))
        .hasSize(2)
        .last()
        .asString()
        .matches("example.counter +Counter +1.0.0.*");
    assertThat(host.refusal("repo.install id=tset"))
        .isEqualTo("Cannot install tset: no repository has it. Did you mean \"test\"?");
    assertThat(host.run("repo.install id=test", "test.say")).containsExactly("1.0.0 with 1.4.0");
    assertThat(host.each("addons", "id")).containsExactly("lib", "test");
    host.run(
        "repo.install id=example.counter",
        "repo.install id=lib version=1.0",
        "repo.install id=test");
    assertThat(host.awaitReport("already")).isEqualTo("test is installed already.");
    assertThat(host.each("addons", "version")).containsExactly("1.0.0", "1.4.0", "1.0.0", "1.0.0");
    assertThat(bump()).isEqualTo(1);
  }

  @Test
  void nothingGoesOnlineUnasked() {
    offer("test", "1.0.0");
    publish();
    host.run("repo.install id=test", "repo.add address=" + server.address());
    server.requests.clear();
    restart();
    host.run(
        "addon.list",
        "addon.info id=test",
        "addon.reload id=test",
        "ui.dump id=preferences.repositories");
    assertThat(host.run("repo.list")).containsExactly(server.address());
    assertThat(host.run("repo.remove address=" + server.address() + "/", "repo.list")).isEmpty();
    assertThat(host.refusal("repo.search")).contains("no repository yet");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void theHighestVersionThatFitsIsChosenAndWhatCannotFitIsOneSentence() {
    offer("test", "1.0.0");
    Jars.build(
        site.resolve("next.jar"),
        Sources.addon("test", "2.0.0", Sources.offering("test", "2.0.0")),
        "Bundle-SymbolicName: test\nBundle-Version: 2\nImport-Package: mortise.api.operator;version=9, *");
    offerUser("needy", "1.0.0", "lib", Jars.library(folder, "1.0.0"));
    publish();
    assertThat(host.run("repo.install id=test", "test.say")).containsExactly("1.0.0");
    assertThat(host.refusal("repo.update id=test"))
        .startsWith(
            "Cannot update test: test 2.0.0 needs the package mortise.api.operator 9.0.0 or later, and this Mortise has ");
    assertThat(host.refusal("repo.install id=needy"))
        .isEqualTo(
            "Cannot install needy: needy 1.0.0 needs the package lib 1.0.0 or later (below 2.0.0), which no repository offers.");
    assertThat(host.each("addons", "id")).containsExactly("test");
  }

  @Test
  void aServiceOrAnAddonThatIsOffIsBroughtInForWhatNeedsIt() {
    Path library = Jars.library(site, "1.0.0");
    Jars.addon(
        site,
        "giver",
        "1.0.0",
        "@Component public static class G implements lib.Main.Greeter { public String greet() { return \"hello\"; } }",
        library);
    Jars.addon(
        site,
        "test",
        "1.0.0",
        Sources.operator(
            "test.say", "@Reference lib.Main.Greeter greeter;", "context.print(greeter.greet());"),
        library);
    publish();
    host.run("repo.install id=lib", "addon.disable id=lib");
    assertThat(host.run("repo.install id=test", "test.say")).containsExactly("hello");
  }

  @Test
  void updatesAreListedAndAppliedTogetherWithoutStrandingAUser() {
    offerUser("test", "1.0.0", "base", offer("base", "1.0.0"));
    offer("off", "1.0.0");
    publish();
    host.run("repo.install id=test", "repo.install id=off enable=false");
    assertThat(host.run("repo.updates")).isEmpty();
    Path next = offer("base", "2.0.0");
    offer("off", "1.1.0");
    publish();
    assertThat(host.json("repo.updates json=true").findValuesAsText("obstacle"))
        .containsExactly(
            "test 1.0.0 needs the package base 1.0.0 or later (below 2.0.0) from base 1.0.0, and only one version of that can run.",
            "");
    host.run("repo.update");
    assertThat(host.awaitReport("held back")).startsWith("base 1.0.0");
    assertThat(host.each("addons", "version")).containsExactly("1.0.0", "1.1.0", "1.0.0");
    assertThat(host.fact("off", "state")).isEqualTo("disabled");
    offerUser("test", "2.0.0", "base", next);
    publish();
    assertThat(host.run("repo.update id=base", "test.say")).containsExactly("2.0.0 with 2.0.0");
  }

  @Test
  void aLinkedAddonIsLeftAloneAndABrokenUpdateChangesNothing() {
    host.link(Jars.addon(folder, "mine", "1.0.0", Sources.offering("mine", "1.0.0")));
    host.install(offer("test", "1.0.0"));
    host.install(offer("other", "1.0.0"));
    offer("mine", "2.0.0");
    offer("other", "2.0.0");
    Jars.addon(site, "test", "2.0.0", Sources.onStart("throw new Error(\"no\");"));
    publish();
    assertThat(host.json("repo.updates json=true").findValuesAsText("id"))
        .containsExactly("other", "test");
    assertThat(host.refusal("repo.install id=mine")).contains("linked");
    assertThat(host.refusal("repo.update")).contains("in test,");
    restart();
    assertThat(host.run("mine.say", "other.say", "test.say")).containsOnly("1.0.0");
  }

  @Test
  void aDownloadThatIsWrongLargeCutOrStalledIsRefused() {
    byte[] jar = Disk.bytes(offer("test", "1.0.0"));
    publish();
    host.set("preferences.network_timeout", 2);
    Map<String, HttpHandler> faults =
        Map.of(
            "SHA-256 is not the one in the index",
            exchange -> WebServer.send(exchange, new byte[jar.length]),
            "larger than the " + jar.length + " bytes expected",
            exchange -> {
              exchange.sendResponseHeaders(200, 0);
              exchange.getResponseBody().write(new byte[jar.length + 1]);
            },
            "broke off",
            exchange -> {
              exchange.sendResponseHeaders(200, jar.length);
              exchange.getResponseBody().write(jar, 0, 10);
              exchange.getResponseBody().flush();
            },
            "silent for 2 s",
            WebServer.stall(jar),
            "status 500",
            exchange -> exchange.sendResponseHeaders(500, -1),
            "redirects more than 5 times",
            WebServer.redirect("test-1.0.0.jar"),
            "which an http address may not",
            WebServer.redirect(site.resolve("test-1.0.0.jar").toUri().toString()));
    faults.forEach(
        (cause, fault) -> {
          server.overrides.put("test-1.0.0.jar", fault);
          assertThat(host.refusal("repo.install id=test"))
              .startsWith("Cannot install test: ")
              .contains(cause);
        });
    assertThat(host.get("addons.length")).isEqualTo(0);
    Disk.write(site.resolve("mirror"), jar);
    server.overrides.put("test-1.0.0.jar", WebServer.redirect("/mirror"));
    assertThat(host.run("repo.install id=test", "test.say")).containsExactly("1.0.0");
  }

  @Test
  void aSlowDownloadShowsProgressAndCanBeCancelledWhileOtherWorkGoesOn() {
    byte[] jar = Disk.bytes(offer("test", "1.0.0"));
    publish();
    server.overrides.put("test-1.0.0.jar", WebServer.stall(jar));
    host.run("wm.start command=\"repo.install id=test\"");
    assertThat(host.awaitReport("Getting test")).matches("Getting test: \\d+%");
    host.install(Checkout.COUNTER_JAR);
    host.run("wm.job_cancel");
    assertThat(host.each("addons", "id")).containsExactly(COUNTER);
  }

  @Test
  void anIndexMadeByBndIsReadPackedAndThroughReferrals() throws Exception {
    Path library = Jars.library(site.resolve("deep"), "1.0.0");
    Path user =
        Jars.addon(
            site.resolve("deep"),
            "test",
            "1.0.0",
            Sources.saying("test", "lib.Main.word()"),
            library);
    new aQute.bnd.osgi.repository.SimpleIndexer()
        .files(List.of(library.toFile(), user.toFile()))
        .base(library.getParent().toUri())
        .compress(true)
        .index(site.resolve("deep/all.xml.gz").toFile());
    Disk.write(
        site.resolve("index.xml"),
        "\ufeff<repository xmlns='http://www.osgi.org/xmlns/repository/v1.0.0'>\r\n<referral url='index.xml'/><referral url='deep/all.xml.gz'/></repository>");
    assertThat(host.run("repo.add address=" + server.address(), "repo.install id=test", "test.say"))
        .containsExactly("1.0.0");
  }

  @Test
  void aMultiReleaseJarInAnIndexByBndIsInstalled() throws Exception {
    Path library =
        Jars.withEntries(
            Jars.build(
                site.resolve("lib.jar"),
                "package lib; public class Main {}",
                "Bundle-SymbolicName: lib\nExport-Package: lib\nMulti-Release: true"),
            Map.of(
                "META-INF/versions/9/OSGI-INF/MANIFEST.MF",
                "Manifest-Version: 1.0\nImport-Package: helper\n"));
    Path helper = Jars.addon(site, "helper", "1.0.0", "");
    new aQute.bnd.osgi.repository.SimpleIndexer()
        .files(List.of(library.toFile(), helper.toFile()))
        .base(site.toUri())
        .index(site.resolve("index.xml").toFile());
    assertThat(site.resolve("index.xml")).content().contains("bnd.multirelease");
    host.run("repo.add address=" + server.address(), "repo.install id=lib");

    assertThat(host.each("addons", "id")).containsExactly("helper", "lib");
  }

  @Test
  void aServerMayAnswerThatAMissingIndexIsForbidden() {
    server.overrides.put("index.xml", exchange -> exchange.sendResponseHeaders(403, -1));
    assertThat(host.refusal("repo.add address=" + server.address())).contains("status 403");

    Disk.write(site.resolve("repository.xml"), "<repository/>");
    host.run("repo.add address=" + server.address());
    assertThat(host.awaitReport("Added")).contains(server.address());
  }

  @Test
  void aReleaseUpdatesItsPrereleasesAndNoneOfThemUpdatesIt() {
    for (String version : List.of("2.0.0-beta.9", "2.0.0-beta.10")) {
      host.install(
          write("Main.java", Sources.addon("test", version, Sources.offering("test", version))));
      try (var jars = Disk.unchecked(() -> Files.list(profile.resolve("installed/test")))) {
        jars.filter(file -> file.toString().endsWith(".jar"))
            .forEach(jar -> Disk.write(site.resolve(jar.getFileName()), Disk.bytes(jar)));
      }
    }
    host.install(write("Main.java", Sources.addon("test", "2.0-alpha", "")));
    publish();
    assertThat(host.run("repo.update", "test.say")).containsExactly("2.0.0-beta.10");

    offer("test", "2.0.0");
    assertThat(
            host.run(
                "repo.index path=" + TestHost.quote(site),
                "repo.update",
                "repo.update",
                "test.say"))
        .containsExactly("2.0.0");
  }

  @Test
  void whatIsNoRepositoryIsRefusedAndOneThatIsDownSpoilsNoOther() {
    String add = "repo.add address=" + server.address();
    assertThat(host.refusal(add)).contains("it has no index");
    Path secret = write("secret.txt", "secret");
    Disk.write(
        site.resolve("index.xml"),
        "<repository><referral url='" + secret.toUri() + "'/></repository>");
    assertThat(host.refusal(add)).contains("may not");
    server.overrides.put("index.xml", exchange -> exchange.sendResponseHeaders(200, 65L << 20));
    assertThat(host.refusal(add)).contains("limit of 64 MiB");
    assertThat(host.run("repo.list")).isEmpty();
    server.overrides.clear();
    offer("test", "1.0.0");
    publish();
    host.run("repo.add address=" + TestHost.quote(site));
    server.overrides.put("index.xml", exchange -> exchange.sendResponseHeaders(503, -1));
    assertThat(host.run("repo.install id=test", "test.say")).containsExactly("1.0.0");
    assertThat(host.awaitReport("cannot be read")).contains(server.address(), "503");
  }
}
