package mortise.host.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.launch.Host;
import org.junit.jupiter.api.Test;

/** {@code mortise addon check}. */
class AddonCheckIT extends LauncherTestBase {
  private Path source(String... members) {
    return Disk.write(
        folder.resolve("Main.java"), Sources.addon("test", "\n" + String.join("", members)));
  }

  /** Checks an add-on with a host in this process, and returns the findings as lines. */
  private List<String> check(Path source) {
    try (var host =
        new TestHost(
            Disk.unchecked(() -> Files.createTempDirectory(folder, "profile")),
            Set.of(Host.Option.THROW_AWAY))) {
      assertThat(host.refusal("addon.check path=" + TestHost.quote(source))).contains(" finding");
      return host.printed();
    }
  }

  @Test
  void itFindsEveryIdThatLeadsNowhereWithItsLine() {
    assertThat(
            check(
                source(
                    Sources.panel(
                        "test.a",
                        "layout.fold(\"test.f\").body().ifPresent(body -> body.operator(\"object.delte\").icon(\"cube-outlin\"));"),
                    Sources.panel("test.b", "layout.menu(\"view3d.ad\");"),
                    Sources.panel(
                            "test.c",
                            "layout.operator(Call.of(\"mesh.primitive_cube_add\").set(\"sise\", 2)).icon(\"test:mine\");")
                        .replace("\"view3d\"", "\"view3\""),
                    Sources.entry("@Append(\"topbar.edt\")", "Entry"),
                    Sources.group("").replace("\"scene\"", "\"scenes\""),
                    Sources.panel("test.d", "throw new IllegalStateException(\"no\");"),
                    "@Component public static class Keys implements KeymapItems { public List<KeymapItem> items() { return List.of(KeymapItem.of(\"window\", \"ctrl+S\", Call.of(\"ed.undo\")), KeymapItem.of(\"window\", \"F7\", Call.of(\"no.such\"))); } }\n")))
        .map(line -> line.replaceFirst("^((\\S+ )?\\w+): .*", "$1"))
        .containsExactlyInAnyOrder(
            "Main.java:2: unknown_operator",
            "Main.java:2: unknown_icon",
            "Main.java:3: unknown_menu",
            "Main.java:4: unknown_editor",
            "Main.java:4: bad_call",
            "Main.java:4: unknown_icon",
            "Main.java:5: unknown_menu",
            "Main.java:6: unknown_owner",
            "Main.java:7: fault",
            "Main.java:8: key_clash",
            "Main.java:8: unknown_operator");
  }

  @Test
  void whatTheCompilerCanSeeIsReportedAllAtOnce() {
    assertThat(
            check(
                source(
                    Sources.panel("test.a", "").replace("@Component ", ""),
                    Sources.operator("test.b", "").replace("public static", "public"),
                    Sources.operator("test.c", "").replace("id = \"test.c\"", "id = \"test.b\""),
                    "@Component @MenuType(id = \"two words\", label = \"\") public static class Odd {}\n")))
        .satisfiesExactly(
            line ->
                assertThat(line)
                    .startsWith("Main.java:2: missing_component: Main.test_a needs @Component"),
            line ->
                assertThat(line)
                    .startsWith("Main.java:3: compile: Main.test_b must be public and static"),
            line ->
                assertThat(line)
                    .startsWith(
                        "Main.java:4: id_clash: Main.test_c has the id \"test.b\", which is taken by Main.test_b"),
            line ->
                assertThat(line)
                    .startsWith(
                        "Main.java:5: compile: Main.Odd has @MenuType, so it must implement Menu"),
            line ->
                assertThat(line)
                    .startsWith("Main.java:5: compile: Main.Odd needs an id of letters"));
  }

  @Test
  void anInternalImportInSourceIsFound() {
    assertThat(check(source("mortise.wm.WindowManager host;")))
        .singleElement()
        .asString()
        .startsWith("Main.java:2: internal_import: It uses mortise.wm,");
  }

  @Test
  void aJarIsReadForWhatItsBuildLetThrough() {
    assertThat(
            check(
                Jars.addon(
                    folder,
                    "test",
                    "1.0.0",
                    Sources.panel("test.a", "").replace("@Component ", "")
                        + "mortise.wm.WindowManager host;")))
        .map(line -> line.split(":", -1)[0])
        .containsExactlyInAnyOrder("missing_component", "internal_import");
  }

  @Test
  void anIdThatTheWorkbenchUsesIsFound() {
    assertThat(check(source(Sources.operator("object.delete", ""))))
        .singleElement()
        .asString()
        .contains("id_clash: ", "is taken by Scene");
  }

  @Test
  void theCommandPrintsItsFindingsAsJson() {
    String leaky =
        source(
                Sources.onStart(
                    "var thread = new Thread(() -> { while (true) { java.util.concurrent.locks.LockSupport.park(); } }, \"forgotten\"); thread.setDaemon(true); thread.start();"))
            .toString();
    Outcome outcome = mortise("addon", "check", leaky, "--json");
    assertThat(outcome.status()).isEqualTo(1);
    JsonNode result = TestHost.parse(String.join("", outcome.out()));
    assertThat(result.get("sound").asBoolean()).isFalse();
    assertThat(result.findValuesAsText("kind")).containsExactly("leak");
    assertThat(result.at("/findings/0/message").asText()).contains("\"forgotten\"");
    assertThat(result.at("/findings/0/remedy").asText()).contains("@Deactivate");

    assertProfileIsUntouched();
  }

  @Test
  void anAddonIsCheckedWithTheAddonsThatItNeeds() {
    String arm = Checkout.DISTRIBUTION.resolve("examples/robot-arm").toString();
    assertThat(mortise("addon", "check", arm, "--with", "example.kinematics").status()).isZero();
    assertProfileIsUntouched();
  }

  @Test
  void anUnknownKindOfFindingIsRefused() {
    assertFails(
        mortise("addon", "check", source().toString(), "--allow", "leek"),
        1,
        "Did you mean \"leak\"?");
    assertProfileIsUntouched();
  }

  private void assertProfileIsUntouched() {
    assertThat(Disk.filesIn(profile())).allMatch(file -> file.matches("logs/.*|cache/(?!check).*"));
  }
}
