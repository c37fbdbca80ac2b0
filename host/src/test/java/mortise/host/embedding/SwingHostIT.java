package mortise.host.embedding;

import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JTable;
import javax.swing.KeyStroke;
import javax.swing.LookAndFeel;
import javax.swing.PopupFactory;
import javax.swing.SwingUtilities;
import javax.swing.ToolTipManager;
import javax.swing.UIManager;
import javax.swing.plaf.metal.MetalLookAndFeel;
import mortise.api.addon.AddonState;
import mortise.api.operator.Call;
import mortise.embed.Feature;
import mortise.embed.Mortise;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;

/** Add-ons inside an application's own Swing window. */
class SwingHostIT extends SwingTestBase {
  private static final String GROUP =
      Sources.group("Property.ofInt(\"count\", 0)").replace("\"scene\"", "GroupType.DOCUMENT");
  private static final String BUMP =
      "context.call(Call.of(\"wm.context_set\").set(\"path\", \"data.count\").set(\"value\", 1).set(\"relative\", true));";

  private static String drawing(String name, String annotation, String statements) {
    return "@Component %s public static class %s implements DrawFunction { public void draw(Context context, Layout layout) { %s } }"
        .formatted(annotation, name, statements);
  }

  private List<String> menuEntries() {
    return onSwingThread(
        () ->
            Stream.of(tools.getMenuComponents())
                .map(entry -> entry instanceof JMenuItem item ? item.getText() : "-")
                .toList());
  }

  @Test
  void entriesToolsPanelsAndKeysWorkAndComeAndGo() {
    openEditor();
    install(
        UPPER,
        drawing(
            "Last",
            "@Append({\"sample.tools\", \"sample.bar\"})",
            "layout.separator(); layout.operator(\"test.upper\").text(\"Upper\");"),
        drawing(
            "First",
            "@Prepend(\"sample.tools\")",
            "layout.submenu(\"<html>More\").operator(\"test.upper\");"),
        Sources.panel(
                "test.panel",
                "layout.label(words.get().length() + \" letters\"); layout.operator(\"test.upper\").text(\"In Panel\");")
            .replace("Panel {", "Panel { @Reference Words words;"),
        Sources.keys(
            "KeymapItem.of(\"sample\", \"ctrl+U\", Call.of(\"test.upper\")), KeymapItem.of(\"sample\", \"X\", Call.of(\"test.upper\"))"));
    await()
        .untilAsserted(
            () ->
                assertThat(menuEntries()).containsExactly("\u200B<html>More", "Own", "-", "Upper"));
    assertThat(app.run("keymap.list"))
        .noneMatch(line -> line.contains("wm.quit"))
        .anyMatch(line -> line.contains("test.upper"));
    assertThat(app.run("ui.dump id=sample.tools").get(0)).contains("test.upper");
    List<Runnable> ways =
        List.of(
            () -> driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_U),
            () -> driver.press("In Panel"),
            () -> driver.click(driver.find(JButton.class, "Upper")),
            () -> {
              driver.click(tools);
              driver.click(driver.find(JMenuItem.class, "Upper"));
            });
    for (Runnable way : ways) {
      way.run();
      awaitWords("SOME WORDS");
      onEventThread(undo::undo);
      awaitWords("some words");
    }
    onEventThread(() -> area.setCaretPosition(area.getText().length()));
    driver.type("x");
    awaitWords("some wordsx");
    driver.find(JLabel.class, "11 letters");

