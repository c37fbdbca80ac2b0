package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Add-ons that need libraries, services or each other. */
class DependenciesIT extends HostTestBase {
  private static final String USES_LIBRARY =
      Sources.operator("test.say", "context.print(lib.Main.word());");

  private Path library(String version) {
    return Jars.library(folder, version);
  }

  @Test
  void anAddonWaitsForWhatItNeedsAndStartsWhenThatArrives() {
    Path library = library("1.0.0");
    host.install(
        Jars.build(
            folder.resolve("test.jar"),
            Sources.addon("test", USES_LIBRARY),
            "Bundle-SymbolicName: test",
            library));
    host.install(Checkout.COUNTER_JAR);
    restart();
    assertThat(bump()).isEqualTo(1);
    assertThat(host.fact("test", "state")).isEqualTo("waiting");
    assertThat(host.fact("test", "reason")).asString().contains("the package lib 1.0.0 or later");

    host.install(library);
    assertThat(host.run("test.say")).containsExactly("1.0.0");

    host.run("addon.disable id=lib");
    assertThat(host.fact("test", "state")).isEqualTo("waiting");
    assertThat(host.refusal("test.say")).contains("no operator");
  }

  @Test
  void anUpdatedLibraryReachesTheUsersInWhoseRangeItIs() {
    host.install(library("1.0.0"));
    install(USES_LIBRARY);

    host.install(library("1.5.0"));
    assertThat(host.run("test.say")).containsExactly("1.5.0");

    host.install(library("2.0.0"));
    assertThat(host.each("addons", "id")).containsExactly("lib", "lib@2", "test");
    assertThat(host.run("test.say")).containsExactly("1.5.0");
  }

  @Test
  void referencesAreInjectedAsInAnyBundle() {
    host.install(library("1.0.0"));
    install(
        Sources.operator(
            "test.say", "@Reference lib.Main.Greeter greeter;", "context.print(greeter.greet());"));
    assertThat(host.fact("test", "reason"))
        .asString()
        .contains("needs the service lib.Main$Greeter");

    installAs(
        "giver",
        "@Component public static class G implements lib.Main.Greeter { public String greet() { return \"hello\"; } }");
    assertThat(host.fact("test", "state")).isEqualTo("enabled");
    assertThat(host.run("test.say")).containsExactly("hello");
    String next =
        "@Component public static class G implements lib.Main.Greeter { public String greet() { return \"hi\"; } }";
    refusalOf(
        write("Giver.java", Sources.addon("giver", next + Sources.onStart("throw new Error();"))));
    assertThat(host.run("test.say")).containsExactly("hello");
    installAs("giver", next);
    assertThat(host.run("test.say")).containsExactly("hi");
    host.run("addon.disable id=giver");
    assertThat(host.fact("test", "state")).isEqualTo("waiting");
  }

  @Test
  void aNewerApiIsRefusedWithBothVersions() {
    Path jar =
        Jars.build(
            folder.resolve("test.jar"),
            Sources.addon("test", Sources.operator("test.say", "")),
            "Bundle-SymbolicName: test\nImport-Package: mortise.api.operator;version=\"[9,10)\", *");

    assertThat(refusalOf(jar)).contains("mortise.api.operator 9.0.0 or later", "this Mortise has");
    assertThat(host.get("addons.length")).isEqualTo(0);
  }

  @Test
  void theHostsOwnPackagesAreNotOffered() {
    String member = "mortise.wm.WindowManager host;";

    assertThat(refusalOf(member)).contains("package mortise.wm does not exist");
    assertThat(
            refusalOf(
                Jars.build(
                    folder.resolve("test.jar"),
                    Sources.addon("test", member),
                    "Bundle-SymbolicName: test")))
        .contains("does not offer to add-ons");
  }

  @Test
  void aMissingPackageIsOneErrorHoweverOftenItIsUsed() {
    assertThat(refusalOf("absent.Type field; void use() { absent.Type.one(); absent.Type.two(); }"))
        .contains("package absent does not exist")
        .doesNotContain("the first of");
  }

  private Path withDescription(String header, String format, String comment) {
    Path jar =
        Jars.build(
            folder.resolve("test.jar"),
            Sources.addon("test", Sources.saying("test", "\"hello\"")),
            "Bundle-SymbolicName: test\n-dsannotations: none\nService-Component: " + header);
    return Jars.withEntries(
        jar,
        Map.of(
            "OSGI-INF/say.xml",
            """
    <scr:component xmlns:scr="http://www.osgi.org/xmlns/scr/v%s" name="say">%s
      <property name="mortise.operator.id" value="test.say"/>
      <service><provide interface="mortise.api.operator.Operator"/></service>
      <implementation class="test.Main$test_say"/>
    </scr:component>
    """
                .formatted(format, comment)));
  }

  @ParameterizedTest
  @CsvSource({"OSGI-INF/say.xml, <!-- No tool wrote this. -->", "OSGI-INF/*.xml, ''"})
  void aDescriptionThatNoToolWroteIsRead(String header, String comment) {
    host.install(withDescription(header, "1.3.0", comment));

    assertThat(host.run("test.say")).containsExactly("hello");
  }

  @Test
  void aDescriptionInANewerFormatIsRefused() {
    assertThat(refusalOf(withDescription("OSGI-INF/*.xml", "1.9.0", "")))
        .contains("it needs Declarative Services 1.9.0 or later");
  }

