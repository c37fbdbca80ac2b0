package mortise.host.embedding;

import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.BorderLayout;
import java.util.Optional;
import javax.swing.JComponent;
import javax.swing.JFrame;
import javax.swing.JMenu;
import javax.swing.JMenuBar;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JToolBar;
import javax.swing.UIManager;
import javax.swing.plaf.nimbus.NimbusLookAndFeel;
import javax.swing.undo.UndoManager;
import mortise.embed.Mortise;
import mortise.embed.swing.SwingHost;
import mortise.host.support.Sources;
import mortise.host.support.WindowDriver;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import sample.app.Words;

/**
 * Gives each test an ordinary Swing editor with a host inside, and a driver for real clicks and
 * keys.
 */
abstract class SwingTestBase extends ApplicationTestBase implements Words {
  static final String UPPER =
      Sources.operator(
          "test.upper",
          "@Reference Words words;",
          "words.set(words.get().toUpperCase(Locale.ROOT));");

  final UndoManager undo = new UndoManager();
  WindowDriver driver;
  JFrame frame;
  JTextArea area;
  JMenu tools;
  JToolBar bar;
  JComponent sidebar;
  SwingHost host;
  Mortise app;

  @BeforeAll
  static void requireAScreen() {
    WindowTestBase.requireAScreenOfOurOwn();
  }

  @BeforeEach
  void setTheLook() {
    driver = new WindowDriver();
    onSwingThread(
        () -> {
          // A host of an earlier test may have left its theme after a screenshot.
          UIManager.put("ClassLoader", null);
          UIManager.put("defaultFont", null);
          UIManager.setLookAndFeel(new NimbusLookAndFeel());
          return true;
        });
  }

  @AfterEach
  void closeTheEditor() {
    onSwingThread(
        () -> {
          Optional.ofNullable(app).ifPresent(Mortise::close);
          Optional.ofNullable(frame).ifPresent(JFrame::dispose);
          UIManager.setLookAndFeel(UIManager.getCrossPlatformLookAndFeelClassName());
          return true;
        });
    assertThat(driver.uncaught()).isEmpty();
  }

  /** Starts the host on the event thread, and shows the editor. */
  void openEditor() {
    onSwingThread(
        () -> {
          host = SwingHost.start(application().service(Words.class, this));
          app = host.app();
          frame = new JFrame("Editor");
          area = new JTextArea("some words");
          tools = new JMenu("Tools");
          bar = new JToolBar();
          sidebar = host.region("view3d", "sidebar");
          host.extend(tools, "sample.tools");
          host.extend(bar, "sample.bar");
          host.bindKeys(frame.getRootPane(), "sample");
          area.getDocument().addUndoableEditListener(host.undoInto(undo));
          area.addCaretListener(event -> host.refresh());
          tools.add("Own");
          frame.setJMenuBar(new JMenuBar());
          frame.getJMenuBar().add(tools);
          frame.add(bar, BorderLayout.NORTH);
          frame.add(new JScrollPane(area));
          frame.add(sidebar, BorderLayout.EAST);
          frame.setBounds(10, 10, 700, 500);
          frame.setVisible(true);
          return true;
        });
    driver.click(area);
    await().until(() -> onSwingThread(area::isFocusOwner));
  }

  void install(String... members) {
    install(app, source("test", "1.0.0", String.join("", members)));
  }

  void awaitWords(String expected) {
    await().untilAsserted(() -> assertThat(onSwingThread(this::get)).isEqualTo(expected));
  }

  void onEventThread(Runnable work) {
    onSwingThread(
        () -> {
          work.run();
          return true;
        });
  }

  @Override
  public String get() {
    return area.getText();
  }

  @Override
  public void set(String text) {
    area.setText(text);
  }
}
