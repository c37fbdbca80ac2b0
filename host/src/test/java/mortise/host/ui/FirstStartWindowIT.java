package mortise.host.ui;

import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.event.KeyEvent;
import java.nio.file.Path;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** What a new user meets: the welcome, Help, and add-ons that need others. */
@Slow
class FirstStartWindowIT extends WindowTestBase {
  @Override
  protected boolean hasDefaults() {
    return true;
  }

  @Test
  void theWelcomeLeadsOnAndStaysAwayOnceClosed() {
    driver.pointAt(driver.find(JPanel.class, "3D Viewport, area 1"));
    driver.type("gx1\n");
    await().untilAsserted(() -> assertVector("active_object.location", 1, 0, 0));
    driver.press("Hide");
    restart();
    field("Location X");
    assertThat(driver.findAll(AbstractButton.class, "Add-ons and Examples")).isEmpty();
    host.run("ui.show id=view3d.first_steps");
    driver.press("Write Your Own Add-on");
    awaitText("@Addon(");
  }

  @Test
  void helpOpensTheManualTheLogAndADialog() {
    Disk.write(profile.resolve("logs/mortise.log"), "first line\nlast line\n");
    driver.press("Help");
    driver.press("About Mortise");
    driver.press("OK");
    driver.press("Help");
    driver.press("Manual");
    awaitText("# Mortise");
    driver.press("Help");
    driver.press("Log File");
    awaitText("last line");
  }

  @Test
  void tickingAnAddonOffersTheOneThatItNeedsAndShowsItsSource() {
    host.run(
        "screen.preferences",
        "wm.context_set path=window_manager.addon_filter.search value=example.robot_arm");
    assertThat(host.dump("preferences.addons").findValuesAsText("text"))
        .contains("Builds an arm, and makes it reach for the cursor.");
    driver.press("Robot Arm");
    assertThat(host.awaitReport("is waiting"))
        .contains("which Arm Kinematics (example.kinematics) provides");
    driver.press("Enable");
    await()
        .untilAsserted(
            () -> assertThat(host.fact("example.robot_arm", "state")).isEqualTo("enabled"));
    host.run("ui.fold id=preferences.addons.example.robot_arm open=true");
    driver.press("Show Source");
    awaitText("class RobotArm");
  }

  @Test
  void aDocumentOffersItsAddonsAndEnablingOneLeavesItUnchanged() {
    Path document = folder.resolve("My Robot.mortise");
    install(
        "static final Property<Integer> N = Property.ofInt(\"n\", 0);",
        Sources.group("N"),
        Sources.handler(
            "Setup",
            "Trigger.ENABLE",
            "context.group(Data.class).set(N, context.group(Data.class).get(N) + 1);"));
    assertThat(host.get("scene.data.n")).isEqualTo(1);
    assertThat(host.get("document.modified")).isEqualTo(false);
    host.install(Checkout.COUNTER_SOURCE);
    host.run(
        "counter.bump",
        "wm.save path=" + TestHost.quote(document),
        "addon.disable id=" + COUNTER,
        "addon.remove id=test");
    assertThat(driver.findAll(AbstractButton.class, "Enable Counter")).isEmpty();

    host.run("wm.open path=" + TestHost.quote(document));
    driver.find(AbstractButton.class, "Get test");
    driver.press("Enable Counter");
    driver.awaitGone(AbstractButton.class, "Enable Counter");
    assertThat(host.get(COUNT)).isEqualTo(1);

    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_S);
    driver.awaitText("File Name:", "My Robot.mortise");
    driver.press("Cancel");
  }

  private void awaitText(String part) {
    await("the text " + part)
        .until(
            () -> {
              JTextArea text = driver.find(JTextArea.class, "Text");
              return onSwingThread(() -> text.getText().contains(part));
            });
  }
}
