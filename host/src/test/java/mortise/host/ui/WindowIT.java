package mortise.host.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Window;
import java.awt.event.KeyEvent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import javax.swing.AbstractButton;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.JProgressBar;
import javax.swing.JTextField;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.SampleAddons;
import mortise.host.support.Sources;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** The real window, used through real mouse and key events. */
class WindowIT extends WindowTestBase {
  private void openPreferences() {
    driver.press("Edit");
    driver.press("Preferences");
  }

  @Test
  void buttonKeyAndMenuRunTheOperatorAndUndoTakesItBack() {
    host.install(Checkout.COUNTER_JAR);
    driver.chooseTab("Counter");
    driver.press("Bump Twice");
    driver.awaitText("Count", "2");
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B);
    driver.awaitText("Count", "7");
    driver.press("Edit");
    driver.press("Bump Counter");
    // The menu gives no argument, so the last one used counts.
    driver.awaitText("Count", "12");

    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    driver.awaitText("Count", "7");
  }

  @Test
  void editingTheSourceChangesTheButtonInTheOpenPanel() {
    Path source = write("Counter.java", Sources.counter());
    host.link(source);
    driver.chooseTab("Counter");
    driver.press("Bump Twice");

    Disk.save(source, Sources.counterPlus(100).replace("Bump Twice", "Bump More"));
    driver.press("Bump More");
    driver.awaitText("Count", "104");

    Disk.save(source, "\nbroken");
    driver.awaitStatus("Counter.java:2");
    driver.press("Bump More");
    driver.awaitText("Count", "206");
  }

  @Test
  void whatIsBeingTypedSurvivesAReload() {
    host.install(Checkout.COUNTER_JAR);
    driver.chooseTab("Counter");
    driver.fill("Count", "4");
    host.run("addon.reload id=example.counter");
    driver.type("2\n");

    await().until(() -> host.get(COUNT).equals(42));
  }

  @Test
  void aStepSetInPreferencesOutlivesDisableAndRestart() {
    host.install(Checkout.COUNTER_JAR);
    openPreferences();
    driver.press("Open Counter");
    driver.fill("Step", "7\n");
    driver.press("Counter");
    driver.awaitStatus("Counter 1.0.0 is disabled.");
    assertThat(host.texts("topbar.edit")).doesNotContain("Bump Counter");

    restart();
    openPreferences();
    driver.press("Counter");
    driver.awaitStatus("Counter 1.0.0 is enabled.");
    driver.awaitText("Step", "7");
    assertThat(bump()).isEqualTo(7);
  }

  @Test
  void preferencesInstallsSearchesAndRemoves() {
    openPreferences();
    driver.press("Install\u2026");
    driver.nameFile(Checkout.COUNTER_SOURCE);
    driver.press("Install Add-on");
    driver.find(JPanel.class, "Install Add-on");
    assertThat(host.get("addons.length")).isEqualTo(0);
    driver.press("Install");
    driver.awaitStatus("Installed and enabled Counter");

    driver.find(AbstractButton.class, "Counter");
    driver.fill("Search", "zebra");
    driver.awaitGone(AbstractButton.class, "Counter");
    driver.fill("Search", "coun");
    driver.press("Open Counter");

    driver.press("Remove");
    driver.press("Cancel");
    assertThat(host.get("addons.length")).isEqualTo(1);
    driver.press("Remove");
    driver.find(JPanel.class, "Remove");
    driver.keys(KeyEvent.VK_ENTER);
    driver.awaitStatus("Removed Counter");
  }

  @Test
  void eachKindOfFieldSetsItsValueInOneStep() {
    install(
        """
        enum Mode { FAST, EXACT }
        static final List<Property<?>> ALL = List.of(Property.ofBoolean("smooth", false), Property.ofFloat("size", 1),
            Property.ofString("note", ""), Property.ofEnum("mode", Mode.FAST));
        """,
        Sources.group("ALL.toArray(Property<?>[]::new)"),
        Sources.panel(
            "test.panel",
            "ALL.forEach(property -> layout.prop(context.group(Data.class), property));"));
    driver.chooseTab("Test");
    driver.press("Smooth");
    driver.fill("Size", "2.5\n");
    driver.fill("Note", "two words\n");
    driver.press("Mode");
    driver.press("Exact");
    await()
        .untilAsserted(
            () ->
                assertThat(host.get("scene.data"))
                    .isEqualTo(
                        Map.of("smooth", true, "size", 2.5, "note", "two words", "mode", "EXACT")));

    driver.fill("Size", "big\n");
    driver.awaitStatus("must be a finite number");
    driver.awaitText("Size", "big");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitText("Size", "2.5");
    host.run("ed.undo", "ed.undo", "ed.undo", "ed.undo");
    assertThat(host.get("scene.data"))
        .isEqualTo(Map.of("smooth", false, "size", 1.0, "note", "", "mode", "FAST"));
  }

  @Test
  void aCallFromAButtonKeyOrMenuAdjustsToTheSameResultInOneStep() {
    host.install(Checkout.COUNTER_JAR);
    driver.chooseTab("Counter");
    List<Runnable> ways =
        List.of(
            () -> driver.press("Bump Twice"),
            () -> driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B),
            () -> {
              driver.press("Edit");
              driver.press("Bump Counter");
            });
    for (Runnable way : ways) {
      way.run();
      await().until(() -> host.get("document.step").equals(1));
      driver.fill("Times", "30\n");
      driver.awaitText("Count", "30");
      assertThat(host.get("document.history")).isEqualTo(List.of("New", "Bump Counter"));
      host.run("ed.adjust times=1", "ed.undo");
      driver.awaitText("Count", "0");
    }
  }

  @Test
  void aModalRunTakesTheMouseAndKeys() {
    install(SampleAddons.DRAG);
    AbstractButton remove = driver.find(AbstractButton.class, "Close Active Object");
    driver.keys(KeyEvent.VK_G);
    driver.pointAt(driver.find(AbstractButton.class, "Add"));
    await().until(() -> !host.get(FRAME).equals(1));
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitText("Frame", "1");
    driver.keys(KeyEvent.VK_G);
    driver.click(remove);
    await().until(() -> host.get("document.step").equals(1));
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "test.drag"));
    assertThat((Integer) host.get(FRAME)).isGreaterThan(500);
  }

  @Test
  void aJobShowsItsProgressAndCanBeCancelled() {
    install(
        SampleAddons.slowJob(folder.resolve("go")),
        Sources.panel("test.panel", "layout.operator(test_slow.class);"));
    driver.chooseTab("Test");
    driver.press("test.slow");
    driver.find(JProgressBar.class, "50%");
    driver.saveScreenshot("job");
    driver.press("Cancel Job");
    driver.awaitStatus("Slow was cancelled.");
  }

  @Test
  void unsavedChangesAreAskedAboutAndSavedThroughTheChooser() {
    host.run("object.add name=Mine");
    driver.find(JFrame.class, "Untitled* \u2013 Mortise");
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Q);
    driver.press("Cancel");
    driver.press("File");
    driver.press("New");
    driver.press("Save");
    driver.nameFile(folder.resolve("mine"));
    driver.press("Save As");
    driver.find(JFrame.class, "Untitled \u2013 Mortise");
    driver.press("File");
    driver.press("Open Recent");
    driver.press("mine.mortise");
    driver.find(JFrame.class, "mine.mortise \u2013 Mortise");
    driver.fill("Location X", "25cm\n");
    driver.awaitText("Location X", "0.25 m");
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
    await().until(() -> Files.exists(folder.resolve("mine.mortise1")));
    assertThat(host.get("active_object.name")).isEqualTo("Mine");
  }

  @Test
  void stoppingLeavesNoWindowAndNoComplaint() {
    openPreferences();
    driver.find(JTextField.class, "Search");
    host.close();

    assertThat(Window.getWindows()).noneMatch(Window::isShowing);
    assertThat(host.reports()).isEmpty();
  }

  @Test
  void quitEndsTheSession() {
    var quit = CompletableFuture.runAsync(host.session()::awaitQuit);
    driver.press("File");
    driver.press("Quit");

    assertThat(quit).succeedsWithin(Duration.ofSeconds(60));
  }
}
