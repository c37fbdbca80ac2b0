package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WebServer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * {@code @Addon(libraries)}, with a Maven repository on a server of the test's own, and plain JARs.
 */
class MavenLibrariesIT extends HostTestBase {
  private WebServer server;

  @BeforeEach
  void serve() {
    server = new WebServer(folder.resolve("site"));
    host.set(
        "preferences.maven_settings",
        write(
            "settings.xml",
            "<settings><localRepository>%s</localRepository><mirrors><mirror><id>company</id><mirrorOf>*</mirrorOf><url>%s</url></mirror></mirrors></settings>"
                .formatted(folder.resolve("local"), server.address())));
  }

  @AfterEach
  void stopServing() {
    server.close();
  }

  private static Path plainJar(Path jar, String name, String word, Path... libraries) {
    return Jars.withEntries(
        Jars.build(
            jar,
            "package %s; public class Main { public static String word() { return %s; } }"
                .formatted(name, word),
            "",
            libraries),
        Map.of("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n"));
  }

  /** Publishes {@code org.test:NAME:1.0}, whose {@code Main.word()} returns an expression. */
  private Path publish(String name, String word, String dependencies, Path... libraries) {
    String stem = "site/org/test/%s/1.0/%s-1.0".formatted(name, name);
    Path jar = plainJar(folder.resolve(stem + ".jar"), name, word, libraries);
    Path pom =
        write(
            stem + ".pom",
            "<project><modelVersion>4.0.0</modelVersion><groupId>org.test</groupId><artifactId>%s</artifactId><version>1.0</version><dependencies>%s</dependencies></project>"
                .formatted(name, dependencies));
    for (Path file : List.of(jar, pom)) {
      Disk.write(
          Path.of(file + ".sha1"),
          HexFormat.of()
              .formatHex(
                  Disk.unchecked(() -> MessageDigest.getInstance("SHA-1"))
                      .digest(Disk.bytes(file))));
    }
    return jar;
  }

  private static String dependency(String name, String more) {
    return "<dependency><groupId>org.test</groupId><artifactId>"
        + name
        + "</artifactId><version>1.0</version>"
        + more
        + "</dependency>";
  }

  private Path using(String coordinates, String word) {
    return write(
        "Main.java",
        Sources.addon(
                "test",
                "static final String LIBRARY = \""
                    + coordinates
                    + "\";"
                    + Sources.saying("test", word))
            .replace("@Addon(", "@Addon(libraries = Main.LIBRARY, "));
  }

  @Test
  void aLibraryComesWithWhatItNeedsAtRunTimeAndThenNeedsNoNetwork() {
    Path inner = publish("inner", "\"inner\"", "");
    publish(
        "outer",
        "\"outer \" + inner.Main.word()",
        dependency("inner", "<scope>runtime</scope>")
            + dependency("absent", "<optional>true</optional>")
            + dependency("tester", "<scope>test</scope>"),
        inner);
    host.link(using("org.test:outer:1.0", "outer.Main.word()"));

    assertThat(host.run("test.say")).containsExactly("outer inner");
    assertThat(host.reports())
        .contains(
            "test 1.0.0 includes org.test:outer:1.0, org.test:inner:1.0, fetched through Maven.");
    assertThat(host.run("addon.info id=test"))
        .anyMatch(line -> line.contains("org.test:inner:1.0"));
    assertThat(
            refusalOf(
                write(
                    "other/Main.java",
                    Sources.addon("other", Sources.saying("other", "outer.Main.word()")))))
        .contains("does not exist");

    server.requests.clear();
    restartAfter(() -> using("org.test:outer:1.0", "outer.Main.word() + 2"));
    assertThat(host.run("addon.reload id=test", "test.say")).containsExactly("outer inner2");
    assertThat(server.requests).isEmpty();
  }

