package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import mortise.host.support.HostTestBase;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Tools, the gestures of keymap items, and what a modal run shows. */
class ToolsIT extends HostTestBase {
  private static final String STAMP =
      """
      @Component @ToolType(id = "stamp", label = "Stamp", icon = "stamper")
      @OperatorType(id = "test.stamp", keys = {"LeftMouse", "G"}, keymap = "stamp")
      public static class Stamp implements SimpleOperator, Tool {
        @Declared static final Property<String> NAME = Property.ofString("name", "Mark");
        public void run(Context context, Values args) { SceneObject.add(context, args.get(NAME), SceneObject.Type.EMPTY); }
      }""";

  private void bind(String keys, String name) {
    host.run(
        "keymap.add keymap=view3d.main keys=" + keys + " command=\"object.add name=" + name + "\"");
  }

  private List<String> added() {
    return host.each("scene.objects", "name").stream().skip(1).toList();
  }

  private void pressMoveRelease(int distance) {
    host.run(
        "wm.event type=PRESS keys=LeftMouse x=5 y=100",
        "wm.event type=MOVE x=" + (5 + distance),
        "wm.event type=RELEASE keys=LeftMouse");
  }

  @Test
  void aToolsKeysHoldOnlyWhileItIsActive() {
    install(STAMP);
    host.run("ui.click id=view3d.toolbar text=Stamp", "wm.press keys=G");
    assertThat(added()).containsExactly("Mark");
    host.run("ui.click id=view3d.toolbar text=\"No Tool\"", "wm.press keys=G");
    assertThat(host.get("document.modal")).isEqualTo(List.of("transform.translate"));
    assertThat(host.json("keymap.list keys=G").findValuesAsText("conflict")).isEmpty();
  }

  @Test
  void aClickOutsideTheMainRegionIsNotForTheTool() {
    install(STAMP);
    host.run("wm.tool_set id=stamp", "wm.press keys=LeftMouse region=sidebar");
    assertThat(added()).isEmpty();
  }

  @Test
  void aToolsSettingsBecomeArgumentsOfItsOperator() {
    install(STAMP);
    host.set("tools[\"stamp\"].name", "Pin");
    restart();
    host.run("wm.tool_set id=stamp", "wm.press keys=LeftMouse");
    assertThat(host.get("document.last_command")).isEqualTo("test.stamp name=Pin");
    assertThat(host.dump("stamp").findValuesAsText("value")).containsExactly("Pin");
  }

  @Test
  void aToolStaysActiveThroughAReloadAndGoesWithItsAddon() {
    install(STAMP);
    host.run("wm.tool_set id=stamp", "addon.reload id=test");
    assertThat(host.get("screen.windows[0].areas[0].tool")).isEqualTo("stamp");
    host.run("addon.disable id=test");
    assertThat(host.get("screen.windows[0].areas[0].tool")).isEqualTo("");
    assertThat(host.print("screen.windows[0].areas[0].regions")).doesNotContain("toolbar");
  }

  @Test
  void aDragItemLeavesAClickToTheItemsBehindIt() {
    bind("drag+LeftMouse", "Dragged");
    pressMoveRelease(2);
    assertThat(host.get("selected_objects.length")).isEqualTo(0);
    assertThat(added()).isEmpty();
    pressMoveRelease(20);
    assertThat(added()).containsExactly("Dragged");
  }

  @Test
  void aReleaseItemRunsEvenAfterItsPressHasStartedAModalRun() {
    bind("release+LeftMouse", "Released");
    host.run(
        "wm.event type=RELEASE keys=LeftMouse", "wm.event type=PRESS keys=LeftMouse x=5 y=100");
    assertThat(added()).isEmpty();
    host.run("wm.event type=RELEASE keys=LeftMouse");
    assertThat(added()).containsExactly("Released");
  }

  @Test
  void theClickThatEndsAModalRunIsNoRelease() {
    bind("release+LeftMouse", "Released");
    host.run("wm.press keys=G", "wm.press keys=LeftMouse");
    assertThat(added()).isEmpty();
  }

  @Test
  void aDoubleClickThatNoItemTakesIsAPress() {
    bind("MiddleMouse", "Pressed");
    host.run("wm.press keys=double+MiddleMouse");
    bind("DOUBLE_CLICK+MiddleMouse", "Twice");
    restart();
    host.run("wm.press keys=double+MiddleMouse", "wm.press keys=MiddleMouse");
    assertThat(added()).containsExactly("Twice", "Pressed");
  }

  @ParameterizedTest
  @ValueSource(strings = {"drag+A", "double+Space", "release+WheelUp", "drag+double+LeftMouse"})
  void aGestureThatCannotBeMadeIsRefused(String keys) {
    assertThat(host.refusal("keymap.add command=object.add keys=" + keys)).contains(keys);
  }

  @ParameterizedTest
  @ValueSource(strings = {"wm.press keys=Enter", "wm.modal_cancel", "addon.disable id=test"})
  void aModalRunsStatusAndPointerEndWithIt(String ending) {
    install(
        """
        @Component @OperatorType(id = "test.aim", keys = "F7") public static class Aim implements SimpleOperator {
          public void run(Context context, Values args) {}
          public Result invoke(Context context, Values args, Event first) {
            context.setModalPointer(PointerShape.CROSSHAIR);
            return context.startModal((now, event) -> { now.setModalStatus("At " + event.x()); return event.isPress("Enter") ? Result.FINISHED : Result.RUNNING; });
          } }""");
    host.run("wm.press keys=F7", "wm.event type=MOVE x=9");
    assertThat(List.of(host.get("document.modal_status"), host.get("document.modal_pointer")))
        .containsExactly("At 9", "CROSSHAIR");
    host.run(ending);
    assertThat(List.of(host.get("document.modal_status"), host.get("document.modal_pointer")))
        .containsExactly("", "DEFAULT");
  }

  @Test
  void aCanvasPaintsTextAsWideAsItMeasures() throws IOException {
    install(
        """
        @Component @EditorType(id = "test.sheet", label = "Sheet") public static class Sheet implements CanvasEditor {
          public void paint(Context context, Canvas canvas) {
            canvas.color(new Rgba(0, 0, 0)).fillRect(0, 0, canvas.width(), canvas.height());
            canvas.textSize(40).color(new Rgba(1, 1, 1)).text("HHHHH", 300 - canvas.textWidth("HHHHH"), 60);
          } }""");
    Path file = folder.resolve("sheet.png");
    host.run("screen.screenshot editor=test.sheet region=main path=" + TestHost.quote(file));
    BufferedImage image = ImageIO.read(file.toFile());
    int[] lit =
        IntStream.range(0, image.getWidth())
            .filter(x -> (image.getRGB(x, 50) & 0xFF) > 128)
            .toArray();
    assertThat(lit[lit.length - 1]).isBetween(293, 300);
    assertThat(lit[0]).isBetween(130, 180);
  }
}
