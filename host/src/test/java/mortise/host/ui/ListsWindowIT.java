package mortise.host.ui;

import static mortise.host.support.SwingControls.onSwingThread;
import static mortise.host.support.SwingControls.showingControls;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.event.KeyEvent;
import javax.swing.JTextField;
import mortise.host.support.Sources;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** Lists, used with the real mouse and keyboard. */
class ListsWindowIT extends WindowTestBase {
  private static final String TASKS = "scene.gallery.tasks";
  private static final String ACTIVE = "scene.gallery.active_task.name";

  @Test
  void rowsAreChosenRenamedDraggedAddedAndRemoved() {
    openGallery("Lists");
    host.run("screen.region_toggle");
    driver.click(driver.fieldShowing("Saw planks"));
    awaitValue(ACTIVE, "Saw planks");
    driver.keys(KeyEvent.VK_DOWN);
    awaitValue(ACTIVE, "Chisel mortises");
    driver.doubleClick(driver.fieldShowing("Glue"));
    driver.type("peg\n");
    awaitValue(ACTIVE, "peg");
    driver.hold(driver.fieldShowing("Measure"), 0, 52);
    driver.saveScreenshot("list-drag");
    driver.releaseMouse();
    awaitValue(TASKS + "[2].name", "Measure");
    driver.press("Move Down");
    driver.press("Remove Item");
    driver.press("Add Item");
    driver.fieldShowing("Task");
    assertThat(host.each(TASKS, "name"))
        .containsExactly(
            "Saw planks", "Chisel mortises", "Cut tenons", "peg", "Sand", "Oil", "Task");
    awaitSteps("Name", "Tasks", "Tasks", "Tasks", "Tasks");
  }

  @Test
  void theFilterAndTheWheelChangeWhatIsInView() {
    openGallery("Lists");
    host.run("screen.region_toggle");
    driver.wheel(driver.fieldShowing("Glue"), 5);
    awaitRows("Chisel mortises", "Cut tenons", "Glue", "Sand", "Oil");
    driver.press("Filter and Sort");
    driver.fill("Filter by Name", "s*n");
    awaitRows("Saw planks", "Sand");
    driver.press("Sort by Name");
    awaitRows("Sand", "Saw planks");
    driver.press("Hide Done");
    awaitRows("Sand");
    driver.press("Invert");
    driver.press("Reverse Order");
    awaitRows("Oil", "Glue", "Cut tenons", "Chisel mortises");
    awaitSteps();
  }

  @Test
  void aListInADialogAndInTheAdjustPanelEditsArguments() {
    openGallery("Fields");
    driver.press("Dialogs");
    driver.press("Add Tasks\u2026");
    driver.press("Add Item");
    driver.fill("Hours", "7");
    driver.saveScreenshot("dialog");
    driver.keys(KeyEvent.VK_ENTER);
    awaitValue(TASKS + "[\"New Task.001\"].hours", 7);
    driver.pointAt(field("Count"));
    driver.keys(KeyEvent.VK_F9);
    driver.press("Add Item");
    awaitValue(TASKS + ".length", 10);
    driver.drag(field("Hours"), 40, 0);
    awaitValue(TASKS + "[9].hours", 5);
    driver.press("Move Up");
    awaitValue(TASKS + "[8].name", "New Task.002");
    awaitSteps("Add Tasks");
  }

  @Test
  void aListInPreferencesIsSaved() {
    install(
        Sources.preferences(
            "Property.ofCollection(\"places\", \"place\", List.of(Property.ofString(\"name\", \"Home\"), Property.ofInt(\"floor\", 0)))"));
    host.run("screen.area_editor editor=preferences");
    driver.press("Open test");
    driver.press("Add Item");
    driver.drag(field("Floor"), 30, 0);
    awaitValue("addons[\"test\"].preferences.places[0].floor", 3);
    restart();
    driver.awaitText("Floor", "3");
  }

  private static void awaitRows(String... names) {
    await()
        .untilAsserted(
            () ->
                assertThat(
                        onSwingThread(
                            () ->
                                showingControls()
                                    .filter(
                                        control ->
                                            control instanceof JTextField
                                                && "Name"
                                                    .equals(
                                                        control
                                                            .getAccessibleContext()
                                                            .getAccessibleName()))
                                    .map(field -> ((JTextField) field).getText())
                                    .toList()))
                    .containsExactly(names));
  }
}
