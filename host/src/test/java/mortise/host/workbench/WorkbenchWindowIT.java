package mortise.host.workbench;

import static org.awaitility.Awaitility.await;

import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JPanel;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.Test;

/** The workbench as a new user meets it, with the real mouse and keyboard. */
class WorkbenchWindowIT extends WindowTestBase {
  @Override
  protected boolean hasDefaults() {
    return true;
  }

  @Test
  void elementsAreClickedMovedAndDeletedInEditMode() {
    JPanel canvas = driver.find(JPanel.class, "Canvas");
    driver.click(driver.fieldShowing("Cube"));
    driver.pointAt(canvas);
    driver.keys(KeyEvent.VK_TAB);
    awaitValue("scene.object_mode", "EDIT");
    driver.keys(KeyEvent.VK_ALT, KeyEvent.VK_3);
    driver.type("7");
    driver.click(canvas);
    awaitValue("active_object.mesh.selected_faces", 1);
    driver.type("gz1\n");
    await().untilAsserted(() -> assertVector("active_object.dimensions", 2, 2, 3));
    driver.type("x");
    awaitValue("active_object.mesh.faces", 5);
    driver.keys(KeyEvent.VK_ALT, KeyEvent.VK_1);
    driver.clickAt(canvas, 20, 80);
    driver.pointAt(canvas);
    driver.moveBy(-200, -200);
    driver.button(InputEvent.BUTTON1_DOWN_MASK, true);
    driver.moveBy(400, 200);
    driver.releaseMouse();
    awaitValue("active_object.mesh.selected_vertices", 4);
    driver.keys(KeyEvent.VK_TAB);
    awaitValue("scene.object_mode", "OBJECT");
  }

  @Test
  void objectsAreAddedMovedAdjustedSelectedAndUndone() {
    JPanel canvas = driver.find(JPanel.class, "Canvas");
    driver.pointAt(canvas);
    driver.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_A);
    driver.press("Mesh");
    driver.press("Torus");
    awaitSteps("Add Torus");
    driver.pointAt(canvas);
    driver.type("gy");
    driver.moveBy(180, -45);
    await().until(() -> host.vector("active_object.location")[1] > 2);
    driver.saveScreenshot("moving");
    driver.clickHere();
    awaitSteps("Add Torus", "Move");
    driver.fill("Move X", "2\n");
    awaitValue("active_object.location.x", 2.0);
    driver.clickAt(canvas, canvas.getWidth() / 2 + 20, canvas.getHeight() / 2 + 20);
    awaitValue("active_object.name", "Cube");
    driver.keys(KeyEvent.VK_ALT, KeyEvent.VK_A);
    awaitValue("selected_objects.length", 0);
    driver.click(driver.fieldShowing("Cube"));
    awaitValue("selected_objects.length", 1);
    driver.click(driver.fieldShowing("Torus"));
    await().until(() -> host.each("selected_objects", "name").equals(List.of("Torus")));
    driver.pointAt(canvas);
    driver.type("x");
    awaitValue("scene.objects.length", 1);
    driver.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    awaitValue("active_object.name", "Torus");
    driver.holding(KeyEvent.VK_ALT, () -> driver.drag(canvas, 0, 100));
    await()
        .until(
            () ->
                host.get("viewport.areas.length").equals(1)
                    && (Double) host.get("viewport.areas[0].pitch") > 1);
  }
}
