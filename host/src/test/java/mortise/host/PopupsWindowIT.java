package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.event.KeyEvent;
import java.util.List;
import java.util.Map;
import javax.swing.AbstractButton;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JMenu;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

/** Menus, pies, popovers, the search and dialogs, used with the real mouse and keyboard. */
class PopupsWindowIT extends AtDesk {
  private static final String SAMPLE = "scene.gallery.";
  private static final String ASK =
      Sources.operator(
              "test.ask",
              "static final Property<String> NAME = Property.ofString(\"name\", \"\").required();"
                  + Sources.declaring("NAME")
                  + """
              public void draw(Context context, Layout layout, Values args) {
                layout.prop(args, NAME);
                layout.operator(Call.of("wm.new")).text("Start Over");
              }
              """,
              """
          if (args.get(NAME).equals("bad")) { throw new MortiseException("That name is bad."); }
          if (args.get(NAME).equals("new")) { context.post(later -> later.call(Call.of("wm.new"))); }
          context.call(Call.of("object.add").set("name", args.get(NAME)));
          """)
          + Sources.keys("KeymapItem.of(\"window\", \"K\", test_ask.class)");

  @Test
  void aMenuOpensAtThePointerWithSubMenusChoicesAndTypeToSearch() {
    openGallery("Fields");
    desk.pointAt(field("Count"));
    desk.type("m");
    desk.pointAt(desk.find(JMenu.class, "Set Shape"));
    desk.find(JMenuItem.class, "Cone");
    desk.photograph("menu");
    desk.click(desk.find(JMenuItem.class, "Cone"));
    awaitValue(SAMPLE + "shape", "CONE");
    desk.press("Menus");
    desk.click(desk.find(JMenuItem.class, "Draft"));
    awaitValue(SAMPLE + "quality", "DRAFT");
    desk.press("Menus");
    desk.type("sphe\n");
    awaitValue(SAMPLE + "shape", "SPHERE");
  }

  @Test
  void aPieIsChosenByAClickAReleaseOrADigit() {
    openGallery("Fields");
    desk.pointAt(field("Offset Z"));
    desk.type("p");
    desk.find(JPanel.class, "Quick Set");
    desk.moveBy(40, 5);
    desk.photograph("pie");
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.awaitGone(JPanel.class, "Quick Set");
    desk.pointAt(field("Offset Z"));
    desk.holding(KeyEvent.VK_P, () -> desk.moveBy(0, 50));
    awaitValue(SAMPLE + "shape", "CONE");
    desk.type("p8");
    awaitValue(SAMPLE + "shape", "CYLINDER");
    desk.type("p");
    desk.moveBy(50, 0);
    desk.clickHere();
    awaitValue(SAMPLE + "shape", "SPHERE");
  }

  @Test
  void aPopoverHoldsAPanelWhosePresetsAreAddedAppliedAndRemoved() {
    openGallery("Lists");
    desk.press("Options");
    desk.press("Add Preset");
    desk.find(AbstractButton.class, "OK");
    desk.type("soft\n");
    desk.fill("Opacity", "10\n");
    awaitValue(SAMPLE + "opacity", 10.0);
    desk.press("Presets");
    desk.photograph("popover");
    desk.press("soft");
    desk.awaitText("Opacity", "65%");
    desk.press("Remove Preset");
    desk.press("soft");
    awaitValue("presets[\"gallery.options\"]", Map.of());
    desk.clickAt(desk.find(JPanel.class, "Options"), 300, 500);
    desk.awaitGone(JPanel.class, "Options");
  }

  @Test
  void theSearchFindsEntriesAndOperatorsWithTheirPlacesAndKeys() {
    host.install(Checkout.COUNTER_JAR);
    desk.keys(KeyEvent.VK_F3);
    desk.type("sav");
    JList<?> found = desk.find(JList.class, "Found");
    assertThat(Desk.read(found::getSelectedValue)).hasToString("Save, File, Ctrl+S");
    desk.photograph("search");
    desk.keys(KeyEvent.VK_ESCAPE);
    desk.keys(KeyEvent.VK_F3);
    desk.type("bump\n");
    awaitValue(COUNT, 1);
  }

