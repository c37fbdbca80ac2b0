package mortise.host.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.awt.Rectangle;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.accessibility.AccessibleSelection;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Keyboard layouts, held keys and buttons, the focus, and the menus that keys and borders open. */
@Slow
class InputWindowIT extends WindowTestBase {
  private static final String LOCATION = "active_object.location";

  /** The keys are given by their X11 codes, so they are the same keys in every layout. */
  @ParameterizedTest
  @CsvSource({
    // G, X, the 2 of the digit row, the decimal mark, 5 and Enter.
    "fr, 42 53 50+11 50+59 50+14 36",
    "cz, 42 53 11 59 14 36",
    "ru, 42 53 11 50+61 14 36",
    "gr, 42 53 11 60 14 36",
    "de, 42 53 11 59 14 36"
  })
  void shortcutsAndTypedNumbersWorkInOtherLayouts(String layout, String keys) throws Exception {
    driver.pointAt(area("3D Viewport"));
    driver.keys(KeyEvent.VK_SHIFT);
    try {
      runProgram("setxkbmap", layout);
      press(keys);
      await().untilAsserted(() -> assertVector(LOCATION, 2.5, 0, 0));
      // This is ctrl+Z, whose key lies elsewhere in the French, Czech and German layouts.
      press("37+" + Map.of("fr", 25, "cz", 29, "de", 29).getOrDefault(layout, 52));
      await().untilAsserted(() -> assertVector(LOCATION, 0, 0, 0));
    } finally {
      runProgram("setxkbmap", "us");
    }
  }

