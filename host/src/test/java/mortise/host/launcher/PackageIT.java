package mortise.host.launcher;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Programs;
import mortise.host.support.Slow;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The distribution as a zip, used on a machine that has nothing else of Mortise. */
@Slow
class PackageIT extends LauncherTestBase {
  private Path home;

  @BeforeEach
  void unpack() throws IOException {
    Path place = folder.resolve("my tools & co");
    try (var zip =
        new ZipFile(
            Checkout.ROOT.resolve("host/target/mortise-" + Checkout.VERSION + ".zip").toFile())) {
      for (ZipEntry entry : zip.stream().filter(file -> !file.isDirectory()).toList()) {
        Disk.write(place.resolve(entry.getName()), zip.getInputStream(entry).readAllBytes())
            .toFile()
            .setReadOnly();
      }
    }
    home = place.resolve("mortise-" + Checkout.VERSION);
    assertThat(home.resolve("bin/mortise").toFile().setExecutable(true)).isTrue();
    sharesArchive = false;
    launcher = Files.createSymbolicLink(folder.resolve("mortise"), home.resolve("bin/mortise"));
  }

  private Outcome maven(Path project, String goal) {
    String sdk =
        "file://"
            + Disk.read(project.resolve("pom.xml"))
                .replaceAll("(?s).*<mortise.home>(.*)</mortise.home>.*", "$1")
            + "/sdk";
    return Programs.maven(folder, sdk, project, goal);
  }

  @Test
  @Timeout(300)
  void aNewMavenProjectIsBuiltTestedCheckedInstalledAndRun() throws Exception {
    List<String> unpacked = Disk.filesIn(home);
    assertThat(mortise("addon", "new", "org.sample.hello", "--maven", "--dir", "hello").status())
        .isZero();
    Path project = folder.resolve("hello");
    Outcome built = maven(project, "verify");
    assertThat(built.status()).as(String.join("\n", built.out())).isZero();
    assertThat(built.out())
        .anyMatch(line -> line.endsWith("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0"));
    assertThat(project.resolve("target").toFile().list((in, name) -> name.endsWith(".jar")))
        .containsExactly("org.sample.hello.jar");

    String jar = "hello/target/org.sample.hello.jar";
    assertThat(mortise("addon", "check", jar))
        .isEqualTo(new Outcome(0, List.of(), List.of("org.sample.hello is sound.")));
    assertThat(mortise("addon", "install", jar).status()).isZero();
    assertThat(
            mortise("run", "-e", "hello.greet name=Ada", "-e", "wm.print path=scene.hello.count"))
        .isEqualTo(new Outcome(0, List.of("1"), List.of("Hello, Ada!")));
    assertThat(Disk.filesIn(home)).isEqualTo(unpacked);

    Path source = project.resolve("src/main/java/org/sample/hello/Hello.java");
    String broken = Disk.read(source).replace("@Component\n  @PanelType", "@PanelType");
    Disk.write(source, broken);
    long line = broken.substring(0, broken.indexOf("class Sidebar")).lines().count();
    assertThat(maven(project, "compile").out())
        .anyMatch(
            error ->
                error.contains("Hello.java:[" + line + ",")
                    && error.contains("Hello.Sidebar needs @Component"));
  }

