package mortise.host.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.api.operator.Event;
import mortise.host.support.Disk;
import mortise.host.support.TestHost;
import mortise.testkit.MortiseExtension;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Each bundled add-on, tested with the kit as its author would. */
@Timeout(120)
class ExamplesIT {
  abstract static class Example {
    @RegisterExtension final MortiseExtension host;

    Example(String name) {
      this(MortiseExtension.of("example." + name));
    }

    Example(MortiseExtension host) {
      this.host = host;
    }

    void assertVector(String path, double... expected) {
      assertThat(vector(path)).as(path).containsExactly(expected, within(1e-5));
    }

    double[] vector(String path) {
      return ((List<?>) host.get(path))
          .stream().mapToDouble(part -> ((Number) part).doubleValue()).toArray();
    }

    List<Object> each(String path, String member) {
      return ((List<?>) host.get(path))
          .stream().<Object>map(item -> ((Map<?, ?>) item).get(member)).toList();
    }

    String file(String name) {
      return TestHost.quote(host.folder().resolve(name));
    }
  }

  @Nested
  class Counter extends Example {
    Counter() {
      super(MortiseExtension.of(example.counter.Counter.class));
    }

    @Test
    void bumpsByThePreferredStep() {
      host.set("addons[\"example.counter\"].preferences.step", 4);
      host.press("ctrl+shift+B");
      assertThat(host.get("scene.counter.count")).isEqualTo(4 * 5);
    }
  }

  @Nested
  class MoveX extends Example {
    MoveX() {
      super("move_x");
    }

    @Test
    void movesEveryObject() {
      host.run("object.move_x");
      assertVector("active_object.location", 1, 0, 0);
    }
  }

  @Nested
  class CursorArray extends Example {
    CursorArray() {
      super("cursor_array");
    }

    @Test
    void copiesTowardsTheCursor() {
      host.run(
          "transform.translate value=[8,0,0]",
          "view3d.cursor3d location=[0,0,4]",
          "wm.press keys=ctrl+shift+Space");
      IntStream.range(0, 4)
          .forEach(i -> assertVector("scene.objects[" + (i + 1) + "].location", 2 * i, 0, 4 - i));
      host.run("ed.adjust total=1000");
      assertThat(host.get("scene.objects.length")).isEqualTo(101);
      host.run("ed.undo", "object.cursor_array");
      assertThat(host.get("scene.objects.length")).isEqualTo(3);
      assertThat(host.layout("view3d.object").texts()).endsWith("Cursor Array");
    }
  }

  @Nested
  class ScaleBox extends Example {
    ScaleBox() {
      super("scale_box");
    }

    @Test
    void rebuildsItsMeshFromItsScales() {
      host.run("mesh.scale_box_add");
      assertThat(host.get("last_operation.scales.length")).isEqualTo(3);
      host.run(
          "ed.adjust scales[0].scale=[3,1,1]",
          "object.duplicate",
          "wm.collection_remove path=active_object.scale_box.scales index=2");
      host.set("active_object.scale_box.scales[1].scale.z", 5);
      assertVector("scene.objects[1].dimensions", 6, 2, 2);
      assertVector("scene.objects[2].dimensions", 6, 2, 10);
      assertThat(
              List.of(
                  host.get("scene.objects[1].mesh.vertices"),
                  host.get("scene.objects[2].mesh.vertices")))
          .containsExactly(24, 16);
    }
  }

  @Nested
  class ItemList extends Example {
    ItemList() {
      super("item_list");
    }

    @Test
    void filtersSortsAndStartsFromPreferences() {
      String items = "scene.item_list.items";
      Supplier<Stream<Object>> rows =
          () ->
              host.layout("item_list.panel").descendants().stream()
                  .filter(node -> node.kind().equals("item"))
                  .map(row -> row.fact("index"));
      host.run("item_list.add");
      host.set(items + "[1].priority", 5);
      host.set("lists[\"items@item_list.rows\"].settings.by_priority", true);
      assertThat(rows.get()).containsExactly(1, 0, 2, 3);
      host.set("lists[\"items@item_list.rows\"].settings.selected_only", true);
      assertThat(rows.get()).containsExactly(3);
      host.run(
          "wm.collection_remove path=addons[\"example.item_list\"].preferences.starters index=0");
      host.restart();
      assertThat(each(items, "name")).containsExactly("Colour", "Export");
    }
  }

  @Nested
  class DisplayPresets extends Example {
    DisplayPresets() {
      super("display_presets");
    }

    @Test
    void copiesToTheSelected() {
      assertThat(
              host.layout("properties.display")
                  .children()
                  .get(0)
                  .find(node -> "preset.add".equals(node.fact("operator")))
                  .fact("arguments")
                  .toString())
          .contains("active_object.show_wire");
      host.run("mesh.primitive_cone_add", "object.select_all action=SELECT");
      host.set("active_object.display_type", "WIRE");
      host.layout("ui.button_context field=active_object.display_type")
          .find("Copy to Selected")
          .click();
      assertThat(each("scene.objects", "display_type")).containsExactly("WIRE", "WIRE");
    }
  }

  @Nested
  class MessageBox extends Example {
    MessageBox() {
      super("message_box");
    }

