package mortise.host;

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
import org.junit.jupiter.api.Test;

/** Buttons, keys, the console and the text editor, with the real mouse and keyboard. */
class ShelfWindowIT extends AtDesk {
  @Test
  void aLogLineIsDraggedToTheShelfAndItsKeyWorksAfterARestart() {
    desk.press("Your Shelf");
    desk.fill("Frame", "42\n");
    awaitValue(FRAME, 42);
    JList<?> log = desk.find(JList.class, "Log");
    await().until(() -> Desk.read(() -> log.getModel().getSize()) == 2);
    desk.dragAndDrop(
        log,
        new Point(60, Desk.read(() -> (int) log.getCellBounds(1, 1).getCenterY())),
        desk.find(AbstractButton.class, "Your Shelf"));
    desk.rightClick(desk.find(AbstractButton.class, "Frame 42"));
    desk.press("Assign Shortcut\u2026");
    awaitListening();
    desk.keys(KeyEvent.VK_F7);
    awaitValue("dialog.keys", "F7");
    desk.keys(KeyEvent.VK_ENTER);
    awaitValue("document.modal", List.of());
    restart();
    desk.pointAt(desk.find(JPanel.class, "Canvas"));
    desk.keys(KeyEvent.VK_F7);
    awaitValue(FRAME, 42);

    host.run("shelf.add label=Second command=object.add");
    desk.dragAndDrop(
        desk.find(AbstractButton.class, "Second"),
        new Point(10, 10),
        desk.find(AbstractButton.class, "Frame 42"));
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
    desk.rightClick(desk.find(AbstractButton.class, "Bump Twice"));
    desk.press("Add to Shelf\u2026");
    desk.fill("Label", "mine\n");
    List<Runnable> ways =
        List.of(
            () -> {
              desk.press("Edit");
              desk.press("Bump Counter");
            },
            () -> desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B),
            () -> desk.press("Bump Twice"),
            () -> desk.press("mine"));
    for (int done = 1; done <= ways.size(); done++) {
      ways.get(done - 1).run();
      awaitValue("document.step", done);
      host.run("ed.adjust times=7");
      assertThat(List.of(host.get(COUNT), host.get("document.step")))
          .containsExactly(7 * done, done);
    }
    desk.rightClick(desk.find(AbstractButton.class, "Close Counter"));
    desk.press("Hide Panel");
    desk.awaitGone(AbstractButton.class, "Bump Twice");
    assertReplays();
  }

  @Test
  void theKeymapEditorFindsAKeyAndRebindsIt() {
    host.install(Checkout.COUNTER_JAR);
    host.run("screen.area_editor editor=preferences", "screen.region_tab region=main tab=Keymap");
    desk.press("Search by Key");
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_SHIFT, KeyEvent.VK_B);
    desk.awaitGone(AbstractButton.class, "Undo");
    desk.press("Open Bump Counter");
    desk.fill("Times", "9\n");
    desk.press("Ctrl+Shift+B");
    awaitListening();
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    desk.find(JLabel.class, "Wins over Undo (Mortise Editors, Everywhere).");
    desk.press("Assign");
    awaitValue("document.modal", List.of());
    String system = System.setProperty("os.name", "Mac OS X");
    try {
      java.awt.Component status = desk.find(JLabel.class, "Status");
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
    JTextArea input = desk.find(JTextArea.class, "Console Input");
    desk.click(input);
    desk.type("scene.fp\t");
    desk.awaitText("Console Input", "scene.fps");
    desk.type("+=1\n");
    awaitValue("scene.fps", 25);
    desk.keys(KeyEvent.VK_UP);
    desk.type("\n");
    awaitValue("scene.fps", 26);
    desk.type("scene.fps=1;for(;;)1");
    desk.hurrying(
        () -> {
          desk.type("\n");
          desk.awaitStatus("Press Escape");
          desk.keys(KeyEvent.VK_ESCAPE);
        });
    desk.awaitStatus("The script was stopped.");
    assertThat(host.get("scene.fps")).isEqualTo(26);
  }

  @Test
  void theTextEditorMarksErrorsAndLosesNoTyping() {
    Path file = write("Main.java", Sources.addon("test", "\nint a = b;\nint c = d;\n"));
    host.run("text.open path=" + TestHost.quote(file));
    JTextArea text = desk.find(JTextArea.class, "Text");
    desk.press("Run");
    desk.awaitStatus("Main.java:2");
    await().until(() -> Desk.read(() -> text.getLineOfOffset(text.getCaretPosition())) == 1);
    desk.photograph("errors");
    desk.clickAt(text, 100, 8);
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_END);
    desk.type("//x");
    desk.find(AbstractButton.class, "Main.java*");
    restartAfter(() -> Disk.write(file, "// by another program\n"));
    assertThat(Desk.<String>read(desk.find(JTextArea.class, "Text")::getText)).endsWith("//x");
    assertThat(host.refusal("text.save")).contains("Another program has changed Main.java");
    host.run("text.save force=true");
    assertThat(file).content().endsWith("//x");
  }

  private void awaitListening() {
    await()
        .until(
            () ->
                Desk.read(
                    () ->
                        Desk.all()
                            .anyMatch(
                                control ->
                                    control instanceof AbstractButton button
                                        && "Press the keys\u2026".equals(button.getText()))));
  }
}
