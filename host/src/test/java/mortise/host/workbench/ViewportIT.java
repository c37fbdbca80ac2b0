package mortise.host.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/**
 * What the viewport shows and does, with no display. Most tests look from the front, where a metre
 * is 61 pixels.
 */
class ViewportIT extends HostTestBase {
  private static final int MIDDLE_X = 400;
  private static final int MIDDLE_Y = 305;
  private static final int METER = 61;
  private static final String VIEW = "viewport.areas[\"1\"].";

  @BeforeEach
  void lookFromTheFront() {
    host.run("view3d.view_axis type=FRONT");
  }

  private void pointAt(double x, double z) {
    host.run(
        "wm.event type=MOVE x=%d y=%d"
            .formatted(Math.round(MIDDLE_X + x * METER), Math.round(MIDDLE_Y - z * METER)));
  }

  private void press(String keys) {
    Stream.of(keys.split(" ", -1)).forEach(key -> host.run("wm.press keys=" + key));
  }

  private void drag(String keys, double fromX, double fromZ, double toX, double toZ) {
    pointAt(fromX, fromZ);
    host.run("wm.event type=PRESS keys=" + keys);
    pointAt(toX, toZ);
    host.run("wm.event type=RELEASE keys=" + keys);
  }

  private java.awt.Color colorAt(double x, double z) {
    Path file = folder.resolve("shot.png");
    host.run("screen.screenshot editor=view3d region=main path=" + TestHost.quote(file));
    return new java.awt.Color(
        Disk.unchecked(() -> ImageIO.read(file.toFile()))
            .getRGB((int) (MIDDLE_X + x * METER), (int) (MIDDLE_Y - z * METER)));
  }

  @Test
  void theNearerFaceShowsWhateverTheOrderAndWireframeAndXrayLookThrough() {
    java.awt.Color background = colorAt(3.5, 3.5);
    host.run(
        "material.new color=[1,0,0]",
        "mesh.primitive_cube_add location=[1,5,0]",
        "material.new color=[0,0,1]");
    assertThat(colorAt(0.5, 0.5)).matches(color -> color.getRed() > 150 && color.getBlue() == 0);
    assertThat(colorAt(1.5, 0.5)).matches(color -> color.getBlue() > 150 && color.getRed() == 0);
    assertThat(colorAt(2, 0.5))
        .as("the outline")
        .matches(color -> color.getRed() > 200 && color.getGreen() > 130);
    host.run("transform.translate value=[0,-10,0]");
    assertThat(colorAt(0.5, 0.5).getRed()).isZero();
    press("alt+Z");
    assertThat(colorAt(0.5, 0.5).getRed()).isPositive();
    press("alt+Z shift+Z");
    assertThat(colorAt(0.5, 0.5)).isEqualTo(background);
    press("shift+Z H");
    assertThat(colorAt(1.5, 0.5)).isEqualTo(background);
  }

  @Test
  void aFaceThatPassesTheEyeIsCutAndNotLost() {
    host.run(
        "mesh.primitive_plane_add size=1000 location=[0,0,-2]",
        "material.new color=[0,1,0]",
        "view3d.view_persportho",
        "view3d.toggle setting=guides");
    assertThat(colorAt(-6, -4.9)).matches(color -> color.getGreen() > 70 && color.getRed() == 0);
    assertThat(colorAt(-6, 4).getRed()).isPositive();
  }

  @Test
  void clicksAndBoxesSelectAsOneStepEach() {
    host.run(
        "mesh.primitive_cube_add location=[0,5,0] size=1",
        "object.light_add location=[3,0,0]",
        "mesh.primitive_cube_add location=[-3,0,0]");
    pointAt(0.2, 0.2);
    press("LeftMouse");
    assertThat(host.each("selected_objects", "name")).containsExactly("Cube");
    drag("shift+LeftMouse", 3.2, 0, 3.2, 0);
    assertThat(host.each("selected_objects", "name")).containsExactly("Cube", "Point");
    drag("shift+LeftMouse", 3.2, 0, 3.2, 0);
    assertThat(host.each("selected_objects", "name")).containsExactly("Cube");
    drag("LeftMouse", 4, 0.7, -0.7, -0.7);
    assertThat(host.each("selected_objects", "name")).containsExactly("Cube", "Cube.001", "Point");
    drag("ctrl+LeftMouse", 2, 1, 4, -1);
    drag("LeftMouse", 0, 3, 0, 3);
    assertThat(host.get("selected_objects.length")).isEqualTo(0);
    host.run("ed.undo");
    assertThat(host.each("selected_objects", "name")).containsExactly("Cube", "Cube.001");
  }