    @Test
    void greetsSavesAndClears() {
      host.run(
          "message_box.greet name=Ada loud=true",
          "message_box.save_names path=" + file("names.txt"),
          "message_box.clear");
      assertThat(host.reports()).contains("Greeting: Hello, Ada!");
      assertThat(host.folder().resolve("names.txt")).hasContent("Cube");
      assertThat(host.get("scene.objects.length")).isEqualTo(0);
    }
  }

  @Nested
  class PrecisionTools extends Example {
    PrecisionTools() {
      super("precision_tools");
    }

    @Test
    void movesCalculatesAndFillets() {
      host.set("scene.length_unit", "CENTIMETERS");
      host.set("scene.precision.command", "to 100, max(1,2)*1m, 0");
      host.set("scene.precision.command", "by 0,0,50");
      host.layout("precision.panel").find("Run Again").click();
      assertVector("active_object.location", 1, 2, 1);
      host.set("scene.precision.command", "= 2^3 + 1");
      assertThat(host.get("scene.precision.output")).isEqualTo(9.0);
      assertThat(host.refusal("precision.command text=\"by 1,x,3\""))
          .contains("\"x\" cannot be worked out");
      host.run("precision.add_corner");
      assertThat(host.refusal("precision.fillet")).contains("do not meet");
      host.run("object.mode_set mode=EDIT", "mesh.select type=EDGE indices=1");
      assertThat(host.refusal("precision.fillet")).contains("Select two edges");
      host.run("mesh.select type=EDGE indices=0 extend=true");
      assertThat(host.refusal("precision.fillet intersect=true radius=4")).contains("too large");
      host.run(
          "precision.fillet intersect=true radius=1 segments=2",
          "wm.obj_export selected_only=true up_axis=Z path=" + file("a.obj"));
      assertThat(Disk.read(host.folder().resolve("a.obj")))
          .contains(
              "v 0.0 3.0 0.0",
              "v 2.0 3.0 0.0",
              "v 2.7071068 2.7071068 0.0",
              "v 3.0 2.0 0.0",
              "v 3.0 0.0 0.0");
      assertThat(
              (List<?>)
                  host.layout("precision.panel")
                      .find(node -> "precision.fillet".equals(node.fact("operator")))
                      .fact("highlights"))
          .hasSize(3);
      assertThat(
              Stream.of(279, 280)
                  .map(
                      width ->
                          host.layout("precision.panel width=" + width).children().get(0).kind()))
          .containsExactly("column", "row");
    }
  }

  @Nested
  class SurfaceDraw extends Example {
    SurfaceDraw() {
      super("surface_draw");
    }

    @Test
    void drawsAStrokeOnTheCube() {
      host.run("view3d.view_axis type=FRONT");
      host.press("D");
      host.move(330, 330);
      host.send(Event.Type.PRESS, "LeftMouse");
      host.move(390, 330);
      host.advance(Duration.ofSeconds(1));
      assertThat((Integer) host.get("window_manager.surface_draw.points.length")).isGreaterThan(3);
      host.send(Event.Type.RELEASE, "LeftMouse");
      host.run("ed.adjust offset=0.5", "view3d.frame selected=true");
      assertThat(host.get("active_object.name")).isEqualTo("Stroke");
      assertThat(vector("viewport.areas[\"1\"].target")[1]).isBetween(-1.501, -1.499);
      assertThat(host.get("window_manager.surface_draw.points.length")).isEqualTo(0);
      assertThat(host.get("document.history")).isEqualTo(List.of("New", "Surface Draw"));
    }
  }

  @Nested
  class Turntable extends Example {
    Turntable() {
      super("turntable");
    }

    @Test
    void rendersEachStepAndTurnsBack() {
      assertThat(host.layout("topbar.window").find("Turntable").fact("operator"))
          .isEqualTo("wm.window_open");
      host.run("wm.window_open editor=turntable", "turntable.render steps=3 folder=" + file("out"));
      assertThat(Disk.filesIn(host.folder().resolve("out")))
          .containsExactly("turn-001.png", "turn-002.png", "turn-003.png")
          .map(name -> Arrays.hashCode(Disk.bytes(host.folder().resolve("out").resolve(name))))
          .doesNotHaveDuplicates();
      assertVector("active_object.rotation_euler", 0, 0, 0);
    }
  }

  @Nested
  class RobotArm extends Example {
    RobotArm() {
      super(MortiseExtension.of("example.robot_arm").with("example.kinematics"));
    }

    @Test
    void reachesWhatItCan() {

      host.set("scene.robot_arm.tab", "MOVE");
      assertThat(host.layout("robot_arm.panel").texts())
          .anyMatch(text -> text.contains("Build the arm first."));
      host.run("robot_arm.build", "view3d.cursor3d location=[1,3,2]", "robot_arm.reach");
      assertVector("scene.objects[\"Hand\"].world_location", 1, 3, 2);
      assertThat(host.get("scene.objects[\"Hand\"].parent.parent.name")).isEqualTo("Upper Arm");
      host.run("view3d.cursor3d location=[1,1,-4]");
      assertThat(host.refusal("robot_arm.reach")).contains("through the floor");
      host.run("view3d.cursor3d location=[9,0,0]");
      assertThat(host.refusal("robot_arm.reach")).contains("out of the arm's reach");
      assertVector("scene.objects[\"Hand\"].world_location", 1, 3, 2);
    }
  }
}
