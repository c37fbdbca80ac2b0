package mortise.host.embedding;

import static java.util.stream.Collectors.joining;
import static mortise.host.support.Programs.requireSuccess;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase.Outcome;
import mortise.host.support.Programs;
import mortise.host.support.Slow;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * The example programs, built outside the checkout with Maven and the SDK alone, and packaged in
 * each usual way.
 */
@Slow
@Timeout(300)
class RuntimeArtifactsIT {
  private static final Path EXAMPLES = Checkout.DISTRIBUTION.resolve("examples");
  private static final Path ENGLISH = EXAMPLES.resolve("greeter/English.java");
  private static final String COPY =
      "org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies";
  private static final List<String> GREETED = List.of("greeter.english 1.0.0", "Hello, you");

  /** The tests share Maven's local repository. */
  @TempDir static Path shared;

  @TempDir Path folder;

  /**
   * Builds a copy of an example, and returns its {@code target} folder, which also has the
   * dependencies.
   */
  private Path build(String example, UnaryOperator<String> editPom) {
    Path project = folder.resolve(example);
    Path original = EXAMPLES.resolve(example);
    Disk.filesIn(original)
        .forEach(name -> Disk.write(project.resolve(name), Disk.bytes(original.resolve(name))));
    Disk.write(project.resolve("pom.xml"), editPom.apply(Disk.read(project.resolve("pom.xml"))));
    requireSuccess(
        Programs.maven(
            shared,
            Checkout.DISTRIBUTION.resolve("sdk").toUri().toString(),
            project,
            "-Dmortise.home=" + Checkout.DISTRIBUTION,
            "package",
            COPY));
    return project.resolve("target");
  }

  private static String adding(String pom, String... libraries) {
    return pom.replace(
        "<dependencies>",
        "<dependencies>"
            + Stream.of(libraries)
                .map(
                    name ->
                        "<dependency><groupId>%s</groupId><artifactId>%s</artifactId><version>%s</version></dependency>"
                            .formatted((Object[]) name.split(":", -1)))
                .collect(joining()));
  }

  /** Replaces the plugin that merges the JARs. */
  private static String packagedWith(String pom, String plugin) {
    return pom.replaceFirst("(?s)<plugin>\\s*<!-- Makes.*</plugin>", plugin);
  }

  /** Compiles a program of this test's resources, and runs it. */
  private Outcome run(String program, String classPath, Object... arguments) throws IOException {
    String name = program.substring(program.indexOf('.') + 1);
    try (InputStream in = getClass().getResourceAsStream(name + ".java.txt")) {
      requireSuccess(
          Programs.run(
              folder,
              "javac",
              "-cp",
              classPath,
              "-d",
              "classes",
              Disk.write(folder.resolve(name + ".java"), in.readAllBytes())));
    }
    return requireSuccess(
        Programs.run(
            folder,
            "java",
            Stream.concat(
                    Stream.of(
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        "classes" + File.pathSeparator + classPath,
                        program),
                    Stream.of(arguments))
                .toArray()));
  }

  @Test
  void greeterRunsQuietlyFromOneJarAndItsCallersSeeOneVersionThroughUpdates() throws IOException {
    Path jar = build("greeter", pom -> pom).resolve("greeter.jar");
    assertThat(Programs.run(folder, "java", "-jar", jar, "profile", ENGLISH))
        .isEqualTo(
            new Outcome(
                0,
                GREETED,
                List.of("Greetings: 1", "Installed and enabled greeter.english 1.0.0.")));
    assertThat(Programs.run(folder, "java", "-jar", jar, "profile"))
        .isEqualTo(new Outcome(0, GREETED, List.of()));
    assertThat(run("Callers", jar.toString(), "profile", ENGLISH).out())
        .containsExactly("refused", "refused", "[Hello, you]", "[Hi, you]", "[Yo, you]");
  }

  @Test
  void padIsUsedWithRealClicksAndKeysInNimbusAndInItsOwnFlatLaf() throws IOException {
    WindowTestBase.requireAScreenOfOurOwn();
    Path jar = build("pad", pom -> adding(pom, "com.formdev:flatlaf:3.5.4")).resolve("pad.jar");
    for (String look :
        List.of("javax.swing.plaf.nimbus.NimbusLookAndFeel", "com.formdev.flatlaf.FlatLightLaf")) {
      assertThat(run("pad.PadUser", jar.toString(), look, "pad/Shout.java", look).out())
          .as(look)
          .containsExactly(
              "SOME WORDS",
              "some words",
              "SOME WORDS",
              "some words",
              "SOME WORDS",
              "some words",
              "true");
    }
  }

