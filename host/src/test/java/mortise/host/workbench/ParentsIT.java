package mortise.host.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Parents, and what uses an object's place in the scene. */
class ParentsIT extends HostTestBase {
  private static final String CHILD = "scene.objects[\"Child\"].";

  @BeforeEach
  void addAChildOfTheCube() {
    host.run(
        "transform.translate value=[1,0,0]",
        "mesh.primitive_cube_add location=[4,0,0]",
        "object.rename name=Child",
        "object.select name=Cube extend=true",
        "object.parent_set",
        "object.select name=Cube");
  }

  @Test
  void aChildMovesWithItsParentAndOnlyOnceWhenBothAreSelected() {
    assertVector(CHILD + "location", 3, 0, 0);
    host.run("transform.rotate value=90deg", "transform.resize value=[2,2,2]");
    assertVector(CHILD + "world_location", 1, 6, 0);
    assertVector(CHILD + "dimensions", 4, 4, 4);
    host.run("object.select_all action=SELECT", "transform.translate value=[0,0,1]");
    assertVector(CHILD + "world_location", 1, 6, 1);
    host.run(
        "object.select name=Child",
        "transform.translate value=[1,0,0]",
        "transform.rotate value=90deg orient_axis=X");
    assertVector(CHILD + "world_location", 2, 6, 1);

    Path file = folder.resolve("child.obj");
    host.run("wm.obj_export up_axis=Z selected_only=true path=" + TestHost.quote(file));
    assertThat(Disk.read(file)).contains("v 4.0 8.0 3.0");
    install(
        Sources.saying(
            "test",
            "new Ray(new org.joml.Vector3d(2, 6, 9), new org.joml.Vector3d(0, 0, -1)).cast(context).map(hit -> hit.object().name() + Math.round(hit.distance())).get()"));
    assertThat(host.run("test.say")).containsExactly("Child6");
    assertReplays();
  }

  @Test
  void aLoopAndAFlatParentAreRefused() {
    assertThat(host.refusal("wm.context_set path=active_object.parent value=Child"))
        .contains("would make a loop");
    assertThat(host.refusal("wm.context_set path=active_object.parent value=Cube"))
        .contains("would make a loop");
    host.run("object.add name=Flat", "transform.resize value=[1,1,0]");
    assertThat(host.refusal("wm.context_set path=" + CHILD + "parent value=Flat"))
        .contains("scaled to nothing");
  }

  @Test
  void nothingMovesWhenParentsAreSetClearedOrDeleted() {
    install(
        Sources.saying(
            "test",
            "Arrays.toString(new SceneObject(context.group(Scene.class).get(Scene.OBJECTS).get(\"Child\")).matrix().get(new double[16]))"));
    var random = new Random(1);
    for (int round = 0; round < 30; round++) {
      host.run("object.add name=Parent");
      for (String member : List.of("location", "rotation_euler", "scale")) {
        host.set(
            "active_object." + member,
            random
                .doubles(3, 0.5, 2)
                .map(size -> random.nextBoolean() ? size : -size)
                .boxed()
                .toList());
      }
      host.run(
          "wm.context_unset path=" + CHILD + "shear", "wm.context_unset path=" + CHILD + "scale");
      assertStaysInPlace(
          "object.select name=Child", "object.select name=Parent extend=true", "object.parent_set");
      host.run("object.select name=Parent", "transform.resize value=[1,2,0.7]");
      assertStaysInPlace(
          "object.select name=Child",
          round % 2 == 0 ? "object.parent_clear" : "object.select name=Child",
          "object.delete name=Parent");
      assertThat(host.print(CHILD + "parent")).isEqualTo("null");
    }
  }

  @Test
  void theOutlinerIsATreeAndCopiesKeepTheirOwnParent() {
    host.run(
        "object.select_all action=SELECT",
        "object.duplicate",
        "object.add name=Last",
        "object.select name=Cube extend=true",
        "object.parent_set",
        "screen.area_editor editor=outliner");
    assertThat(listed()).containsExactly("Cube", "Child", "Last", "Cube.001", "Child.001");
    host.run("wm.context_toggle path=scene.objects[0].outliner_row.open");
    assertThat(listed()).containsExactly("Cube", "Cube.001", "Child.001");
    Path file = folder.resolve("a.mortise");
    host.run(
        "wm.save path=" + TestHost.quote(file), "wm.new", "wm.open path=" + TestHost.quote(file));
    assertVector(CHILD + "world_location", 4, 0, 0);
  }

  private List<String> listed() {
    return host.dump("outliner.objects").findParents("index").stream()
        .map(node -> node.get("text").asText())
        .distinct()
        .toList();
  }

  private void assertStaysInPlace(String... commands) {
    double[] before = matrix();
    host.run(commands);
    assertThat(matrix()).containsExactly(before, within(1e-7));
  }

  private double[] matrix() {
    return host.json("test.say").valueStream().mapToDouble(JsonNode::asDouble).toArray();
  }
}
