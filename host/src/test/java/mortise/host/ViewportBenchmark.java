package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * Prints how long the real window takes from an input to its painted frame. No build runs it
 * unasked.
 */
@Timeout(900)
class ViewportBenchmark extends AtDesk {
  private static final int WARM_UP = 60;
  private static final int FRAMES = 100;

  @Override
  boolean hasDefaults() {
    return true;
  }

  @Test
  void aHundredThousandTriangles() {
    host.run(
        "object.delete",
        "mesh.primitive_torus_add major_segments=500 minor_segments=100 minor_radius=0.4");
    assertThat(host.get("active_object.mesh.triangles")).isEqualTo(100_000);
    measure("100,000 triangles");
  }

  @Test
  void tenThousandObjects() {
    install(
        Sources.operator(
            "test.fill",
            "for (int at = 0; at < 10000; at++) { context.call(Call.of(\"mesh.primitive_cube_add\").set(\"location\", List.of(at % 25 * 3, at / 25 % 20 * 3, at / 500 * 3))); }"));
    host.run("object.delete", "test.fill");
    assertThat(host.get("scene.objects.length")).isEqualTo(10_000);
    measure("10,000 cubes");
    host.run("object.select_all action=SELECT");
    move("10,000 cubes, moving all");
  }

  private void measure(String scene) {
    host.run("view3d.frame");
    time(scene + ", orbit", frame -> "view3d.orbit right=0.02");
    move(scene + ", moving one");
    host.run("view3d.toggle setting=wireframe");
    time(scene + ", orbit in wireframe", frame -> "view3d.orbit right=0.02");
    host.run("view3d.toggle setting=wireframe");
  }

  private void move(String name) {
    host.run("wm.event type=MOVE x=300 y=300", "wm.press keys=G");
    time(name, frame -> "wm.event type=MOVE y=300 x=" + (301 + frame % 40));
    host.run("wm.press keys=Escape");
  }

  private void time(String name, IntFunction<String> input) {
    double[] millis =
        IntStream.range(0, WARM_UP + FRAMES)
            .mapToDouble(
                frame -> {
                  long start = System.nanoTime();
                  host.run(input.apply(frame));
                  // The redraw is queued behind the command, and the painting behind that.
                  Desk.read(() -> true);
                  Desk.read(
                      () -> {
                        java.awt.Toolkit.getDefaultToolkit().sync();
                        return true;
                      });
                  return (System.nanoTime() - start) / 1e6;
                })
            .toArray();
    Arrays.sort(millis, WARM_UP, millis.length);
    System.out.printf(
        "%s: median %.0f ms, 95th percentile %.0f ms%n",
        name, millis[WARM_UP + FRAMES / 2], millis[WARM_UP + FRAMES * 95 / 100]);
  }
}