  @Test
  void aFieldTakesTheDecimalCommaOfTheLocale() {
    Locale before = Locale.getDefault(Locale.Category.FORMAT);
    try {
      Locale.setDefault(Locale.Category.FORMAT, Locale.GERMANY);
      driver.fill("Location X", "1,5*2,5\n");
      await().untilAsserted(() -> assertVector(LOCATION, 3.75, 0, 0));
      driver.fill("Location X", "max(1,5)\n");
      await().untilAsserted(() -> assertVector(LOCATION, 5, 0, 0));
      Locale.setDefault(Locale.Category.FORMAT, Locale.US);
      driver.fill("Location X", "1,000\n");
      driver.awaitStatus("not \"1,000\"");
    } finally {
      Locale.setDefault(Locale.Category.FORMAT, before);
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void noGrabOrHeldKeyOutlivesItsRelease(long seed) {
    install(
        "static final Set<String> HELD = new TreeSet<>(); static int presses;",
        Sources.operator(
            "test.watch",
            """
            public Result invoke(Context c, Values a, Event e) { return c.startModal((context, event) -> {
              if (event.type() == Event.Type.PRESS) { HELD.add(event.key()); presses++; }
              if (event.type() == Event.Type.RELEASE) { HELD.remove(event.key()); }
              return Result.PASS_THROUGH; }); }
            """,
            ""),
        Sources.keys("KeymapItem.ofCommand(\"window\", \"F7\", \"test.watch\")"),
        Sources.saying("test", "HELD + \" \" + (presses > 3)"));
    JPanel viewport = area("3D Viewport");
    driver.pointAt(viewport);
    driver.keys(KeyEvent.VK_F7);
    var random = new Random(seed);
    List<Integer> buttons =
        List.of(
            InputEvent.BUTTON1_DOWN_MASK,
            InputEvent.BUTTON2_DOWN_MASK,
            InputEvent.BUTTON3_DOWN_MASK,
            InputEvent.BUTTON3_DOWN_MASK);
    List<Integer> keys =
        List.of(
            KeyEvent.VK_G,
            KeyEvent.VK_ESCAPE,
            KeyEvent.VK_F9,
            KeyEvent.VK_CONTEXT_MENU,
            KeyEvent.VK_F8);
    var down = new LinkedHashSet<Integer>();
    for (int step = 0; step < 50; step++) {
      List<Integer> kind = random.nextBoolean() ? buttons : keys;
      int chosen = kind.get(random.nextInt(kind.size()));
      boolean press = !down.remove(chosen) && down.add(chosen);
      send(buttons, chosen, press);
      if (step % 5 == 0) {
        // The pointer only moves up and to the left, away from the entries of a menu that has
        // opened.
        driver.moveBy(-random.nextInt(12), -random.nextInt(12));
      }
    }
    down.forEach(held -> send(buttons, held, false));
    IntStream.range(0, 3).forEach(times -> driver.keys(KeyEvent.VK_ESCAPE));
    await().untilAsserted(() -> assertThat(host.run("test.say")).containsExactly("[] true"));
    assertTheNextClickOpensFile();
  }

  @Test
  void theClickAfterTheViewportsMenuIsNotSwallowed() {
    driver.rightClick(area("3D Viewport"));
    driver.find(JMenuItem.class, "Delete");
    driver.keys(KeyEvent.VK_ESCAPE);
    assertTheNextClickOpensFile();
    assertThat(host.get("active_object.select")).isEqualTo(true);
  }

  @Test
  void aButtonOfTheFirstDrawingGetsItsShortcutWithNoInput() {
    await()
        .untilAsserted(
            () ->
                assertThat(
                        driver.find(AbstractButton.class, "Show or Hide Sidebar").getToolTipText())
                    .contains("Shortcut: N"));
  }

  @Test
  void aNewConsoleAndTheSearchOfPreferencesTakeTheKeyboard() {
    driver.pointAt(area("3D Viewport"));
    driver.keys(KeyEvent.VK_ALT, KeyEvent.VK_W);
    driver.press("Console");
    awaitFocus(driver.find(JTextArea.class, "Console Input"));
    driver.type("help");
    driver.awaitText("Console Input", "help");
    assertThat(host.get("active_object.hide")).isEqualTo(false);

    host.run("screen.preferences");
    awaitFocus(field("Search"));
    driver.type("hide");
    driver.awaitText("Search", "hide");
  }

  @Test
  void everyConflictIsListedWithTheLoserFirst() {
    host.run("keymap.add keys=ctrl+S command=object.add");
    assertThat(host.run("keymap.list"))
        .anySatisfy(
            line ->
                assertThat(line)
                    .containsPattern(
                        "Wins over Save \\(.*\\)\\. Save Text \\(.*\\) wins whenever it can run\\."));
  }

  @Test
  void theOutlinerSelectsWithShiftAndCtrlAndHasAMenu() {
    host.run(
        "object.add name=A",
        "object.add name=B",
        "object.add name=C",
        "screen.area_editor editor=outliner");
    driver.click(driver.fieldShowing("Cube"));
    driver.holding(KeyEvent.VK_SHIFT, () -> driver.click(driver.fieldShowing("C")));
    awaitSelected("Cube", "A", "B", "C");
    driver.holding(KeyEvent.VK_CONTROL, () -> driver.click(driver.fieldShowing("A")));
    awaitSelected("Cube", "B", "C");
    AccessibleSelection spoken =
        driver.find(JPanel.class, "Objects").getAccessibleContext().getAccessibleSelection();
    await()
        .untilAsserted(
            () ->
                assertThat(
                        onSwingThread(
                            () ->
                                IntStream.range(0, spoken.getAccessibleSelectionCount())
                                    .mapToObj(
                                        at ->
                                            spoken
                                                .getAccessibleSelection(at)
                                                .getAccessibleContext()
                                                .getAccessibleName())
                                    .toList()))
                    .containsExactly("Cube", "B", "C"));

    driver.rightClick(driver.fieldShowing("B"));
    driver.press("Delete");
    await()
        .untilAsserted(() -> assertThat(host.each("scene.objects", "name")).containsExactly("A"));
    driver.click(driver.fieldShowing("A"));
    driver.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_F10);
    driver.press("Rename\u2026");
    driver.fill("Name", "peg\n");
    awaitValue("active_object.name", "peg");
    assertThat(host.refusal("wm.collection_select path=scene.objects member=select items=0-5"))
        .contains("scene.objects");
    assertThat(host.refusal("wm.collection_select path=scene.objects member=select items=first"))
        .contains("such as 3-17,20");
  }

  @Test
  void theBorderOfAnAreaSplitsAndJoins() {
    host.run("screen.area_split editor=outliner");
    driver.rightClick(driver.find(JPanel.class, "Right edge of area 1"));
    driver.press("Join Left");
    driver.find(JPanel.class, "Outliner, area 2");
    await().until(() -> driver.findAll(JPanel.class, "3D Viewport, area 1").isEmpty());
    host.run("screen.area_split area=2 side=BOTTOM");
    driver.rightClick(driver.find(JPanel.class, "Bottom edge of area 2"));
    driver.press("Split Left and Right");
    driver.find(JPanel.class, "Outliner, area 4");
  }

  @Test
  void aWindowAtDoubleScaleFitsTheScreen() {
    host.set("preferences.ui_scale", 2);
    restart();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    assertThat(
            screen.contains(new Rectangle(SwingUtilities.getRoot(area("3D Viewport")).getSize())))
        .isTrue();
  }

  private JPanel area(String editor) {
    return driver.find(JPanel.class, editor + ", area 1");
  }

  private void awaitSelected(String... names) {
    await()
        .untilAsserted(
            () ->
                assertThat(host.each("selected_objects", "name")).containsExactlyInAnyOrder(names));
  }

  private void assertTheNextClickOpensFile() {
    driver.press("File");
    driver.find(JMenuItem.class, "Quit");
    driver.keys(KeyEvent.VK_ESCAPE);
  }

  private void send(List<Integer> buttons, int code, boolean down) {
    if (buttons.contains(code)) {
      driver.button(code, down);
    } else {
      driver.key(code, down);
    }
  }

  private static void awaitFocus(JComponent control) {
    await().until(() -> onSwingThread(control::isFocusOwner));
  }

  private static void press(String keys) throws Exception {
    var command = new ArrayList<>(List.of("xdotool"));
    for (String chord : keys.split(" ", -1)) {
      List<String> codes = List.of(chord.split("\\+", -1));
      codes.forEach(code -> command.addAll(List.of("keydown", code)));
      codes.forEach(code -> command.addAll(List.of("keyup", code)));
    }
    runProgram(command.toArray(String[]::new));
  }

  private static void runProgram(String... command) throws Exception {
    boolean installed =
        Stream.of(System.getenv("PATH").split(File.pathSeparator, -1))
            .anyMatch(folder -> Files.isExecutable(Path.of(folder, command[0])));
    assumeTrue(installed || System.getenv("CI") != null, "This test needs " + command[0] + ".");
    Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
  }
}
