package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.event.KeyEvent;
import javax.swing.JTextField;
import org.junit.jupiter.api.Test;

/** Lists, used with the real mouse and keyboard. */
class ListsWindowIT extends AtDesk {
  private static final String TASKS = "scene.gallery.tasks";
  private static final String ACTIVE = "scene.gallery.active_task.name";

  @Test
  void rowsAreChosenRenamedDraggedAddedAndRemoved() {
    openGallery("Lists");
    host.run("screen.region_toggle");
    desk.click(desk.showing("Saw planks"));
    awaitValue(ACTIVE, "Saw planks");
    desk.keys(KeyEvent.VK_DOWN);
    awaitValue(ACTIVE, "Chisel mortises");
    desk.doubleClick(desk.showing("Glue"));
    desk.type("peg\n");
    awaitValue(ACTIVE, "peg");
    desk.hold(desk.showing("Measure"), 0, 52);
    desk.photograph("list-drag");
    desk.letGo();
    awaitValue(TASKS + "[2].name", "Measure");
    desk.press("Move Down");
    desk.press("Remove Item");
    desk.press("Add Item");
    desk.showing("Task");
    assertThat(host.each(TASKS, "name"))
        .containsExactly(
            "Saw planks", "Chisel mortises", "Cut tenons", "peg", "Sand", "Oil", "Task");
    awaitSteps("Name", "Tasks", "Tasks", "Tasks", "Tasks");
  }

  @Test
  void theFilterAndTheWheelChangeWhatIsInView() {
    openGallery("Lists");
    host.run("screen.region_toggle");
    desk.wheel(desk.showing("Glue"), 5);
    awaitRows("Chisel mortises", "Cut tenons", "Glue", "Sand", "Oil");
    desk.press("Filter and Sort");
    desk.fill("Filter by Name", "s*n");
    awaitRows("Saw planks", "Sand");
    desk.press("Sort by Name");
    awaitRows("Sand", "Saw planks");
    desk.press("Hide Done");
    awaitRows("Sand");
    desk.press("Invert");
    desk.press("Reverse Order");
    awaitRows("Oil", "Glue", "Cut tenons", "Chisel mortises");
    awaitSteps();
  }

  @Test
  void aListInADialogAndInTheAdjustPanelEditsArguments() {
    openGallery("Fields");
    desk.press("Dialogs");
    desk.press("Add Tasks\u2026");
    desk.press("Add Item");
    desk.fill("Hours", "7");
    desk.photograph("dialog");
    desk.keys(KeyEvent.VK_ENTER);
    awaitValue(TASKS + "[\"New Task.001\"].hours", 7);
    desk.pointAt(field("Count"));
    desk.keys(KeyEvent.VK_F9);
    desk.press("Add Item");
    awaitValue(TASKS + ".length", 10);
    desk.drag(field("Hours"), 40, 0);
    awaitValue(TASKS + "[9].hours", 5);
    desk.press("Move Up");
    awaitValue(TASKS + "[8].name", "New Task.002");
    awaitSteps("Add Tasks");
  }

  @Test
  void aListInPreferencesIsSaved() {
    install(
        Sources.preferences(
            "Property.ofCollection(\"places\", \"place\", List.of(Property.ofString(\"name\", \"Home\"), Property.ofInt(\"floor\", 0)))"));
    host.run("screen.area_editor editor=preferences");
    desk.press("Open test");
    desk.press("Add Item");
    desk.drag(field("Floor"), 30, 0);
    awaitValue("addons[\"test\"].preferences.places[0].floor", 3);
    restart();
    desk.awaitText("Floor", "3");
  }

  private static void awaitRows(String... names) {
    await()
        .untilAsserted(
            () ->
                assertThat(
                        Desk.read(
                            () ->
                                Desk.all()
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