  @Test
  void movingFollowsThePointerAxisKeysAndTypedNumbers() {
    pointAt(0, 0);
    press("G");
    pointAt(2, 1);
    assertVector("active_object.location", 2, 0, 1);
    press("Z");
    assertVector("active_object.location", 0, 0, 1);
    press("shift+Z");
    assertVector("active_object.location", 2, 0, 0);
    press("Y 1 Period 5 9 BackSpace Minus Enter");
    assertThat(host.get("document.last_command"))
        .isEqualTo("transform.translate value=[0.0,-1.5,0.0]");
    host.set("scene.length_unit", "CENTIMETERS");
    press("G 5 0 LeftMouse G X 9 Escape");
    assertVector("active_object.location", 0.5, -1.5, 0);
    press("shift+D Z 2 0 0 Enter");
    assertVector("scene.objects[\"Cube.001\"].location", 0.5, -1.5, 2);
    assertThat(host.get("document.history"))
        .isEqualTo(List.of("New", "Move", "Length", "Move", "Duplicate"));
  }

  @Test
  void turningAndScalingFollowThePointerAroundThePivot() {
    pointAt(2, 0);
    press("R");
    pointAt(0, 2);
    press("Enter");
    assertVector("active_object.rotation_euler", 0, -Math.PI / 2, 0);
    press("alt+R R X 4 5 Enter S");
    assertVector("active_object.rotation_euler", Math.PI / 4, 0, 0);
    pointAt(0, 4);
    assertVector("active_object.scale", 2, 2, 2);
    press("X 3 Space");
    assertVector("active_object.scale", 3, 1, 1);
  }

  @Test
  void navigatingWorksWithNoMiddleButtonAndIsNoStep() {
    drag("alt+shift+LeftMouse", 0, 0, 2, 1);
    assertVector(VIEW + "target", -2, 0, -1);
    drag("alt+LeftMouse", 0, 0, 1, 0);
    assertThat(host.get(VIEW + "orthographic")).isEqualTo(false);
    assertThat((Double) host.get(VIEW + "yaw")).isNegative();
    press("WheelUp");
    assertThat(host.get(VIEW + "distance")).isEqualTo(10.0);
    assertThat(host.get("document.modified")).isEqualTo(false);
    host.run("mesh.primitive_cube_add location=[100,0,0]");
    press("Period");
    assertVector(VIEW + "target", 100, 0, 0);
    press("Home 7");
    assertVector(VIEW + "target", 50, 0, 0);
    assertThat(host.get(VIEW + "pitch")).isEqualTo(Math.PI / 2);
  }

  @Test
  void addonsCastRaysAndPaintOverlaysAndOneThatThrowsSpoilsOnlyItself() {
    install(
        """
        @Component @OverlayType(id = "test.bad") public static class Bad implements Overlay { public void paint(Context c, Canvas canvas) { throw new IllegalStateException("ink"); } }
        @Component @OverlayType(id = "test.dot", order = 1) public static class Dot implements Overlay { public void paint(Context c, Canvas canvas) {
          Viewport.view(c).project(new org.joml.Vector3d(3, 0, 2)).ifPresent(at -> canvas.color(new Rgba(1, 0, 1)).fillCircle(at.x, at.y, 5)); } }
        """,
        Sources.saying(
            "test",
            "Viewport.view(context).ray(430, 305).cast(context).map(hit -> hit.object().name() + Vectors.list(hit.normal()) + Math.round(hit.point().y())).orElse(\"none\")"));
    host.run("transform.resize value=[1,3,1]", "transform.rotate value=180deg");
    assertThat(host.run("test.say")).containsExactly("Cube[0.0, -1.0, 0.0]-3");
    pointAt(0.5, 0.5);
    press("shift+RightMouse");
    assertThat(host.vector("scene.cursor.location")[1]).isBetween(-3.001, -2.999);
    assertThat(List.of(colorAt(3, 2), colorAt(3, 2))).containsOnly(java.awt.Color.MAGENTA);
    assertThat(host.reports())
        .filteredOn(line -> line.contains("ink"))
        .singleElement()
        .asString()
        .contains("of test");
    host.run("addon.disable id=test");
    assertThat(colorAt(3, 2)).isNotEqualTo(java.awt.Color.MAGENTA);
  }

  @Test
  void ofTwoFacesInOnePlaneTheLaterShowsThroughout() {
    host.run(
        "view3d.orbit right=0.3 down=0.2",
        "object.duplicate",
        "material.new color=[0,1,0]",
        "transform.translate value=[0.01,0,0]",
        "view3d.toggle setting=guides");
    assertThat(IntStream.range(0, 8).mapToObj(at -> colorAt(0.07 * at - 0.6, -0.05 * at)))
        .allMatch(color -> color.getRed() == 0);
  }
}
