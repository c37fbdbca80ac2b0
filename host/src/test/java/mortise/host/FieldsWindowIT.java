package mortise.host;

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
import org.junit.jupiter.api.Test;

/** Fields and buttons, used with the real mouse and keyboard. */
class FieldsWindowIT extends AtDesk {
  private static final String SAMPLE = "scene.gallery.";

  @Test
  void aDragShowsAtOnceAndIsOneStepThatEscapeTakesBack() {
    openGallery("Fields");
    desk.hold(field("Count"), 100, 0);
    awaitValue(SAMPLE + "count", 13);
    awaitSteps();
    desk.moveBy(-40, 0);
    desk.letGo();
    awaitValue(SAMPLE + "count", 9);
    awaitSteps("Count");
    desk.hold(field("Count"), -200, 0);
    awaitValue(SAMPLE + "count", 0);
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.letGo();
    desk.awaitText("Count", "9");
    desk.holding(KeyEvent.VK_SHIFT, () -> desk.drag(field("Offset Y"), 100, 0));
    awaitValue(SAMPLE + "offset[1]", 1.6);
    desk.drag(field("Opacity"), -field("Opacity").getWidth() / 4, 0);
    awaitValue(SAMPLE + "opacity", 40.0);
    desk.clickAt(field("Count"), 5, 10);
    awaitValue(SAMPLE + "count", 8);
    awaitSteps("Count", "Offset", "Opacity", "Count");
  }

  @Test
  void numbersTakeArithmeticAndUnitsAndShowInTheScenesUnit() {
    openGallery("Fields");
    desk.fill("Length", "sqrt(56)*hypot(7,19)\n");
    desk.awaitText("Length", "151.526 m");
    desk.fill("Length", "100mm\n");
    awaitValue(SAMPLE + "length", 0.1);
    host.set("scene.length_unit", "CENTIMETERS");
    desk.awaitText("Length", "10 cm");
    desk.fill("Length", "5+1in\n");
    awaitValue(SAMPLE + "length", 0.0754);
    desk.fill("Angle", "180/2\n");
    awaitValue(SAMPLE + "angle", Math.PI / 2);
  }