  @Test
  void menusCollapseInANarrowHeader() {
    openGallery("Fields");
    host.run("screen.area_split share=0.68 editor=history");
    desk.awaitGone(JMenu.class, "Dialogs");
    desk.press("Menus");
    desk.press("Dialogs");
    desk.press("Clear Tasks\u2026");
    desk.find(JLabel.class, "Remove all tasks?");
    desk.photograph("confirmation");
    desk.keys(KeyEvent.VK_ESCAPE);
    awaitValue("document.modal", List.of());
    host.run("screen.area_join");
    desk.press("Dialogs");
    desk.press("Clear Tasks\u2026");
    desk.keys(KeyEvent.VK_ENTER);
    awaitSteps("Clear Tasks");
  }

  @Test
  void theChooserFillsAPathAndAMessageBoxAnswers() {
    openGallery("Fields");
    desk.press("Dialogs");
    desk.press("Measure a Picture\u2026");
    desk.nameFile(write("shed.png", "12345"));
    desk.press("Measure a Picture");
    desk.find(JLabel.class, "shed.png has 5 bytes.");
    desk.press("OK");
    desk.awaitGone(AbstractButton.class, "OK");
  }

  @Test
  void aDialogAsksForWhatIsMissingAndStaysOpenIfItsOperatorFails() {
    install(ASK);
    desk.type("k");
    desk.find(JLabel.class, "Name is needed.");
    desk.type("\nbad\n");
    desk.awaitStatus("That name is bad.");
    desk.type("ger\n");
    awaitValue("active_object.name", "badger");
    awaitSteps("test.ask");
    assertThat(host.get("document.last_command")).isEqualTo("test.ask name=badger");
  }

  @Test
  void aDialogEndsSafelyWhenTheDocumentOrItsAddonGoes() {
    install(ASK);
    desk.type("kone");
    desk.press("Start Over");
    desk.awaitGone(AbstractButton.class, "OK");
    desk.type("knew\n");
    desk.awaitGone(AbstractButton.class, "OK");
    awaitSteps();
    desk.type("ktwo");
    host.run("addon.disable id=test");
    desk.awaitGone(AbstractButton.class, "OK");
    assertThat(host.each("scene.objects", "name")).containsExactly("Cube");
    assertThat(host.reports()).noneMatch(line -> line.contains("failed"));
  }

  /** Scenario F1. */
  @Test
  void aFaultShowsInItsPlaceAndTheRestOfTheMenuWorks() {
    install(
        Sources.operator(
            "test.shaky",
            "public Poll poll(Context context, Values args) { throw new IllegalStateException(\"poll\"); }",
            ""),
        Sources.panel(
            "test.panel",
            "layout.operator(test_shaky.class); layout.prop(context.group(Scene.class), Scene.FPS).slider().expand();"),
        """
        @Component @Prepend({"view3d.add", "view3d.item"}) public static class Broken implements DrawFunction {
          public void draw(Context context, Layout layout) { throw new IllegalStateException("draw"); }
        }
        @Component @Append({"view3d.add", "view3d.item"}) public static class Shaky implements DrawFunction {
          public void draw(Context context, Layout layout) { layout.operator(test_shaky.class); }
        }
        """);
    desk.press("Add");
    assertThat(desk.find(JMenuItem.class, "test.shaky").getToolTipText())
        .contains("IllegalStateException: poll");
    desk.photograph("faults");
    desk.press("Empty");
    awaitSteps("Add Object");
    assertThat(host.reports())
        .filteredOn(line -> line.contains("IllegalStateException"))
        .hasSize(2);
  }
}
