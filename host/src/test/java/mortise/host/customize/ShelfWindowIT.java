package mortise.host.customize;

import static mortise.host.support.SwingControls.onSwingThread;
import static mortise.host.support.SwingControls.showingControls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.EventQueue;
import java.awt.Point;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.Sources;
import mortise.host.support.SwingControls;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Buttons, keys, the console and the text editor, with the real mouse and keyboard. */
class ShelfWindowIT extends WindowTestBase {
  @Test
  void aLogLineIsDraggedToTheShelfAndItsKeyWorksAfterARestart() {
    driver.press("Your Shelf");
    driver.fill("Frame", "42\n");
    awaitValue(FRAME, 42);
    JList<?> log = driver.find(JList.class, "Log");
    await().until(() -> onSwingThread(() -> log.getModel().getSize()) == 2);
    driver.dragAndDrop(
        log,
        new Point(60, onSwingThread(() -> (int) log.getCellBounds(1, 1).getCenterY())),
        driver.find(AbstractButton.class, "Your Shelf"));
    driver.rightClick(driver.find(AbstractButton.class, "Frame 42"));
    driver.press("Assign Shortcut\u2026");
    awaitListening();
    driver.keys(KeyEvent.VK_F7);
    awaitValue("dialog.keys", "F7");
    driver.keys(KeyEvent.VK_ENTER);
    awaitValue("document.modal", List.of());
    restart();
    driver.pointAt(driver.find(JPanel.class, "Canvas"));
    driver.keys(KeyEvent.VK_F7);
    awaitValue(FRAME, 42);

    host.run("shelf.add label=Second command=object.add");
    driver.dragAndDrop(
        driver.find(AbstractButton.class, "Second"),
        new Point(10, 10),
        driver.find(AbstractButton.class, "Frame 42"));
    await()
        .until(
            () ->
                host.json("shelf.list")
                    .findValuesAsText("label")
                    .equals(List.of("Second", "Frame 42")));
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
  }

  @Test
  void aMenuAKeyAndAButtonGiveOneStepEachThatCanBeAdjusted() {
    host.install(Checkout.COUNTER_JAR);
    host.run("screen.region_tab tab=Counter");
    driver.rightClick(driver.find(AbstractButton.class, "Bump Twice"));
    driver.press("Add to Shelf\u2026");
    driver.fill("Label", "mine\n");
    List<Runnable> ways =
        List.of(
            () -> {
              driver.press("Edit");
              driver.press("Bump Counter");
            },
            () -> driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B),
            () -> driver.press("Bump Twice"),
            () -> driver.press("mine"));
    for (int done = 1; done <= ways.size(); done++) {
      ways.get(done - 1).run();
      awaitValue("document.step", done);
      host.run("ed.adjust times=7");
      assertThat(List.of(host.get(COUNT), host.get("document.step")))
          .containsExactly(7 * done, done);
    }
    driver.rightClick(driver.find(AbstractButton.class, "Close Counter"));
    driver.press("Hide Panel");
    driver.awaitGone(AbstractButton.class, "Bump Twice");
    assertReplays();
  }

  @Test
  void theKeymapEditorFindsAKeyAndRebindsIt() {
    host.install(Checkout.COUNTER_JAR);
    host.run("screen.area_editor editor=preferences", "screen.region_tab region=main tab=Keymap");
    driver.find(AbstractButton.class, "Undo");
    driver.press("Search by Key");
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B);
    driver.awaitGone(AbstractButton.class, "Undo");
    driver.press("Open Bump Counter");
    driver.fill("Times", "9\n");
    driver.press("Ctrl+Shift+B");
    awaitListening();
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    driver.find(JLabel.class, "Wins over Undo (Mortise Editors, Everywhere).");
    driver.press("Assign");
    awaitValue("document.modal", List.of());
    String system = System.setProperty("os.name", "Mac OS X");
    try {
      java.awt.Component status = driver.find(JLabel.class, "Status");
      EventQueue.invokeLater(
          () ->
              status.dispatchEvent(
                  new KeyEvent(
                      status,
                      KeyEvent.KEY_PRESSED,
                      0,
                      InputEvent.META_DOWN_MASK,
                      KeyEvent.VK_Z,
                      'z')));
      awaitValue(COUNT, 9);
    } finally {
      System.setProperty("os.name", system);
    }
  }

  @Test
  void theConsoleCompletesRecallsAndStopsAScript() {
    host.run("screen.area_show editor=console");
    JTextArea input = driver.find(JTextArea.class, "Console Input");
    driver.click(input);
    driver.type("scene.fp\t");
    driver.awaitText("Console Input", "scene.fps");
    driver.type("+=1\n");
    awaitValue("scene.fps", 25);
    driver.keys(KeyEvent.VK_UP);
    driver.type("\n");
    awaitValue("scene.fps", 26);
    driver.type("scene.fps=1;for(;;)1");
    driver.withoutWaitingForIdle(
        () -> {
          driver.type("\n");
          driver.awaitStatus("Press Escape");
          driver.keys(KeyEvent.VK_ESCAPE);
        });
    driver.awaitStatus("The script was stopped.");
    assertThat(host.get("scene.fps")).isEqualTo(26);
  }

  @Test
  void theTextEditorMarksErrorsAndLosesNoTyping() {
    Path file = write("Main.java", Sources.addon("test", "\nint a = b;\nint c = d;\n"));
    host.run("text.open path=" + TestHost.quote(file));
    JTextArea text = driver.find(JTextArea.class, "Text");
    driver.press("Run");
    driver.awaitStatus("Main.java:2");
    await().until(() -> onSwingThread(() -> text.getLineOfOffset(text.getCaretPosition())) == 1);
    driver.saveScreenshot("errors");
    driver.clickAt(text, 100, 8);
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_END);
    driver.type("//x");
    driver.find(AbstractButton.class, "Main.java*");
    restartAfter(() -> Disk.write(file, "// by another program\n"));
    assertThat(SwingControls.<String>onSwingThread(driver.find(JTextArea.class, "Text")::getText))
        .endsWith("//x");
    assertThat(host.refusal("text.save")).contains("Another program has changed Main.java");
    // The editor of a second host in the same process takes keys too.
    driver.clickAt(driver.find(JTextArea.class, "Text"), 100, 8);
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_END);
    driver.type("y");
    await()
        .untilAsserted(
            () -> {
              host.run("text.save force=true");
              assertThat(file).content().endsWith("//xy");
            });
  }

  private void awaitListening() {
    await()
        .until(
            () ->
                onSwingThread(
                    () ->
                        showingControls()
                            .anyMatch(
                                control ->
                                    control instanceof AbstractButton button
                                        && "Press the keys\u2026".equals(button.getText()))));
  }
}
