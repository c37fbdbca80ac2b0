package mortise.host.ui;

import static mortise.host.support.SwingControls.onSwingThread;
import static mortise.host.support.SwingControls.showingControls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.Toolkit;
import java.awt.datatransfer.DataFlavor;
import java.awt.event.KeyEvent;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.JToolTip;
import javax.swing.plaf.basic.BasicHTML;
import javax.swing.text.JTextComponent;
import mortise.host.support.Slow;
import mortise.host.support.Sources;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Fields and buttons, used with the real mouse and keyboard. */
@Slow
class FieldsWindowIT extends WindowTestBase {
  private static final String SAMPLE = "scene.gallery.";

  @Test
  void aDragShowsAtOnceAndIsOneStepThatEscapeTakesBack() {
    openGallery("Fields");
    driver.hold(field("Count"), 100, 0);
    awaitValue(SAMPLE + "count", 13);
    awaitSteps();
    driver.moveBy(-40, 0);
    driver.releaseMouse();
    awaitValue(SAMPLE + "count", 9);
    awaitSteps("Count");
    driver.hold(field("Count"), -200, 0);
    awaitValue(SAMPLE + "count", 0);
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.releaseMouse();
    driver.awaitText("Count", "9");
    driver.holding(KeyEvent.VK_SHIFT, () -> driver.drag(field("Offset Y"), 100, 0));
    awaitValue(SAMPLE + "offset[1]", 1.6);
    driver.drag(field("Opacity"), -field("Opacity").getWidth() / 4, 0);
    awaitValue(SAMPLE + "opacity", 40.0);
    driver.clickAt(field("Count"), 5, 10);
    awaitValue(SAMPLE + "count", 8);
    awaitSteps("Count", "Offset", "Opacity", "Count");
  }

  @Test
  void aTickThatChangesNothingIsTakenBack() {
    install(
        Sources.operator("test.stay", "context.info(\"It stays off.\");"),
        Sources.panel("test.panel", "layout.operator(\"test.stay\").checked(false);"));
    driver.chooseTab("Test");
    AbstractButton box = driver.find(AbstractButton.class, "test.stay");
    driver.click(box);
    driver.awaitStatus("It stays off.");
    await().untilAsserted(() -> assertThat(onSwingThread(box::isSelected)).isFalse());
  }

  @Test
  void numbersTakeArithmeticAndUnitsAndShowInTheScenesUnit() {
    openGallery("Fields");
    driver.fill("Length", "sqrt(56)*hypot(7,19)\n");
    driver.awaitText("Length", "151.526 m");
    driver.fill("Length", "100mm\n");
    awaitValue(SAMPLE + "length", 0.1);
    host.set("scene.length_unit", "CENTIMETERS");
    driver.awaitText("Length", "10 cm");
    driver.fill("Length", "5+1in\n");
    awaitValue(SAMPLE + "length", 0.0754);
    driver.fill("Angle", "180/2\n");
    awaitValue(SAMPLE + "angle", Math.PI / 2);
  }

  @Test
  void choicesColoursAndSearchesSetTheirValues() {
    openGallery("Fields");
    host.run("object.add name=Lamp");
    driver.press("Best");
    driver.press("Left");
    driver.press("Mirror Z");
    driver.press("Target");
    driver.find(JList.class, "Found");
    driver.type("la\n");
    driver.press("Next Task");
    driver.find(JList.class, "Found");
    driver.type("ten");
    driver.saveScreenshot("search-in-collection");
    driver.type("\n");
    driver.press("Tint");
    driver.drag(driver.find(JPanel.class, "Saturation and Brightness"), -120, -90);
    awaitValue(SAMPLE + "tint", List.of(1.0, 1.0, 1.0, 1.0));
    driver.fill("Hex", "[0,0,1]\n");
    driver.awaitText("Hex", "#0000FF");
    driver.find(JPanel.class, "Colour Picker");
    driver.saveScreenshot("colour-picker");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitGone(JPanel.class, "Colour Picker");
    assertThat(
            Stream.of("quality", "edges", "mirror", "target.name", "next_task")
                .map(name -> host.get(SAMPLE + name)))
        .containsExactly(
            "BEST",
            List.of("TOP", "LEFT", "RIGHT"),
            List.of(true, false, true),
            "Lamp",
            "Cut tenons");
    awaitSteps("Add Object", "Quality", "Edges", "Mirror", "Target", "Next Task", "Tint", "Tint");
  }