  @Test
  @Timeout(300)
  void anyDependencyWorksAtTheFirstBuildAndWhileTheSourceIsEdited() throws Exception {
    mortise("addon", "new", "org.sample.hello", "--maven");
    Path project = folder.resolve("hello");
    String dependencies =
        Stream.of(
                "com.moandjiezana.toml:toml4j:0.7.2",
                "org.jfree:jfreechart:1.5.5",
                "com.h2database:h2:2.3.232",
                "com.zaxxer:HikariCP:5.1.0")
            .map(
                name ->
                    "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                        .formatted((Object[]) name.split(":", -1)))
            .collect(joining());
    Path pom = project.resolve("pom.xml");
    Disk.write(
        pom,
        Disk.read(pom)
            .replaceFirst("<dependencies>", "$0" + dependencies)
            .replaceFirst("<version>0.1.0<", "<version>1.2-SNAPSHOT<"));
    Path source = project.resolve("src/main/java/org/sample/hello/Hello.java");
    Disk.write(
        source,
        Disk.read(source)
            .replace(
                "Values state =",
"""
try (var database = java.sql.DriverManager.getConnection("jdbc:h2:mem:")) {
  context.print(database.getMetaData().getDatabaseProductName() + " " + new com.moandjiezana.toml.Toml().read("a = 1").getLong("a")
      + " " + new org.jfree.data.Range(1, 3).getLength());
} catch (java.sql.SQLException e) { throw new IllegalStateException(e); }
Values state ="""));

    Outcome built = maven(project, "verify");
    assertThat(built.status()).as(String.join("\n", built.out())).isZero();
    var expected =
        new Outcome(
            0,
            List.of("H2 1 2.0"),
            List.of("Installed and enabled Hello 1.2.0.SNAPSHOT.", "Hello, world!"));
    assertThat(
            mortise(
                "run",
                "-e",
                "addon.install path=hello/target/org.sample.hello.jar",
                "-e",
                "hello.greet"))
        .isEqualTo(expected);

    Files.delete(project.resolve("target/org.sample.hello.jar"));
    assertThat(mortise("run", "-e", "addon.install path=hello", "-e", "hello.greet"))
        .isEqualTo(expected);
  }

  @Test
  @Timeout(400)
  void aNewKotlinProjectIsBuiltTestedAndRun() throws Exception {
    mortise("addon", "new", "in.sample.hello", "--kotlin");
    Outcome built = maven(folder.resolve("hello"), "verify");

    assertThat(built.status()).as(String.join("\n", built.out())).isZero();
    assertThat(built.out())
        .anyMatch(line -> line.endsWith("Tests run: 2, Failures: 0, Errors: 0, Skipped: 0"));
    assertThat(mortise("run", "-e", "addon.install path=hello", "-e", "hello.greet name=Ada").err())
        .endsWith("Hello, Ada!");
  }

  @Test
  @Timeout(300)
  void theProjectFileOfASingleFileCompilesIt() throws Exception {
    mortise("addon", "new", "org.sample.hello", "--dir", "single");
    Path source = folder.resolve("single/Hello.java");
    Disk.write(
        source,
        Disk.read(source)
            .replace("@Addon(", "@Addon(libraries = \"org.apache.commons:commons-lang3:3.20.0\", ")
            .replace("\"world\"", "org.apache.commons.lang3.StringUtils.EMPTY"));
    assertThat(mortise("addon", "project", "single/Hello.java").status()).isZero();

    Outcome built = maven(source.getParent(), "compile");
    assertThat(built.status()).as(String.join("\n", built.out())).isZero();
    assertThat(folder.resolve("single/target/classes/org/sample/hello/Hello.class")).exists();
  }

  @Test
  void withNoCompilerItRunsJarsAndSaysWhatSourceNeeds() {
    javaOptions = "--limit-modules java.se,jdk.unsupported";
    assertThat(
            mortise(
                    "run",
                    "-e",
                    "addon.install path=" + TestHost.quote(Checkout.COUNTER_JAR),
                    "-e",
                    "counter.bump",
                    "-e",
                    "wm.print path=scene.counter.count")
                .out())
        .containsExactly("1");
    assertFails(
        mortise("addon", "install", home.resolve("examples/counter/Counter.java").toString()),
        1,
        "Run Mortise on a JDK, or install the add-on as a JAR.");
  }

  @Test
  void itHoldsTheSdk() {
    for (String artifact : List.of("api", "scene", "viewport", "embed", "testkit")) {
      String stem = "mortise." + artifact + "-" + Checkout.VERSION;
      assertThat(
              Disk.filesIn(
                  home.resolve("sdk/org/mortise/mortise." + artifact + "/" + Checkout.VERSION)))
          .contains(
              stem + ".pom",
              stem + ".jar",
              stem + "-sources.jar",
              stem + "-javadoc.jar",
              stem + ".jar.sha1");
    }
  }

  @Test
  void itNamesTheLicenceOfEachLibrary() {
    List<String> named =
        Pattern.compile("`([\\w.-]+?)\\*?`")
            .matcher(Disk.read(home.resolve("licenses/README.md")))
            .results()
            .map(found -> found.group(1))
            .toList();
    assertThat(Disk.filesIn(home))
        .contains("LICENSE", "bin/mortise.cmd", "docs/first-addon.md", "licenses/groovy/NOTICE")
        .filteredOn(file -> file.matches("(lib|bundles)/(?!mortise).*\\.jar"))
        .isNotEmpty()
        .allMatch(file -> named.stream().anyMatch(file.replaceFirst(".*/", "")::startsWith));
  }
}