  @Test
  void theRuntimeAloneIsSmallUsesRepositoriesAndNamesWhatItLacks() throws IOException {
    Path libraries =
        build(
                "greeter",
                pom ->
                    packagedWith(pom, "")
                        .replace(">mortise.runtime.compiler<", ">mortise.runtime<"))
            .resolve("dependency");
    assertThat(
            Disk.filesIn(libraries).stream()
                .mapToLong(name -> libraries.resolve(name).toFile().length())
                .sum())
        .isBetween(1_000_000L, 4_000_000L);
    assertThat(Disk.filesIn(libraries))
        .filteredOn(name -> name.matches(".*(slf4j|logback|log4j).*"))
        .singleElement()
        .asString()
        .startsWith("slf4j-api");
    Jars.library(folder.resolve("site"), "1.2.0");
    try (var host = new TestHost(folder.resolve("publisher"), Set.of())) {
      host.run("repo.index path=" + TestHost.quote(folder.resolve("site")));
    }
    String compiler =
        " needs the artifact org.mortise:mortise.runtime.compiler, which this application does not have. Its developer can add it as a dependency.";
    String missing =
        "This application uses a part of Mortise that is not on its class path. Add the dependency org.mortise:mortise.runtime.%s:"
            + Checkout.VERSION
            + ".";
    Outcome outcome =
        run(
            "Bare",
            libraries + "/*",
            "repo.add address=site",
            "repo.install id=lib",
            "wm.print path=addons[0].state",
            "addon.install path=greeter/English.java",
            "repo.index path=site");
    assertThat(outcome.out())
        .containsExactly(
            "\"enabled\"",
            "Cannot install English.java: an add-on in source form" + compiler,
            "Cannot index site: writing an index" + compiler,
            missing.formatted("swing"),
            missing.formatted("scripting"));
    assertThat(outcome.err()).isEmpty();
  }

  @Test
  void greeterCompilesSourceInsideSpringBootsExecutableJar() {
    Path target =
        build(
            "greeter",
            pom ->
                packagedWith(
                    pom,
                    "<plugin><groupId>org.springframework.boot</groupId><artifactId>spring-boot-maven-plugin</artifactId><version>3.4.1</version>"
                        + "<executions><execution><goals><goal>repackage</goal></goals></execution></executions></plugin>"));
    Path jar =
        Disk.write(
            folder.resolve("my programs/greeter.jar"), Disk.bytes(target.resolve("greeter.jar")));
    assertThat(requireSuccess(Programs.run(folder, "java", "-jar", jar, "profile", ENGLISH)).out())
        .isEqualTo(GREETED);
  }

  @Test
  void greeterRunsOnTheModulePathAndInAnImageFromJpackage() {
    Disk.write(
        folder.resolve("greeter/src/main/java/module-info.java"),
        "module greeter { requires mortise.runtime; exports greeter.api; }");
    Path target = build("greeter", pom -> packagedWith(pom, ""));
    Path libraries = target.resolve("dependency");
    Disk.write(libraries.resolve("greeter.jar"), Disk.bytes(target.resolve("greeter.jar")));
    assertThat(
            requireSuccess(
                    Programs.run(
                        folder,
                        "java",
                        "-p",
                        libraries,
                        "-m",
                        "greeter/greeter.Greeter",
                        "modular",
                        ENGLISH))
                .out())
        .isEqualTo(GREETED);

    // Stripping native debug symbols, which jpackage does by default, would need binutils.
    requireSuccess(
        Programs.run(
            folder,
            "jpackage",
            "--type",
            "app-image",
            "--name",
            "Greeter",
            "--input",
            libraries,
            "--main-jar",
            "greeter.jar",
            "--main-class",
            "greeter.Greeter",
            "--jlink-options",
            "--strip-native-commands --no-header-files --no-man-pages",
            "--dest",
            "image"));
    Path launcher =
        folder.resolve(
            System.getProperty("os.name").startsWith("Mac")
                ? "image/Greeter.app/Contents/MacOS/Greeter"
                : "image/Greeter/bin/Greeter");
    assertThat(requireSuccess(Programs.run(folder, launcher, "packaged", ENGLISH)).out())
        .isEqualTo(GREETED);
  }

  @Test
  void theApplicationKeepsItsOwnOldSlf4jJacksonAndGroovy() throws IOException {
    Path target =
        build(
            "greeter",
            pom ->
                adding(
                    packagedWith(pom, ""),
                    "org.slf4j:slf4j-api:1.7.36",
                    "org.slf4j:slf4j-simple:1.7.36",
                    "com.fasterxml.jackson.core:jackson-core:2.9.10",
                    "org.apache.groovy:groovy:4.0.24",
                    "org.mortise:mortise.runtime.scripting:" + Checkout.VERSION));
    Outcome outcome =
        run(
            "Neighbours",
            target + "/classes" + File.pathSeparator + target + "/dependency/*",
            "profile",
            "greeter/English.java");
    assertThat(outcome.out()).containsExactly("3", "[3 5]", "enabled", "2.9.10 4.0.24");
    assertThat(outcome.err()).singleElement().asString().contains("INFO", "Installed and enabled");
  }

  @Test
  void eachArtifactHasADescriptionALicenceItsSourcesAndJavadoc() {
    Path sdk = Checkout.DISTRIBUTION.resolve("sdk");
    List<String> poms = Disk.filesIn(sdk).stream().filter(name -> name.endsWith(".pom")).toList();
    assertThat(poms).anyMatch(name -> name.contains("mortise.runtime.swing"));
    for (String pom : poms) {
      assertThat(Disk.read(sdk.resolve(pom)))
          .containsPattern("<description>\\w")
          .contains("<name>Apache-2.0</name>");
      Stream.of(".jar", "-sources.jar", "-javadoc.jar")
          .forEach(ending -> assertThat(sdk.resolve(pom.replace(".pom", ending))).isNotEmptyFile());
    }
  }
}
