package mortise.host.ui;

import static mortise.host.support.SwingControls.onSwingThread;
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
import mortise.host.support.Checkout;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Menus, pies, popovers, the search and dialogs, used with the real mouse and keyboard. */
class PopupsWindowIT extends WindowTestBase {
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
    driver.pointAt(field("Count"));
    driver.type("m");
    driver.pointAt(driver.find(JMenu.class, "Set Shape"));
    driver.find(JMenuItem.class, "Cone");
    driver.saveScreenshot("menu");
    driver.click(driver.find(JMenuItem.class, "Cone"));
    awaitValue(SAMPLE + "shape", "CONE");
    driver.press("Menus");
    driver.click(driver.find(JMenuItem.class, "Draft"));
    awaitValue(SAMPLE + "quality", "DRAFT");
    driver.press("Menus");
    driver.type("sphe\n");
    awaitValue(SAMPLE + "shape", "SPHERE");
  }

  @Test
  void aPieIsChosenByAClickAReleaseOrADigit() {
    openGallery("Fields");
    driver.pointAt(field("Offset Z"));
    driver.type("p");
    driver.find(JPanel.class, "Quick Set");
    driver.moveBy(40, 5);
    driver.saveScreenshot("pie");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.awaitGone(JPanel.class, "Quick Set");
    driver.pointAt(field("Offset Z"));
    driver.holding(KeyEvent.VK_P, () -> driver.moveBy(0, 50));
    awaitValue(SAMPLE + "shape", "CONE");
    driver.type("p8");
    awaitValue(SAMPLE + "shape", "CYLINDER");
    driver.type("p");
    driver.moveBy(50, 0);
    driver.clickHere();
    awaitValue(SAMPLE + "shape", "SPHERE");
  }

  @Test
  void aPopoverHoldsAPanelWhosePresetsAreAddedAppliedAndRemoved() {
    openGallery("Lists");
    driver.press("Options");
    driver.press("Add Preset");
    driver.find(AbstractButton.class, "OK");
    driver.type("soft\n");
    driver.fill("Opacity", "10\n");
    awaitValue(SAMPLE + "opacity", 10.0);
    driver.press("Presets");
    driver.saveScreenshot("popover");
    driver.press("soft");
    driver.awaitText("Opacity", "65%");
    driver.press("Remove Preset");
    driver.press("soft");
    awaitValue("presets[\"gallery.options\"]", Map.of());
    driver.clickAt(driver.find(JPanel.class, "Options"), 300, 500);
    driver.awaitGone(JPanel.class, "Options");
  }

  @Test
  void theSearchFindsEntriesAndOperatorsWithTheirPlacesAndKeys() {
    host.install(Checkout.COUNTER_JAR);
    driver.keys(KeyEvent.VK_F3);
    driver.type("sav");
    JList<?> found = driver.find(JList.class, "Found");
    assertThat(onSwingThread(found::getSelectedValue)).hasToString("Save, File, Ctrl+S");
    driver.saveScreenshot("search");
    driver.keys(KeyEvent.VK_ESCAPE);
    driver.keys(KeyEvent.VK_F3);
    driver.type("bump\n");
    awaitValue(COUNT, 1);
  }

  @Test
  void menusCollapseInANarrowHeader() {
    openGallery("Fields");
    driver.find(JMenu.class, "Dialogs");
    host.run("screen.area_split share=0.68 editor=history");
    driver.awaitGone(JMenu.class, "Dialogs");
    driver.press("Menus");
    driver.press("Dialogs");
    driver.press("Clear Tasks\u2026");
    driver.find(JLabel.class, "Remove all tasks?");
    driver.saveScreenshot("confirmation");
    driver.keys(KeyEvent.VK_ESCAPE);
    awaitValue("document.modal", List.of());
    host.run("screen.area_join");
    driver.press("Dialogs");
    driver.press("Clear Tasks\u2026");
    driver.keys(KeyEvent.VK_ENTER);
    awaitSteps("Clear Tasks");
  }

  @Test
  void theChooserFillsAPathAndAMessageBoxAnswers() {
    openGallery("Fields");
    driver.press("Dialogs");
    driver.press("Measure a Picture\u2026");
    driver.nameFile(write("shed.png", "12345"));
    driver.press("Measure a Picture");
    driver.find(JLabel.class, "shed.png has 5 bytes.");
    driver.press("OK");
    driver.awaitGone(AbstractButton.class, "OK");
  }

  @Test
  void aDialogAsksForWhatIsMissingAndStaysOpenIfItsOperatorFails() {
    install(ASK);
    driver.type("k");
    driver.find(JLabel.class, "Name is needed.");
    driver.type("\nbad\n");
    driver.awaitStatus("That name is bad.");
    driver.type("ger\n");
    awaitValue("active_object.name", "badger");
    awaitSteps("test.ask");
    assertThat(host.get("document.last_command")).isEqualTo("test.ask name=badger");
  }

  @Test
  void aDialogEndsSafelyWhenTheDocumentOrItsAddonGoes() {
    install(ASK);
    host.forgetReports();
    for (Runnable replaceDocument :
        List.<Runnable>of(() -> driver.press("Start Over"), () -> driver.type("\n"))) {
      // The undo step shows when the document is replaced. Saving avoids the question about unsaved
      // work.
      host.run("object.add", "wm.save path=" + TestHost.quote(folder.resolve("a.mortise")));
      openDialogAndType("new");
      replaceDocument.run();
      driver.awaitGone(AbstractButton.class, "OK");
      awaitSteps();
    }
    openDialogAndType("two");
    host.run("addon.disable id=test");
    driver.awaitGone(AbstractButton.class, "OK");
    assertThat(host.get("document.modal")).isEqualTo(List.of());
    assertThat(host.each("scene.objects", "name")).containsExactly("Cube");
    assertThat(host.reports())
        .containsExactly("Saved a.mortise.", "Saved a.mortise.", "test 1.0.0 is disabled.");
  }

  private void openDialogAndType(String name) {
    driver.type("k");
    driver.find(AbstractButton.class, "OK");
    driver.type(name);
  }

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
    driver.press("Add");
    assertThat(driver.find(JMenuItem.class, "test.shaky").getToolTipText())
        .contains("IllegalStateException: poll");
    driver.saveScreenshot("faults");
    driver.press("Empty");
    awaitSteps("Add Object");
    assertThat(host.reports())
        .filteredOn(line -> line.contains("IllegalStateException"))
        .hasSize(2);
  }
}
