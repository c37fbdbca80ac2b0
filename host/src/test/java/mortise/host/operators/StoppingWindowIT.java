package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Set;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import mortise.host.support.Checkout;
import mortise.host.support.SwingControls;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Stopping code and keeping work, with real keys in the window. */
class StoppingWindowIT extends WindowTestBase {
  private String at(String name) {
    return " path=" + TestHost.quote(folder.resolve(name));
  }

  @Test
  void escapeStopsEachRunawayOperatorAndTheWorkCanBeSaved() {
    host.install(Checkout.UNRULY_SOURCE);
    host.run("wm.save" + at("a.mortise"), "object.add name=Work");
    for (String operator : List.of("unruly.spin", "unruly.doze")) {
      host.run(
          "keymap.rebind operator="
              + operator
              + " keys="
              + (operator.endsWith("spin") ? "F7" : "F8"));
      JLabel status = driver.find(JLabel.class, "Status");
      driver.pointAt(status);
      Rectangle bar =
          SwingControls.onSwingThread(
              () -> new Rectangle(status.getLocationOnScreen(), status.getSize()));
      driver.withoutWaitingForIdle(
          () -> {
            driver.keys(operator.endsWith("spin") ? KeyEvent.VK_F7 : KeyEvent.VK_F8);
            // The notice fills the status bar with a light colour.
            await().until(() -> driver.colorAt(bar.x + 2, bar.y + bar.height - 3).getRed() > 200);
            driver.saveScreenshot("stall");
            driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
            driver.keys(KeyEvent.VK_ESCAPE);
          });
      driver.awaitStatus(" of Unruly was stopped with Escape");
      host.awaitReport(operator + " of Unruly (example.unruly) was stopped with Escape");
      assertThat(List.of(FRAME, "active_object.name")).map(host::get).containsExactly(1, "Work");
    }
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
    driver.awaitStatus("Saved a.mortise.");
    host.run("wm.revert");
    assertThat(List.of(FRAME, "active_object.name")).map(host::get).containsExactly(1, "Work");
  }

  @Test
  void theWindowOffersToRecoverAndAsksBeforeReplacingANewerFile() {
    host.run("wm.save" + at("a.mortise"), "object.add name=Ours");
    host.interrupt();
    restartAfter(
        () -> {
          try (var other = new TestHost(folder.resolve("other"), Set.of())) {
            other.run("object.add name=Theirs", "wm.save" + at("a.mortise"));
          }
        });
    driver.find(AbstractButton.class, "Not Now");
    driver.saveScreenshot("recover");
    driver.press("Recover");
    awaitValue("active_object.name", "Ours");
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
    driver.find(AbstractButton.class, "Overwrite");
    driver.saveScreenshot("conflict");
    driver.press("Keep Both");
    driver.awaitStatus("a.mortise.conflict");
    host.run("wm.open" + at("a.mortise.conflict"));
    assertThat(host.get("active_object.name")).isEqualTo("Theirs");
  }
}