  @Test
  void choicesColoursAndSearchesSetTheirValues() {
    openGallery("Fields");
    host.run("object.add name=Lamp");
    desk.press("Best");
    desk.press("Left");
    desk.press("Mirror Z");
    desk.press("Target");
    desk.find(JList.class, "Found");
    desk.type("la\n");
    desk.press("Next Task");
    desk.find(JList.class, "Found");
    desk.type("ten");
    desk.photograph("search-in-collection");
    desk.type("\n");
    desk.press("Tint");
    desk.drag(desk.find(JPanel.class, "Saturation and Brightness"), -120, -90);
    awaitValue(SAMPLE + "tint", List.of(1.0, 1.0, 1.0, 1.0));
    desk.fill("Hex", "[0,0,1]\n");
    desk.awaitText("Hex", "#0000FF");
    desk.photograph("colour-picker");
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.awaitGone(JPanel.class, "Colour Picker");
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
    desk.click(desk.find(JTextArea.class, "Notes"));
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_A);
    // N, T, M and P are all shortcuts here.
    desk.type("not\nmp");
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_ENTER);
    awaitValue(SAMPLE + "notes", "not\nmp");
    desk.press("Browse for Picture");
    desk.find(JTextField.class, "File Name:");
    assertThat(
            Desk.read(
                () ->
                    Desk.all()
                        .filter(JFileChooser.class::isInstance)
                        .map(chooser -> ((JFileChooser) chooser).getFileFilter().getDescription())
                        .toList()))
        .containsExactly("*.png, *.jpg");
    desk.photograph("file-chooser");
    Path picture = write("shed.png", "");
    desk.nameFile(picture);
    desk.press("Picture");
    awaitValue(SAMPLE + "picture", picture.toString());
  }

  @Test
  void copyAndPasteWorkOnTheHoveredFieldAndTheRightClickMenuKnowsIt() {
    openGallery("Fields");
    desk.pointAt(field("Offset Y"));
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_C);
    desk.pointAt(field("Length"));
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_V);
    awaitValue(SAMPLE + "length", 1.5);
    desk.rightClick(field("Length"));
    desk.photograph("button-context");
    desk.press("Copy Command");
    assertThat(clipboard()).isEqualTo("wm.context_set path=scene.gallery.length value=1.5");
    desk.rightClick(field("Length"));
    desk.press("Reset to Default");
    awaitValue(SAMPLE + "length", 0.25);
    desk.rightClick(field("Tiles Y"));
    desk.press("Copy Path");
    assertThat(clipboard()).isEqualTo("scene.gallery.tiles[1]");
    desk.rightClick(field("Tiles Y"));
    desk.press("Set to Highest");
    awaitValue(SAMPLE + "tiles", List.of(4, 64));
    desk.press("Edit");
    desk.rightClick(desk.find(AbstractButton.class, "Undo"));
    desk.press("Copy Command");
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
    desk.chooseTab("Test");
    desk.fill("Note", "ac");
    desk.keys(KeyEvent.VK_LEFT);
    JLabel line = desk.find(JLabel.class, "line 20");
    int unscrolled = Desk.read(line::getLocationOnScreen).y;
    desk.wheel(line, 3);
    await().until(() -> Desk.read(line::getLocationOnScreen).y < unscrolled - 100);
    host.set(FRAME, 2);
    desk.find(JLabel.class, "new");
    assertThat(Desk.read(desk.find(JLabel.class, "line 20")::getLocationOnScreen).y)
        .isLessThan(unscrolled - 100);
    desk.type("b\n");
    awaitValue("scene.data.note", "abc");
  }

  @Test
  void theKeyboardAloneReachesEveryControlAndEachHasAName() {
    openGallery("Fields");
    desk.fill("Count", "5\t");
    desk.type("2\t");
    desk.keys(KeyEvent.VK_UP);
    desk.type("\t\t\t\t\t\t\t\t ");
    awaitValue(SAMPLE + "smooth", false);
    awaitSteps("Count", "Length", "Angle", "Smooth");
    desk.keys(KeyEvent.VK_F10);
    desk.find(JMenuItem.class, "Quit");
    desk.keys(KeyEvent.VK_ESCAPE);
    assertThat(
            Desk.read(
                () ->
                    Desk.all()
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
    AbstractButton redo = desk.find(AbstractButton.class, "Redo");
    assertThat(Desk.read(redo::isEnabled)).isFalse();
    desk.pointAt(redo);
    JToolTip tip =
        await()
            .until(
                () ->
                    Desk.read(
                        () ->
                            Desk.all()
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
    desk.photograph("tooltip");
    int[] plain = desk.pixelsOf(field("Inactive"));
    desk.pointAt(desk.find(AbstractButton.class, "Reset Count"));
    await().until(() -> !Arrays.equals(plain, desk.pixelsOf(field("Inactive"))));
    desk.photograph("highlight");
    desk.pointAt(desk.find(JLabel.class, "Split"));
    await().until(() -> Arrays.equals(plain, desk.pixelsOf(field("Inactive"))));
    desk.drag(field("Disabled"), 60, 0);
    desk.drag(field("Inactive"), 60, 0);
    awaitValue(SAMPLE + "count", 9);
  }

  /** Scenario S10. */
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
    desk.press("Pick");
    desk.find(JMenuItem.class, "<html><b>x");
    assertNoMarkup();
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.press("Ask");
    desk.find(AbstractButton.class, "Cancel");
    assertNoMarkup();
  }

  private static void assertNoMarkup() {
    assertThat(
            Desk.read(
                () ->
                    Desk.all()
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
    return Desk.read(
        () -> Toolkit.getDefaultToolkit().getSystemClipboard().getData(DataFlavor.stringFlavor));
  }
}
