package mortise.host.ui;

import static java.util.stream.Collectors.joining;
import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.stream.IntStream;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/**
 * How the window tells what has happened: the status bar, the list of messages, the console and
 * compile errors.
 */
@Slow
class MessagesWindowIT extends WindowTestBase {
  private static final String THREE_ERRORS =
      "\nint a = \"x\";\n\nvoid f() { g(); }\nString s = 3;\n";

  @Test
  void aRefusedValueStaysAndItsMessagePassesButCanBeReadAgain() {
    driver.fill("Location X", "2 kg\n");
    driver.awaitStatus("Location must be a finite number");
    driver.awaitText("Location X", "2 kg");
    driver.keys(KeyEvent.VK_BACK_SPACE);
    driver.keys(KeyEvent.VK_BACK_SPACE);
    driver.type("m\n");
    await().untilAsserted(() -> assertVector("active_object.location", 2, 0, 0));
    JLabel status = driver.find(JLabel.class, "Status");
    await().until(() -> onSwingThread(status::getText).isEmpty());

    driver.press("Messages");
    awaitLines("Lines", "location must be a finite number");
    driver.fill("Location Y", "what\n");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitText("Location Y", "0 m");
  }

  @Test
  void theStatusBarNamesAnOperatorByItsLabel() {
    install(
        Sources.operator("test.go", "throw new IllegalStateException(\"boom\");")
            .replace("label = \"test.go\"", "label = \"Go Wrong\""),
        Sources.panel("test.panel", "layout.operator(\"test.go\");"));
    driver.chooseTab("Test");
    driver.press("Go Wrong");
    driver.awaitStatus("Go Wrong of test failed");
    driver.click(driver.find(JLabel.class, "Status"));
    awaitLines("Lines", "test.go of test failed");
  }

  @Test
  void everyCompileErrorIsListedAndLeadsToItsLine() {
    Path file = write("test/Main.java", Sources.addon("test", THREE_ERRORS));
    assertThat(refusalOf(file.getParent())).contains("Main.java:2", "the first of 3 errors");
    assertThat(host.reports())
        .filteredOn(line -> line.startsWith(file + ":"))
        .extracting(line -> line.substring(file.toString().length()).split(":", -1)[1])
        .containsExactly("2", "4", "5");

    driver.press("Messages");
    JList<?> lines = awaitLines("Lines", "Main.java:4");
    Rectangle row =
        onSwingThread(
            () -> {
              int index =
                  IntStream.range(0, lines.getModel().getSize())
                      .filter(at -> textOf(lines, at).contains("Main.java:4"))
                      .findFirst()
                      .orElseThrow();
              lines.ensureIndexIsVisible(index);
              return lines.getCellBounds(index, index);
            });
    driver.clickAt(lines, 20, (int) row.getCenterY());
    JTextArea text = driver.find(JTextArea.class, "Text");
    await()
        .until(
            () ->
                onSwingThread(
                    () ->
                        text.isFocusOwner()
                            && text.getText().startsWith("void f()", text.getCaretPosition())));

    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_F);
    JTextField find = field("Find");
    await().until(() -> onSwingThread(find::isFocusOwner));
    driver.type("string s");
    await()
        .untilAsserted(
            () ->
                assertThat(onSwingThread(() -> String.valueOf(text.getSelectedText())))
                    .isEqualTo("String s"));
    assertThat(onSwingThread(driver.find(JLabel.class, "Matches")::getText)).isEqualTo("1 match");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitGone(JTextField.class, "Find");
  }

  @Test
  void savingALinkedSourceListsAllItsErrors() {
    Path file = write("test/Main.java", Sources.addon("test", ""));
    host.link(file);
    write("test/Main.java", Sources.addon("test", THREE_ERRORS));
    await()
        .untilAsserted(
            () ->
                assertThat(host.reports())
                    .anyMatch(line -> line.startsWith(file + ":5: "))
                    .anyMatch(line -> line.endsWith("The old version keeps running.")));
  }

  @Test
  void whatAnAddonPrintsReachesTheConsoleWhichFollowsIt() {
    install(
        Sources.operator(
            "test.go",
            "new Thread(() -> { for (int i = 1; i <= 60; i++) System.out.println(\"line \" + i); System.err.println(\"caf\\u00e9\"); }).start();"));
    host.run("screen.area_show editor=console", "test.go");
    JList<?> lines = awaitLines("Console Output", "line 60", "caf\u00e9");
    awaitEndInView(lines);
    host.run("screen.area_resize area=1 side=BOTTOM position=0.8");
    awaitEndInView(lines);

    driver.wheel(lines.getParent(), -3);
    int size = onSwingThread(lines.getModel()::getSize);
    int top = onSwingThread(lines::getFirstVisibleIndex);
    host.run("test.go");
    await().until(() -> onSwingThread(() -> lines.getModel().getSize()) >= size + 61);
    assertThat(onSwingThread(lines::getFirstVisibleIndex)).isEqualTo(top);

    driver.click(driver.find(JTextArea.class, "Console Input"));
    driver.type("object.se\t");
    driver.awaitText("Console Input", "object.select");
    awaitLines("Console Output", "object.select_random");
    awaitEndInView(lines);
  }

  @Test
  void adjustLiesBelowTheTabs() {
    host.run("object.add");
    JComponent footer = driver.find(JComponent.class, "Footer of the sidebar");
    JTabbedPane tabs = driver.find(JTabbedPane.class, "Tabs of the sidebar");
    await()
        .until(
            () ->
                onSwingThread(
                    () -> footer.getHeight() > 0 && footer.getY() > tabs.getBounds().getMaxY()));
    host.run("wm.new");
    driver.awaitGone(JComponent.class, "Footer of the sidebar");
  }

  private JList<?> awaitLines(String name, String... parts) {
    JList<?> list = driver.find(JList.class, name);
    await()
        .untilAsserted(
            () ->
                assertThat(
                        onSwingThread(
                            () ->
                                IntStream.range(0, list.getModel().getSize())
                                    .mapToObj(at -> textOf(list, at))
                                    .collect(joining())))
                    .contains(parts));
    return list;
  }

  private static <T> String textOf(JList<T> list, int index) {
    return ((JLabel)
            list.getCellRenderer()
                .getListCellRendererComponent(
                    list, list.getModel().getElementAt(index), index, false, false))
        .getText();
  }

  private static void awaitEndInView(JList<?> list) {
    await()
        .until(
            () -> onSwingThread(() -> list.getLastVisibleIndex() == list.getModel().getSize() - 1));
  }
}
