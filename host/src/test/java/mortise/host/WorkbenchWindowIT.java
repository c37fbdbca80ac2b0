package mortise.host;

import static org.awaitility.Awaitility.await;

import java.awt.event.KeyEvent;
import java.util.List;
import javax.swing.JPanel;
import org.junit.jupiter.api.Test;

/** The workbench as a new user meets it, with the real mouse and keyboard. */
class WorkbenchWindowIT extends AtDesk {
  @Override
  boolean hasDefaults() {
    return true;
  }

  @Test
  void objectsAreAddedMovedAdjustedSelectedAndUndone() {
    JPanel canvas = desk.find(JPanel.class, "Canvas");
    desk.pointAt(canvas);
    desk.keys(KeyEvent.VK_SHIFT, KeyEvent.VK_A);
    desk.press("Mesh");
    desk.press("Torus");
    awaitSteps("Add Torus");
    desk.pointAt(canvas);
    desk.type("gy");
    desk.moveBy(180, -45);
    await().until(() -> host.vector("active_object.location")[1] > 2);
    desk.photograph("moving");
    desk.clickHere();
    awaitSteps("Add Torus", "Move");
    desk.fill("Move X", "2\n");
    awaitValue("active_object.location.x", 2.0);
    desk.clickAt(canvas, canvas.getWidth() / 2 + 20, canvas.getHeight() / 2 + 20);
    awaitValue("active_object.name", "Cube");
    desk.keys(KeyEvent.VK_ALT, KeyEvent.VK_A);
    awaitValue("selected_objects.length", 0);
    desk.click(desk.showing("Cube"));
    awaitValue("selected_objects.length", 1);
    desk.click(desk.showing("Torus"));
    await().until(() -> host.each("selected_objects", "name").equals(List.of("Torus")));
    desk.pointAt(canvas);
    desk.type("x");
    awaitValue("scene.objects.length", 1);
    desk.keys(KeyEvent.VK_CONTROL, KeyEvent.VK_Z);
    awaitValue("active_object.name", "Torus");
    desk.holding(KeyEvent.VK_ALT, () -> desk.drag(canvas, 0, 100));
    await()
        .until(
            () ->
                host.get("viewport.areas.length").equals(1)
                    && (Double) host.get("viewport.areas[0].pitch") > 1);
  }
}
