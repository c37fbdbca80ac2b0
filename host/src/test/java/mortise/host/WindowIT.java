package mortise.host;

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
import org.junit.jupiter.api.Test;

/** The real window, used through real mouse and key events. */
class WindowIT extends AtDesk {
  private void openPreferences() {
    desk.press("Edit");
    desk.press("Preferences");
  }

  @Test
  void buttonKeyAndMenuRunTheOperatorAndUndoTakesItBack() {
    host.install(Checkout.COUNTER_JAR);
    desk.chooseTab("Counter");
    desk.press("Bump Twice");
    desk.awaitText("Count", "2");
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B);
    desk.awaitText("Count", "7");
    desk.press("Edit");
    desk.press("Bump Counter");
    // The menu gives no argument, so the last one used counts.
    desk.awaitText("Count", "12");

    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    desk.awaitText("Count", "7");
  }

  @Test
  void editingTheSourceChangesTheButtonInTheOpenPanel() {
    Path source = write("Counter.java", Sources.counter());
    host.link(source);
    desk.chooseTab("Counter");
    desk.press("Bump Twice");

    Disk.save(source, Sources.counterPlus(100).replace("Bump Twice", "Bump More"));
    desk.press("Bump More");
    desk.awaitText("Count", "104");

    Disk.save(source, "\nbroken");
    desk.awaitStatus("Counter.java:2");
    desk.press("Bump More");
    desk.awaitText("Count", "206");
  }

  @Test
  void whatIsBeingTypedSurvivesAReload() {
    host.install(Checkout.COUNTER_JAR);
    desk.chooseTab("Counter");
    desk.fill("Count", "4");
    host.run("addon.reload id=example.counter");
    desk.type("2\n");

    await().until(() -> host.get(COUNT).equals(42));
  }

  @Test
  void aStepSetInPreferencesOutlivesDisableAndRestart() {
    host.install(Checkout.COUNTER_JAR);
    openPreferences();
    desk.press("Open Counter");
    desk.fill("Step", "7\n");
    desk.press("Counter");
    desk.awaitStatus("Counter 1.0.0 is disabled.");
    assertThat(host.texts("topbar.edit")).doesNotContain("Bump Counter");

    restart();
    openPreferences();
    desk.press("Counter");
    desk.awaitStatus("Counter 1.0.0 is enabled.");
    desk.awaitText("Step", "7");
    assertThat(bump()).isEqualTo(7);
  }

  @Test
  void preferencesInstallsSearchesAndRemoves() {
    openPreferences();
    desk.press("Install\u2026");
    desk.nameFile(Checkout.COUNTER_SOURCE);
    desk.press("Install");
    desk.find(JPanel.class, "Install Add-on");
    assertThat(host.get("addons.length")).isEqualTo(0);
    desk.press("Install");
    desk.awaitStatus("Installed and enabled Counter");

    desk.fill("Search", "zebra");
    await().until(() -> desk.look(AbstractButton.class, "Counter").isEmpty());
    desk.fill("Search", "coun");
    desk.press("Open Counter");

    desk.press("Remove");
    desk.press("Cancel");
    assertThat(host.get("addons.length")).isEqualTo(1);
    desk.press("Remove");
    desk.find(JPanel.class, "Remove");
    desk.keys(KeyEvent.VK_ENTER);
    desk.awaitStatus("Removed Counter");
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
    desk.chooseTab("Test");
    desk.press("Smooth");
    desk.fill("Size", "2.5\n");
    desk.fill("Note", "two words\n");
    desk.press("Mode");
    desk.press("Exact");
    await()
        .untilAsserted(
            () ->
                assertThat(host.get("scene.data"))
                    .isEqualTo(
                        Map.of("smooth", true, "size", 2.5, "note", "two words", "mode", "EXACT")));

    desk.fill("Size", "big\n");
    desk.awaitStatus("must be a finite number");
    desk.awaitText("Size", "2.5");
    host.run("ed.undo", "ed.undo", "ed.undo", "ed.undo");
    assertThat(host.get("scene.data"))
        .isEqualTo(Map.of("smooth", false, "size", 1.0, "note", "", "mode", "FAST"));
  }

  /** Scenario S7. */
  @Test
  void aCallFromAButtonKeyOrMenuAdjustsToTheSameResultInOneStep() {
    host.install(Checkout.COUNTER_JAR);
    desk.chooseTab("Counter");
    List<Runnable> ways =
        List.of(
            () -> desk.press("Bump Twice"),
            () -> desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B),
            () -> {
              desk.press("Edit");
              desk.press("Bump Counter");
            });
    for (Runnable way : ways) {
      way.run();
      await().until(() -> host.get("document.step").equals(1));
      desk.fill("Times", "30\n");
      desk.awaitText("Count", "30");
      assertThat(host.get("document.history")).isEqualTo(List.of("New", "Bump Counter"));
      host.run("ed.adjust times=1", "ed.undo");
      desk.awaitText("Count", "0");
    }
  }

  @Test
  void aModalRunTakesTheMouseAndKeys() {
    install(ModalIT.DRAG);
    AbstractButton remove = desk.find(AbstractButton.class, "Close Active Object");
    desk.keys(KeyEvent.VK_G);
    desk.pointAt(desk.find(AbstractButton.class, "Add"));
    await().until(() -> !host.get(FRAME).equals(1));
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.awaitText("Frame", "1");
    desk.keys(KeyEvent.VK_G);
    desk.click(remove);
    await().until(() -> host.get("document.step").equals(1));
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "test.drag"));
    assertThat((Integer) host.get(FRAME)).isGreaterThan(500);
  }

  @Test
  void aJobShowsItsProgressAndCanBeCancelled() {
    install(
        TimeIT.job(folder.resolve("go")),
        Sources.panel("test.panel", "layout.operator(test_slow.class);"));
    desk.chooseTab("Test");
    desk.press("test.slow");
    desk.find(JProgressBar.class, "50%");
    desk.photograph("job");
    desk.press("Cancel Job");
    desk.awaitStatus("Slow was cancelled.");
  }

  @Test
  void unsavedChangesAreAskedAboutAndSavedThroughTheChooser() {
    host.run("object.add name=Mine");
    desk.find(JFrame.class, "Untitled* \u2013 Mortise");
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Q);
    desk.press("Cancel");
    desk.press("File");
    desk.press("New");
    desk.press("Save");
    desk.nameFile(folder.resolve("mine"));
    desk.press("Save");
    desk.find(JFrame.class, "Untitled \u2013 Mortise");
    desk.press("File");
    desk.press("Open Recent");
    desk.press("mine.mortise");
    desk.find(JFrame.class, "mine.mortise \u2013 Mortise");
    desk.fill("Location X", "25cm\n");
    desk.awaitText("Location X", "0.25 m");
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_S);
    await().until(() -> Files.exists(folder.resolve("mine.mortise1")));
    assertThat(host.get("active_object.name")).isEqualTo("Mine");
  }

  @Test
  void stoppingLeavesNoWindowAndNoComplaint() {
    openPreferences();
    desk.find(JTextField.class, "Search");
    host.close();

    assertThat(Window.getWindows()).noneMatch(Window::isShowing);
    assertThat(host.reports()).isEmpty();
  }

  @Test
  void quitEndsTheSession() {
    var quit = CompletableFuture.runAsync(host.session()::awaitQuit);
    desk.press("File");
    desk.press("Quit");

    assertThat(quit).succeedsWithin(Duration.ofSeconds(60));
  }
}
