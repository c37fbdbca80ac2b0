package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Set;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Moving panels to other tabs. */
class PanelTabsIT extends HostTestBase {
  @BeforeEach
  void installAPanel() {
    install(Sources.panel("test.panel", "layout.label(\"Hello\");"));
  }

  @Test
  void aMovedPanelStaysOnItsNewTab() {
    host.run("ui.panel_move id=test.panel tab=\"My Tab\"", "addon.reload id=test");
    restart();
    host.run("screen.region_tab tab=\"My Tab\"");
    assertThat(host.refusal("screen.region_tab tab=Test")).contains("There is no tab \"Test\"");
    assertThat(host.get("document.history.length")).isEqualTo(1);
  }

  @Test
  void theHeadersMenuMovesAPanelAndPutsItBack() {
    String menu = "ui.dump id=ui.button_context button=\"ui.fold id=test.panel\"";
    assertThat(host.json(menu).findValuesAsText("text"))
        .containsSubsequence("Move to Tab", "Item", "New Tab\u2026");
    host.run("ui.panel_move id=test.panel tab=Item");
    assertThat(host.json(menu).findValuesAsText("text")).contains("Back to Its Own Tab");
    host.run("ui.panel_move id=test.panel tab=\"\"", "screen.region_tab tab=Test");
    assertThat(host.json(menu).findValuesAsText("text")).doesNotContain("Back to Its Own Tab");
  }

  @Test
  void movedPanelsTravelWithAnExportedProfile() {
    String archive = TestHost.quote(folder.resolve("profile.zip"));
    host.run(
        "ui.panel_move id=view3d.item tab=Mine",
        "ui.panel_move id=view3d.first_steps tab=Mine",
        "profile.export path=" + archive);
    assertReplays();
    try (var other = new TestHost(folder.resolve("other"), Set.of())) {
      other.run("profile.import path=" + archive, "screen.region_tab tab=Mine");
      assertThat(other.refusal("screen.region_tab tab=Item")).contains("There is no tab");
    }
  }
}