  @Test
  void aNewerJavaOrComponentRuntimeIsRefusedWithBothVersions() {
    install(Sources.saying("test", "\"old\""));
    Map<String, String> sentences =
        Map.of(
            "osgi.ee;filter:=\"(&(osgi.ee=JavaSE)(version=99))\"",
            "it needs Java 99 or later, and this is Java " + Runtime.version().feature() + ".",
            "osgi.extender;filter:=\"(&(osgi.extender=osgi.component)(version>=9.0.0))\"",
            "it needs Declarative Services 9.0.0 or later, and this Mortise has 1.5.0.");
    sentences.forEach(
        (need, sentence) ->
            assertThat(
                    refusalOf(
                        Jars.build(
                            folder.resolve("test.jar"),
                            Sources.addon("test", "2.0.0", Sources.saying("test", "\"new\"")),
                            "Bundle-SymbolicName: test\nRequire-Capability: " + need)))
                .isEqualTo("Cannot install test.jar: " + sentence));
    assertThat(host.run("test.say")).containsExactly("old");
  }

  @Test
  void aLibraryFromMavenCentralInstallsAsItIsAndSourceCompilesAgainstIt() throws Exception {
    host.install(
        Path.of(
            org.apache.commons.lang3.StringUtils.class
                .getProtectionDomain()
                .getCodeSource()
                .getLocation()
                .toURI()));
    install(Sources.saying("test", "org.apache.commons.lang3.StringUtils.reverse(\"abc\")"));
    restart();
    assertThat(host.run("test.say")).containsExactly("cba");
    assertThat(host.fact("org.apache.commons.lang3", "library")).isEqualTo(true);
    assertThat(host.run("addon.list"))
        .anyMatch(
            line ->
                line.matches(
                    "org.apache.commons.lang3 +Apache Commons Lang \\(library\\) .* enabled"));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void twoAddonsEachGetTheirOwnVersionOfALibrary(boolean reversed) {
    var jars = new ArrayList<Path>();
    Map.of("one", "1.0.0", "two", "2.0.0").entrySet().stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            user -> {
              Path library = library(user.getValue());
              jars.addAll(
                  List.of(
                      library,
                      Jars.addon(
                          folder,
                          user.getKey(),
                          "1.0.0",
                          Sources.saying(user.getKey(), "lib.Main.word()"),
                          library)));
            });
    if (reversed) {
      Collections.reverse(jars);
    }
    jars.forEach(host::install);
    assertThat(host.run("one.say", "two.say")).containsExactly("1.0.0", "2.0.0");
    restart();
    assertThat(host.run("one.say", "two.say")).containsExactly("1.0.0", "2.0.0");
  }

  @Test
  void aLoopOfServicesIsSpelledOut() {
    host.install(library("1.0.0"));
    installAs(
        "hen",
        "@Component public static class Hen implements lib.Main.Greeter { @Reference Runnable egg; public String greet() { return \"\"; } }");
    installAs(
        "egg",
        "@Component public static class Egg implements Runnable { @Reference lib.Main.Greeter hen; public void run() {} }");
    assertThat(host.each("addons", "state")).containsExactly("waiting", "waiting", "enabled");
    assertThat(host.fact("hen", "reason"))
        .isEqualTo(
            "It needs the service java.lang.Runnable for Main.Hen from egg, which needs the service lib.Main$Greeter from hen: they wait for each other in a loop.");
    assertThat(host.fact("egg", "reason")).asString().contains("from hen", "from egg", "in a loop");
  }

  private Path base(String version, String more) {
    return write(
        "base/Main.java",
        Sources.addon("base", version, Sources.offering("base", version) + more)
            .replace("@Addon(", "@Addon(exports = \"base\", "));
  }

  @Test
  void anUpdateTakesItsUsersAlongOrIsRefusedBeforeAnythingChanges() {
    host.install(base("1.0.0", ""));
    install(
        Sources.saying("test", "base.Main.word()"),
        Sources.onStart(
            "if (base.Main.word().equals(\"1.2.0\")) throw new IllegalStateException(\"too new\");"));
    host.install(base("1.1.0", ""));
    assertThat(host.run("test.say")).containsExactly("1.1.0");
    assertThat(refusalOf(base("2.0.0", "")))
        .isEqualTo(
            "Cannot install Main.java: test needs the package base 1.0.0 or later (below 2.0.0), and base has 2.0.0.");
    assertThat(refusalOf(base("1.2.0", "")))
        .contains("in test, Main.Start failed to activate", "too new");
    assertThat(host.run("base.say", "test.say")).containsExactly("1.1.0", "1.1.0");
    host.run("addon.revert id=base");
    restart();
    assertThat(host.run("base.say", "test.say")).containsExactly("1.0.0", "1.0.0");
    assertThat(host.json("addon.info id=base json=true").get("used_by"))
        .map(JsonNode::asText)
        .containsExactly("test 1.0.0");
  }

  @Test
  void aSourceInTheAddonFolderIsBuiltOnceItsLibraryIsThere() {
    restartAfter(
        () -> {
          Disk.write(profile.resolve("addons/A.java"), Sources.addon("test", USES_LIBRARY));
          Disk.write(profile.resolve("addons/z.jar"), Disk.bytes(library("1.0.0")));
        });
    assertThat(host.run("test.say")).containsExactly("1.0.0");
    assertThat(host.reports())
        .containsExactly(
            "Installed z.jar from the add-on folder. lib 1.0.0 is enabled.",
            "Installed A.java from the add-on folder. test 1.0.0 is enabled.");
  }
}
