package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Add-ons whose bundles are not installed until their first use. A user must see no difference. */
class LazyStartIT extends HostTestBase {
  private static final String WATCHER =
      Sources.operator(
          "watcher.count",
          "@Reference volatile List<Panel> panels;",
          "context.print(\"\" + panels.stream().filter(panel -> panel.getClass().getName().startsWith(\"test.\")).count());");

  @BeforeEach
  void installAndRestart() {
    install(
        "static final Property<Integer> N = Property.ofInt(\"n\", 0);",
        Sources.group("N"),
        Sources.saying("test", "\"awake\""),
        Sources.operator(
            "test.more",
            "context.registerOperator(\"test.late\", \"Late\", (SimpleOperator) (inner, none) -> inner.print(\"late\"));"),
        Sources.panel("test.panel", "layout.label(\"drawn\");"),
        Sources.entry("@Append(value = {\"topbar.help\", \"topbar.edit\"}, order = 3)", "Entry"),
        "@Component public static class Unnamed implements SimpleOperator, KeymapItems { public void run(Context context, Values args) { context.print(\"unnamed\"); }"
            + " public List<KeymapItem> items() { return List.of(KeymapItem.of(\"window\", \"F8\", Unnamed.class)); } }");
    restart();
  }

  private boolean isInstalled() {
    return Disk.filesIn(profile.resolve("cache")).stream()
        .anyMatch(file -> file.endsWith("bundle.jar"));
  }

  @Test
  void itIsEnabledWithNoBundleAndEveryKindOfUseWakesIt() {
    Map<String, String> uses =
        Map.of(
            "test.say",
            "awake",
            "test.unnamed",
            "unnamed",
            "wm.press keys=F8",
            "unnamed",
            "ui.dump id=test.panel",
            "drawn",
            "ui.dump id=topbar.edit",
            "Entry",
            "wm.print path=scene.data.n",
            "0",
            "addon.info id=test",
            "panel test.panel");
    uses.forEach(
        (command, printed) -> {
          assertThat(host.fact("test", "state")).isEqualTo("enabled");
          assertThat(isInstalled()).as(command).isFalse();
          assertThat(String.join("\n", host.run(command))).contains(printed);
          assertThat(isInstalled()).isTrue();
          assertThat(host.reports()).isEmpty();
          restart();
        });
    assertThat(host.run("test.more", "test.late")).containsExactly("late");
  }

  @Test
  void itIsUpdatedDisabledAndKeepsItsIdsWhileAsleep() {
    assertThat(
            host.refusal(
                "addon.install path="
                    + TestHost.quote(
                        write(
                            "Main.java", Sources.addon("rival", Sources.saying("test", "\"\""))))))
        .contains("\"test.say\" of rival is taken by test");
    host.run("addon.disable id=test");
    assertThat(host.refusal("test.say")).contains("no operator");
    host.run("addon.enable id=test");
    restart();
    install(Sources.saying("test", "\"new\""));
    restart();
    assertThat(host.run("test.say")).containsExactly("new");
    assertThat(host.refusal("test.unnamed")).contains("no operator");
  }

  @Test
  void anAddonThatLooksForContributionsFindsThem() {
    installAs("watcher", WATCHER);
    assertThat(host.run("watcher.count")).containsExactly("1");
    restart();
    assertThat(host.run("watcher.count")).containsExactly("1");
  }

  @Test
  void itOutlastsItsRemovalByAnotherHost() {
    try (var other = new TestHost(profile, Set.of())) {
      other.run("addon.remove id=test");
    }
    assertThat(host.run("test.say")).containsExactly("awake");
  }

  @Test
  void aDamagedMemoIsPassedOver() {
    Path memo = profile.resolve("cache/memo");
    restartAfter(() -> Disk.write(memo, Disk.read(memo).replace("test.say", "test.sax")));
    assertThat(host.run("test.say")).containsExactly("awake");
  }
}