  @Test
  void textTakesSeveralLinesAndAPathIsBrowsedFor() {
    openGallery("Fields");
    driver.click(driver.find(JTextArea.class, "Notes"));
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    // N, T, M and P are all shortcuts here.
    driver.type("not\nmp");
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_ENTER);
    awaitValue(SAMPLE + "notes", "not\nmp");
    driver.press("Browse for Picture");
    driver.find(JTextField.class, "File Name:");
    assertThat(
            onSwingThread(
                () ->
                    showingControls()
                        .filter(JFileChooser.class::isInstance)
                        .map(chooser -> ((JFileChooser) chooser).getFileFilter().getDescription())
                        .toList()))
        .containsExactly("*.png, *.jpg");
    driver.saveScreenshot("file-chooser");
    Path picture = write("shed.png", "");
    driver.nameFile(picture);
    driver.press("Choose");
    awaitValue(SAMPLE + "picture", picture.toString());
  }

  @Test
  void copyAndPasteWorkOnTheHoveredFieldAndTheRightClickMenuKnowsIt() {
    openGallery("Fields");
    driver.pointAt(field("Offset Y"));
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_C);
    driver.pointAt(field("Length"));
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
    awaitValue(SAMPLE + "length", 1.5);
    driver.rightClick(field("Length"));
    driver.saveScreenshot("button-context");
    driver.press("Copy Command");
    assertThat(clipboard()).isEqualTo("wm.context_set path=scene.gallery.length value=1.5");
    driver.rightClick(field("Length"));
    driver.press("Reset to Default");
    awaitValue(SAMPLE + "length", 0.25);
    driver.rightClick(field("Tiles Y"));
    driver.press("Copy Path");
    assertThat(clipboard()).isEqualTo("scene.gallery.tiles[1]");
    driver.rightClick(field("Tiles Y"));
    driver.press("Set to Highest");
    awaitValue(SAMPLE + "tiles", List.of(4, 64));
    driver.press("Edit");
    driver.rightClick(driver.find(AbstractButton.class, "Undo"));
    driver.press("Copy Command");
    assertThat(clipboard()).isEqualTo("ed.undo");
  }

  @Test
  void focusCaretAndScrollSurviveARedrawThatMovesTheField() {
    install(
        "static final Property<String> NOTE = Property.ofString(\"note\", \"\");",
        Sources.group("NOTE"),
        Sources.panel(
            "test.panel",
            """
            if (context.group(Scene.class).get(Scene.FRAME_CURRENT) > 1) { layout.row().label("new"); }
            layout.row().prop(context.group(Data.class), NOTE);
            for (int i = 0; i < 80; i++) { layout.label("line " + i); }
            """));
    driver.chooseTab("Test");
    driver.fill("Note", "ac");
    driver.keys(KeyEvent.VK_LEFT);
    JLabel line = driver.find(JLabel.class, "line 20");
    int unscrolled = onSwingThread(line::getLocationOnScreen).y;
    driver.wheel(line, 3);
    await().until(() -> onSwingThread(line::getLocationOnScreen).y < unscrolled - 100);
    host.set(FRAME, 2);
    driver.find(JLabel.class, "new");
    assertThat(onSwingThread(driver.find(JLabel.class, "line 20")::getLocationOnScreen).y)
        .isLessThan(unscrolled - 100);
    driver.type("b\n");
    awaitValue("scene.data.note", "abc");
  }

  @Test
  void theKeyboardAloneReachesEveryControlAndEachHasAName() {
    openGallery("Fields");
    driver.fill("Count", "5\t");
    driver.type("2\t");
    driver.keys(KeyEvent.VK_UP);
    driver.type("\t\t\t\t\t\t\t\t ");
    awaitValue(SAMPLE + "smooth", false);
    awaitSteps("Count", "Length", "Angle", "Smooth");
    driver.keys(KeyEvent.VK_F10);
    driver.find(JMenuItem.class, "Quit");
    driver.keys(KeyEvent.VK_ESCAPE);
    assertThat(
            onSwingThread(
                () ->
                    showingControls()
                        .filter(
                            control ->
                                control instanceof AbstractButton
                                    || control instanceof JTextComponent)
                        .filter(control -> control.getWidth() > 0)
                        .map(control -> control.getAccessibleContext().getAccessibleName())
                        .toList()))
        .hasSizeGreaterThan(40)
        .noneMatch(name -> name == null || name.isBlank());
  }

  @Test
  void aButtonExplainsItselfAndHighlightsItsFields() {
    openGallery("Layouts");
    AbstractButton redo = driver.find(AbstractButton.class, "Redo");
    assertThat(onSwingThread(redo::isEnabled)).isFalse();
    driver.pointAt(redo);
    JToolTip tip =
        await()
            .until(
                () ->
                    onSwingThread(
                        () ->
                            showingControls()
                                .filter(JToolTip.class::isInstance)
                                .map(JToolTip.class::cast)
                                .findFirst()),
                Optional::isPresent)
            .get();
    assertThat(tip.getTipText())
        .contains(
            "Make the last undone change again",
            "There is nothing to redo.",
            "Ctrl+Shift+Z",
            "Command: ed.redo");
    driver.saveScreenshot("tooltip");
    int[] plain = driver.pixelsOf(field("Inactive"));
    driver.pointAt(driver.find(AbstractButton.class, "Reset Count"));
    await().until(() -> !Arrays.equals(plain, driver.pixelsOf(field("Inactive"))));
    driver.saveScreenshot("highlight");
    driver.pointAt(driver.find(JLabel.class, "Split"));
    await().until(() -> Arrays.equals(plain, driver.pixelsOf(field("Inactive"))));
    driver.drag(field("Disabled"), 60, 0);
    driver.drag(field("Inactive"), 60, 0);
    awaitValue(SAMPLE + "count", 9);
  }

  @Test
  void markupIsTextInEveryLabelTooltipMenuAndDialog() {
    install(
        """
        static final String X = "<html><b>x";
        static final Property<String> PICK = Property.ofEnum("pick", "a", List.of(new EnumItem("a", X, "", X))).label(X).description(X);
        @Component @PanelType(id = "test.panel", label = X, editor = "view3d", tab = X, order = -2)
        public static class Shown implements Panel {
          public void draw(Context context, Layout layout) {
            layout.label(X).tooltip(X);
            layout.progress(0.5).text(X);
            layout.prop(context.group(Data.class), PICK).text("Pick");
            layout.operator("object.add").text(X).checked(true).tooltip(X);
            layout.operator("object.add").text("Ask").confirm(X);
            layout.submenu(X).operator("object.add").text(X);
          }
        }
        """,
        Sources.group("PICK"));
    host.set("active_object.name", "<html><b>x\n\u7ACB\u65B9\u4F53 \"b\" \\ c");
    driver.press("Pick");
    driver.find(JMenuItem.class, "<html><b>x");
    assertNoMarkup();
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.press("Ask");
    driver.find(AbstractButton.class, "Cancel");
    assertNoMarkup();
  }

  private static void assertNoMarkup() {
    assertThat(
            onSwingThread(
                () ->
                    showingControls()
                        .filter(JComponent.class::isInstance)
                        .map(JComponent.class::cast)
                        .filter(
                            control ->
                                control.getClientProperty(BasicHTML.propertyKey) != null
                                    || BasicHTML.isHTMLString(control.getToolTipText())
                                    || (control instanceof JTabbedPane tabs
                                        && IntStream.range(0, tabs.getTabCount())
                                            .mapToObj(tabs::getTitleAt)
                                            .anyMatch(BasicHTML::isHTMLString)))
                        .toList()))
        .isEmpty();
  }

  private static Object clipboard() {
    return onSwingThread(
        () -> Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
  }
}
