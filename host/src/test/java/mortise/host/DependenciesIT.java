package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class DependenciesIT extends OnEmptyProfile {
  private static final String USES_LIBRARY =
      Sources.operator("test.say", "context.print(lib.Main.word());");

  private Path library(String version) {
    return Jars.build(
        folder.resolve("lib-" + version + ".jar"),
        "package lib; public class Main { public interface Greeter { String greet(); } public static String word() { return \""
            + version
            + "\"; } }",
        "Bundle-SymbolicName: lib\nBundle-Version: "
            + version
            + "\nExport-Package: lib;version="
            + version);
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
    assertThat(host.fact("test", "state")).isEqualTo("waiting");
    assertThat(host.fact("test", "reason")).asString().contains("the package lib 1.0.0 or later");

    host.install(library);
    assertThat(host.run("test.say")).containsExactly("1.0.0");

    host.run("addon.disable id=lib");
    assertThat(host.fact("test", "state")).isEqualTo("waiting");
    assertThat(host.refusal("test.say")).contains("no operator");
  }

  @Test
  void anUpdatedLibraryReachesItsUsersUnlessItLeavesTheirRange() {
    host.install(library("1.0.0"));
    install(USES_LIBRARY);

    host.install(library("1.5.0"));
    assertThat(host.run("test.say")).containsExactly("1.5.0");

    assertThat(refusalOf(library("2.0.0"))).contains("test needs the package lib");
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
}