  @Test
  void aLibraryThatCannotBeHadIsOneLineAndChangesNothing() {
    install(Sources.saying("test", "\"old\""));
    publish("needy", "\"\"", dependency("absent", ""));
    Disk.write(publish("forged", "\"\"", ""), "other content");

    Map.of(
            "org.test:late:1.0",
                "the library org.test:late:1.0 is in no Maven repository. Check its group, name and version.",
            "org.test:needy:1.0",
                "the library org.test:absent:1.0 is in no Maven repository. Check its group, name and version.",
            "org.test:forged:1.0",
                "the library org.test:forged:1.0 could not be fetched from company: its checksum is wrong or missing.",
            "org.test:late",
                "its library \"org.test:late\" must be written as GROUP:ARTIFACT:VERSION.",
            "org.test:../up:1.0",
                "its library \"org.test:../up:1.0\" must be written as GROUP:ARTIFACT:VERSION.")
        .forEach(
            (coordinates, cause) ->
                assertThat(refusalOf(using(coordinates, "\"new\"")))
                    .isEqualTo("Cannot install Main.java: " + cause));
    assertThat(host.run("test.say")).containsExactly("old");

    publish("late", "\"late\"", "");
    host.install(using("org.test:late:1.0", "late.Main.word()"));
    assertThat(host.run("test.say")).containsExactly("late");
  }

  @Test
  void aSilentServerAndBrokenSettingsAreNamed() {
    server.overrides.put(
        "org/test/slow/1.0/slow-1.0.jar", WebServer.stall(Disk.bytes(publish("slow", "\"\"", ""))));
    host.set("preferences.network_timeout", 0.2);
    assertThat(refusalOf(using("org.test:slow:1.0", "\"\"")))
        .contains("org.test:slow:1.0", "silent");

    write("settings.xml", "<settings>");
    assertThat(refusalOf(using("org.test:slow:1.0", "\"\"")))
        .contains("Maven's settings cannot be read");
  }

  @Test
  void aDownloadIsAJobThatCanBeCancelled() {
    byte[] jar = Disk.bytes(publish("slow", "\"\"", ""));
    server.overrides.put(
        "org/test/slow/1.0/slow-1.0.jar",
        exchange -> {
          host.run("wm.job_cancel");
          WebServer.send(exchange, jar);
        });

    assertThat(refusalOf(using("org.test:slow:1.0", "\"\"")))
        .endsWith("the download of its libraries was cancelled.");
  }

  @Test
  void aProjectFileNamesTheLibrariesAndReplacesOnlyItself() {
    String command =
        "addon.project path="
            + TestHost.quote(using("org.test:outer:1.0:linux", "outer.Main.word()"));
    host.run(command, command);
    assertThat(folder.resolve("pom.xml"))
        .content()
        .contains(
            "<artifactId>outer</artifactId>",
            "<classifier>linux</classifier>",
            "<include>Main.java</include>");

    Path own = write("pom.xml", "<project/>");
    assertThat(host.refusal(command)).contains("already exists");
    assertThat(own).hasContent("<project/>");
  }

  @Test
  void plainJarsInstallAsLibrariesAndFindEachOther() {
    Path inner = plainJar(folder.resolve("inner-2.1-beta (1).jar"), "inner", "\"inner\"");
    Jars.withEntries(
        plainJar(folder.resolve("jars/download.jar"), "outer", "inner.Main.word()", inner),
        Map.of("META-INF/maven/org.test/outer/pom.properties", "artifactId=outer\nversion=1.5"));
    Jars.library(folder.resolve("jars"), "1.0.0");
    host.install(folder.resolve("jars"));
    host.install(inner);
    install(Sources.saying("test", "outer.Main.word()"));

    assertThat(host.reports())
        .contains(
            "Installed the library outer 1.5.0.",
            "Installed the library inner 2.1.0.beta.",
            "Installed the library lib 1.0.0.");
    assertThat(host.run("test.say")).containsExactly("inner");
  }

  @Test
  void anAddonThatWasBuiltWithoutBndIsNotTakenForALibrary() {
    Path jar =
        Jars.withEntries(
            Jars.addon(folder, "test", "1.0.0", ""),
            Map.of("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\n"));

    assertThat(refusalOf(jar)).contains("no OSGi bundle", "built with bnd");
  }
}