    app.run("addon.disable id=test");
    await().untilAsserted(() -> assertThat(menuEntries()).containsExactly("Own"));
    assertThat(onSwingThread(bar::getComponentCount)).isZero();
    await().until(() -> onSwingThread(sidebar::getWidth) == 0);
    assertThat(app.run("addon.leaks")).isEmpty();
  }

  @Test
  void aCallIsOneEditTogetherWithTheDocumentAndAFailedOneIsUndone() {
    openEditor();
    install(
        GROUP,
        UPPER,
        Sources.operator(
            "test.both",
            "@Reference Words words;",
            "words.set(\"one\"); context.call(Call.of(\"test.upper\")); " + BUMP),
        Sources.operator(
            "test.fail",
            "@Reference Words words;",
            "words.set(\"lost\"); " + BUMP + " throw new IllegalStateException(\"oops\");"));
    onEventThread(
        () -> {
          area.append("!");
          app.run("test.both");
          assertThatThrownBy(() -> app.run("test.fail")).hasMessageContaining("oops");
          assertThat(List.of(get(), app.get("data.count"), undo.getUndoPresentationName()))
              .containsExactly("ONE", 1, "Undo test.both");
          undo.undo();
          assertThat(List.of(get(), app.get("data.count"))).containsExactly("some words!", 0);
          undo.redo();
          assertThat(List.of(get(), app.get("data.count"))).containsExactly("ONE", 1);
          app.run("wm.context_set path=data.count value=5");
          undo.undo();
          assertThat(List.of(get(), app.get("data.count"))).containsExactly("ONE", 1);
          app.run("wm.new");
          app.run("wm.context_set path=data.count value=9");
          undo.undo();
          undo.undo();
          undo.undo();
          assertThat(List.of(get(), app.get("data.count"), undo.canUndo()))
              .containsExactly("some words", 0, false);
        });
  }

  @Test
  void theManagerDisablesRemovesAndSetsPreferences() {
    openEditor();
    install(Sources.preferences("Property.ofString(\"word\", \"old\")"));
    host.showAddons(area);
    driver.press("Open test");
    driver.fill("Word", "new");
    driver.keys(KeyEvent.VK_ENTER);
    await()
        .untilAsserted(
            () -> assertThat(app.get("addons[\"test\"].preferences.word")).isEqualTo("new"));
    driver.click(driver.find(JCheckBox.class, "test"));
    await().until(() -> app.addons().get(0).state() == AddonState.DISABLED);
    driver.press("Remove");
    driver.find(JButton.class, "Cancel");
    driver.keys(KeyEvent.VK_ENTER);
    await().until(() -> app.addons().isEmpty());
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitGone(JButton.class, "Remove");
    await()
        .until(
            () ->
                onSwingThread(
                    () ->
                        Stream.of(frame.getOwnedWindows())
                            .noneMatch(window -> window instanceof JDialog && window.isShowing())));
  }

  @Test
  void anOperatorsDialogAndItsReportAppearOverTheWindow() {
    openEditor();
    install(
        Sources.operator(
            "test.ask",
            "static final Property<String> WORD = Property.ofString(\"word\", \"\");"
                + Sources.declaring("WORD")
                + "public Result invoke(Context context, Values args, Event event) { return context.showDialog(Dialog.ofArguments()); }",
            "context.info(\"You said \" + args.get(WORD));"),
        Sources.keys("KeymapItem.of(\"sample\", \"F5\", Call.of(\"test.ask\"))"));
    driver.keys(KeyEvent.VK_F5);
    driver.fill("Word", "hi");
    driver.keys(KeyEvent.VK_ENTER);
    driver.awaitStatus("You said hi");
    await().until(() -> onSwingThread(area::isFocusOwner));
    assertThat(onSwingThread(this::get)).isEqualTo("some words");
  }

  @Test
  void closingAWindowCancelsTheDialogOverIt() {
    openEditor();
    host.showAddons(frame);
    driver.chooseTab("Get Add-ons");
    driver.press("Add Repository\u2026");
    JButton cancel = driver.find(JButton.class, "Cancel");
    assertThat(app.get("document.modal.length")).isEqualTo(1);
    onEventThread(() -> SwingUtilities.getWindowAncestor(cancel).dispose());
    await().untilAsserted(() -> assertThat(app.get("document.modal.length")).isEqualTo(0));
    assertThat(driver.findAll(JButton.class, "Cancel")).isEmpty();
  }

  @Test
  void aModalRunTakesKeysFromTheEditorUntilItEnds() {
    openEditor();
    install(
        Sources.operator(
            "test.watch",
            """
      @Reference Journal journal;
      public Result invoke(Context context, Values args, Event first) {
        return context.startModal((now, event) -> {
          if (event.type() == Event.Type.PRESS) { journal.note(event.key()); }
          return event.key().equals("LeftMouse") ? Result.FINISHED : Result.RUNNING;
        });
      }
      """,
            ""),
        Sources.keys("KeymapItem.of(\"sample\", \"F5\", Call.of(\"test.watch\"))"));
    onEventThread(() -> set(""));
    driver.keys(KeyEvent.VK_F5);
    driver.type("a");
    driver.click(area);
    driver.type("b");
    awaitWords("b");
    assertThat(journal).containsExactly("A", "LeftMouse");
  }

  @Test
  void escapeStopsAnEndlessOperatorAndItsEditIsUndone() {
    openEditor();
    install(
        Sources.operator(
            "test.spin",
            "@Reference Words words; @Reference Journal journal;",
            "words.set(\"lost\"); journal.note(\"spinning\"); while (true) {}"));
    CompletableFuture<?> call = CompletableFuture.runAsync(() -> app.run("test.spin"));
    await().until(() -> journal.contains("spinning"));
    driver.withoutWaitingForIdle(() -> driver.keys(KeyEvent.VK_ESCAPE));
    assertThatThrownBy(call::join).hasMessageContaining("stopped with Escape");
    awaitWords("some words");
  }

  @Test
  void aChangeOfTheLookIsFollowedAndCloseLeavesSwingAsItWas() {
    Supplier<List<Object>> state =
        () ->
            onSwingThread(
                () ->
                    List.of(
                        UIManager.getLookAndFeel(),
                        String.valueOf(UIManager.get("ClassLoader")),
                        UIManager.getFont("Label.font"),
                        Toolkit.getDefaultToolkit().getSystemEventQueue(),
                        ToolTipManager.sharedInstance().getDismissDelay(),
                        PopupFactory.getSharedInstance()));
    List<Object> before = state.get();
    openEditor();
    install(
        UPPER,
        Sources.panel("test.panel", "layout.label(\"Text\");"),
        drawing("Entry", "@Append(\"sample.tools\")", "layout.operator(\"test.upper\");"),
        Sources.keys("KeymapItem.of(\"sample\", \"ctrl+U\", Call.of(\"test.upper\"))"));
    JLabel label = driver.find(JLabel.class, "Text");
    assertThat(state.get()).isEqualTo(before);

    LookAndFeel nimbus = UIManager.getLookAndFeel();
    onSwingThread(
        () -> {
          UIManager.setLookAndFeel(new MetalLookAndFeel());
          SwingUtilities.updateComponentTreeUI(frame);
          return true;
        });
    await().until(() -> !driver.find(JLabel.class, "Text").equals(label));
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_U);
    awaitWords("SOME WORDS");
    onSwingThread(
        () -> {
          UIManager.setLookAndFeel(nimbus);
          SwingUtilities.updateComponentTreeUI(frame);
          return true;
        });

    onEventThread(host::close);
    assertThat(state.get()).isEqualTo(before);
    assertThat(menuEntries()).containsExactly("Own");
    assertThat(onSwingThread(sidebar::getComponentCount)).isZero();
    assertThat(
            onSwingThread(
                () -> frame.getRootPane().getActionForKeyStroke(KeyStroke.getKeyStroke("ctrl U"))))
        .isNull();
    onEventThread(
        () -> {
          undo.undo();
          undo.redo();
          undo.undo();
          undo.discardAllEdits();
        });
    awaitWords("some words");
    onEventThread(() -> area.setText(""));
    driver.type("ab");
    awaitWords("ab");
    onEventThread(undo::undo);
    awaitWords("a");
    assertThatThrownBy(() -> host.region("a", "sidebar")).hasMessageContaining("has been closed");
  }

  @Test
  void aHostWithItsOwnWindowStartsAndIsCalledOnTheEventThreadAndGivesTheLookBack() {
    LookAndFeel metal = new MetalLookAndFeel();
    for (LookAndFeel own : List.of(UIManager.getLookAndFeel(), metal)) {
      onSwingThread(
          () -> {
            UIManager.setLookAndFeel(own);
            try (Mortise windowed = application().window().reports(reports::add).start()) {
              assertThat(UIManager.getLookAndFeel().equals(own))
                  .as("The program's look is kept if it has chosen one")
                  .isEqualTo(!own.equals(metal));
              install(windowed, plugin("hello-1.0.jar", "", "hello"));
              assertThat(windowed.get("addons[\"hello\"].state")).isEqualTo("enabled");
            }
            assertThat(UIManager.getLookAndFeel()).isSameAs(own);
            assertThat(UIManager.get("ClassLoader")).isNull();
            assertThat(new JTable().getUI()).isNotNull();
            return true;
          });
    }
  }

  @Test
  void aScreenshotWithNoWindowChangesNoLookEvenWhenTheEventThreadAsksForIt() {
    LookAndFeel before = UIManager.getLookAndFeel();
    app = application().with(Feature.INTERFACE).start();
    Path picture = folder.resolve("a.png");
    onEventThread(() -> app.call(Call.of("screen.screenshot").set("path", picture.toString())));
    assertThat(picture).isNotEmptyFile();
    assertThat(UIManager.getLookAndFeel()).isSameAs(before);
  }
}
