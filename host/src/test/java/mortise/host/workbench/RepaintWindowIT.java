package mortise.host.workbench;

import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Supplier;
import javax.swing.JComponent;
import javax.swing.JPanel;
import mortise.host.support.Slow;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** The window paints only what has changed, and then looks as if it had painted everything. */
@Slow
class RepaintWindowIT extends WindowTestBase {
  private static final String OVERLAY =
      """
      @Component @OverlayType(id = "test.marks")
      public static class Marks implements Overlay {
        public void paint(Context context, Canvas canvas) {
          int frame = context.group(Scene.class).get(Scene.FRAME_CURRENT);
          if (frame % 2 == 0) {
            canvas.lineWidth(9).line(frame, 200, 2 * frame, 260);
            canvas.text("Frame " + frame, 90, frame + 100);
            canvas.image(new int[] {0x80ff0000, -1, frame << 24, -1}, 2, frame, 300, 40, 30);
          }
        }
      }
      """;

  private final Random random = new Random(1);

  @Override
  protected boolean hasDefaults() {
    return true;
  }

  @BeforeEach
  void addObjects() {
    host.run(
        "object.light_add location=[0,3,1]",
        "mesh.primitive_uv_sphere_add location=[1,-2,0]",
        "object.rename name=Ball");
  }

  @Test
  void theScreenEqualsThatOfAFullRepaint() {
    install(OVERLAY);
    List<String> steps =
        List.of(
            move(),
            "wm.context_set path=scene.frame_current value=" + 2 * random.nextInt(20, 60),
            "wm.context_set path=scene.frame_current value=" + 2 * random.nextInt(60, 90),
            "wm.context_set path=scene.frame_current value=7",
            "wm.context_toggle path=active_object.show_name",
            "object.select name=Cube extend=true",
            "object.parent_set",
            "object.hide_view_set",
            "ed.undo",
            "view3d.orbit right=0.3",
            "screen.area_resize area=1 side=RIGHT position=0.7",
            "object.rename name=Box",
            move());
    JComponent content = (JComponent) canvas().getRootPane().getContentPane();
    for (String step : steps) {
      host.run(step);
      for (java.awt.Component area : onSwingThread(content::getComponents)) {
        if (String.valueOf(area.getAccessibleContext().getAccessibleName()).contains(", area ")) {
          assertSamePixelsAfter(step, () -> area, area::repaint);
        }
      }
    }
  }

  @Test
  void theViewportEqualsOneThatHasKeptNothing() {
    List<String> steps =
        List.of(
            move(),
            "wm.context_set path=active_object.parent value=Cube",
            "object.select name=Cube",
            move(),
            "wm.collection_remove path=scene.objects index=0",
            "ed.undo",
            "object.mode_set mode=EDIT",
            "mesh.select indices=0-2",
            move(),
            "object.mode_set mode=OBJECT",
            "material.new color=[1,0,0]",
            "object.hide_view_set");
    for (String step : steps) {
      host.run(step);
      assertSamePixelsAfter(
          step,
          this::canvas,
          () -> host.run("addon.disable id=mortise.viewport", "addon.enable id=mortise.viewport"));
    }
  }

  private void assertSamePixelsAfter(
      String step, Supplier<java.awt.Component> part, Runnable paintingAgain) {
    int[] before = driver.pixelsOf(part.get());
    paintingAgain.run();
    assertThat(Arrays.mismatch(before, driver.pixelsOf(part.get()))).as(step).isEqualTo(-1);
  }

  private JPanel canvas() {
    return driver.find(JPanel.class, "Canvas");
  }

  private String move() {
    return String.format(
        Locale.ROOT,
        "transform.translate value=[%.2f,%.2f,0.3]",
        random.nextGaussian(),
        random.nextGaussian());
  }
}
