package mortise.host.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Edit mode: selecting, moving, deleting and shading a mesh's elements. */
class ElementsIT extends HostTestBase {
  private static final String MESH = "active_object.mesh.";

  private List<Object> counts(String... names) {
    return Stream.of(names).map(name -> host.get(MESH + name)).toList();
  }

  private List<Object> selected() {
    return counts("selected_vertices", "selected_edges", "selected_faces");
  }

  @Test
  void theTypesOfElementsFollowFromEachOther() {
    assertThat(host.refusal("mesh.select_all")).contains("edit mode");
    host.run("wm.press keys=Tab", "mesh.select type=FACE indices=0");
    assertThat(host.get("scene.object_mode")).isEqualTo("EDIT");
    assertThat(selected()).containsExactly(4, 4, 1);
    host.run("mesh.select_mode type=EDGE", "mesh.select_all action=INVERT");
    assertThat(selected()).containsExactly(8, 8, 1);
    host.run(
        "mesh.select type=VERT indices=0",
        "mesh.select indices=[1,7] extend=true",
        "mesh.select indices=7 deselect=true");
    assertThat(selected()).containsExactly(2, 1, 0);
    assertThat(host.refusal("mesh.select type=EDGE indices=0-12")).contains("12 edges", "no 12");
    host.run("wm.press keys=A");
    assertThat(selected()).containsExactly(8, 12, 6);
    host.run("ed.undo");
    assertThat(selected()).containsExactly(2, 1, 0);
    assertThat(host.refusal("object.delete")).contains("does not work in edit mode");
    host.run("object.add");
    assertThat(host.get("scene.object_mode")).isEqualTo("OBJECT");
    assertThat(host.refusal("object.mode_set mode=EDIT")).contains("must be a mesh");
  }

  @Test
  void transformsMoveTheElementsInTheScenesCoordinates() {
    host.run(
        "transform.rotate value=90deg orient_axis=Y",
        "transform.resize value=[2,2,2]",
        "object.mode_set mode=EDIT");
    assertThat(host.refusal("transform.translate value=[0,0,1]"))
        .contains("No element is selected");
    host.run(
        "view3d.view_axis type=FRONT",
        "view3d.toggle setting=xray",
        "view3d.pick_elements from=[0,0] to=[2000,300]",
        "transform.translate value=[0,0,2]");
    assertThat(selected()).containsExactly(4, 4, 1);
    assertVector("active_object.location", 0, 0, 0);
    assertVector("active_object.dimensions", 6, 4, 4);
    assertThat((Double) host.get(MESH + "volume")).isCloseTo(12, within(1e-5));
    host.run("transform.resize value=[0,0,1]");
    assertThat((Double) host.get(MESH + "volume")).isCloseTo(4, within(1e-5));
    assertReplays();
  }

  @ParameterizedTest
  @CsvSource({
    "VERT, 0, 7, 9, 3",
    "EDGE, 0, 8, 11, 4",
    "FACE, 0, 8, 12, 5",
    "FACE, 1-5, 4, 4, 1",
    "VERT, 0-7, 0, 0, 0"
  })
  void deletingLeavesWhatDoesNotNeedTheElements(
      String type, String indices, int vertices, int edges, int faces) {
    host.run(
        "object.mode_set mode=EDIT",
        "mesh.select type=" + type + " indices=" + indices,
        "wm.press keys=X");
    assertThat(counts("vertices", "edges", "faces")).containsExactly(vertices, edges, faces);
    assertThat(selected()).containsExactly(0, 0, 0);
    assertThat(host.refusal("mesh.delete")).contains("are selected");
  }

  @Test
  void groupsAndSlotsTakeTheSelectionAndSurviveDeleting() {
    install(
        Sources.saying(
            "test",
            "Arrays.toString(new VertexGroup(SceneObject.active(context).get().values().get(SceneObject.VERTEX_GROUPS).get(0)).vertices()) + java.util.stream.IntStream.range(0, 3).map(SceneObject.active(context).get().mesh()::slot).sum()"));
    host.run(
        "material.new",
        "material.new slot=1",
        "object.mode_set mode=EDIT",
        "mesh.select indices=2,5",
        "object.vertex_group_assign",
        "mesh.select_all action=SELECT",
        "object.material_slot_assign slot=1",
        "mesh.select indices=0",
        "mesh.delete");
    assertThat(host.run("test.say")).containsExactly("[1, 4]3");
  }

  @Test
  void aClickTakesOnlyWhatIsVisibleAndIsLoggedByWhatItChose() {
    host.run("object.mode_set mode=EDIT", "view3d.pick_elements from=[0,0] to=[2000,2000]");
    assertThat(selected()).containsExactly(7, 9, 3);
    host.run("mesh.select_mode type=FACE", "view3d.pick_elements from=[0,0] to=[2000,2000]");
    assertThat(selected()).containsExactly(7, 9, 3);
    Path log = folder.resolve("log.txt");
    host.run("info.save path=" + TestHost.quote(log));
    assertThat(Disk.read(log))
        .contains("view3d.pick_elements type=FACE indices=")
        .doesNotContain("from=");
  }

  @Test
  void smoothShadingAndOverlaysWithDepthShowInThePicture() {
    host.run("view3d.toggle setting=guides");
    long flat = colorsInViewport().distinct().count();
    host.run("object.shade_smooth");
    assertThat(colorsInViewport().distinct().count()).isGreaterThan(flat + 20);
    host.run("object.shade_flat");
    assertThat(colorsInViewport().distinct().count()).isEqualTo(flat);

    install(
        """
        @Component @OverlayType(id = "test.marks") public static class Marks implements Overlay {
          @Reference ScenePainter painter;
          public void paint(Context context, Canvas canvas) {
            painter.lines(context, canvas.color(new Rgba(1, 0, 1)).lineWidth(3), List.of(new org.joml.Vector3d(0, 0, -0.5), new org.joml.Vector3d(0, 0, 0.5)));
            painter.points(context, canvas.color(new Rgba(0, 1, 1)), List.of(new org.joml.Vector3d(0, 0, 1)), 4);
          } }""");
    assertThat(colorsInViewport()).contains(0xff00ffff).doesNotContain(0xffff00ff);
    host.run("transform.resize value=[0.1,0.1,0.1]");
    assertThat(colorsInViewport()).contains(0xffff00ff);
  }

  private IntStream colorsInViewport() {
    Path file = folder.resolve("view.png");
    host.run("screen.screenshot editor=view3d region=main path=" + TestHost.quote(file));
    BufferedImage image = Disk.unchecked(() -> ImageIO.read(file.toFile()));
    return IntStream.of(
            image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth()))
        .distinct();
  }
}
