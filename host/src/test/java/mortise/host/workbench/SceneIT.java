package mortise.host.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Objects, meshes, materials and the operators on them. */
class SceneIT extends HostTestBase {
  private static final String ACTIVE = "active_object.";

  /**
   * Prints the volume that the active mesh's triangles enclose, which is positive only if they all
   * point outwards, and their area.
   */
  static final String MEASURE =
      Sources.operator(
          "test.measure",
          """
      Mesh mesh = SceneObject.active(context).orElseThrow().mesh();
      double volume = 0, area = 0;
      for (java.nio.IntBuffer all = mesh.triangles(); all.hasRemaining(); ) {
        org.joml.Vector3d a = mesh.vertex(all.get()), b = mesh.vertex(all.get()).sub(a), c = mesh.vertex(all.get()).sub(a);
        volume += a.dot(b.cross(c)) / 6;
        area += b.length() / 2;
      }
      context.print(Arrays.toString(new double[] {volume, area}));""");

  private List<String> selected() {
    return host.each("selected_objects", "name");
  }

  @Test
  void primitivesHaveBlendersCountsAndPointOutwards() {
    install(MEASURE);
    """
    cube 8 12 6 8 8
    plane 4 4 1 0 0
    grid 121 220 100 0 0
    circle 32 32 0 0 0
    uv_sphere 482 992 512 4.1 4.19
    ico_sphere 42 120 80 3.6 3.7
    cylinder 64 96 34 6.2 6.29
    cone 33 64 33 2.07 2.1
    torus 576 1152 576 1.17 1.24
    """
        .lines()
        .map(row -> row.split(" ", -1))
        .forEach(
            row -> {
              host.run("mesh.primitive_" + row[0] + "_add");
              assertThat(
                      Stream.of("vertices", "edges", "faces")
                          .map(count -> host.print(ACTIVE + "mesh." + count)))
                  .as(row[0])
                  .containsExactly(row[1], row[2], row[3]);
              assertThat(host.json("test.measure").get(0).asDouble())
                  .as(row[0])
                  .isBetween(Double.parseDouble(row[4]) - 1e-9, Double.parseDouble(row[5]) + 1e-9);
            });
  }

  @Test
  void deletingManyObjectsOfAReorderedSceneLeavesTheOthersInOrder() {
    IntStream.range(0, 60).forEach(at -> host.run("object.add name=Empty" + at));
    host.run(
        "wm.collection_move path=scene.objects index=3 to=50",
        "object.select_all action=DESELECT",
        "object.select_random ratio=0.6 seed=1");
    List<String> deleted = selected();
    List<String> others =
        host.each("scene.objects", "name").stream()
            .filter(name -> !deleted.contains(name))
            .toList();

    host.run("object.delete");

    assertThat(deleted).hasSizeGreaterThan(30);
    assertThat(host.each("scene.objects", "name")).isNotEmpty().isEqualTo(others);
  }

  @Test
  void aNewObjectLiesAtTheCursorAloneSelectedUnderTheLowestFreeName() {
    host.run(
        "view3d.cursor3d location=[1,2,3]",
        "mesh.primitive_cube_add size=4",
        "object.duplicate",
        "object.duplicate",
        "object.delete name=Cube.002",
        "mesh.primitive_cube_add");
    assertThat(host.each("scene.objects", "name"))
        .containsExactly("Cube", "Cube.001", "Cube.003", "Cube.002");
    assertThat(selected()).containsExactly("Cube.002");
    assertVector(ACTIVE + "location", 1, 2, 3);
    assertVector("scene.objects[2].dimensions", 4, 4, 4);
    host.run("object.rename name=Cube", "ed.adjust name=Cube.003");
    assertThat(host.get(ACTIVE + "name")).isEqualTo("Cube.002");
    host.run("object.light_add type=SUN location=[0,0,5]");
    assertThat(
            List.of(
                host.get(ACTIVE + "name"),
                host.get(ACTIVE + "type"),
                host.get(ACTIVE + "light.type")))
        .containsExactly("Sun", "LIGHT", "SUN");
  }

  @Test
  void selectingAllRandomlyAndByTypePassesOverWhatIsHidden() {
    host.run(
        "object.camera_add",
        "object.light_add",
        "mesh.primitive_cone_add",
        "object.add name=Gone",
        "object.hide_view_set",
        "object.select_all");
    assertThat(selected()).containsExactly("Cube", "Camera", "Point", "Cone");
    host.run("object.select name=Cube", "object.select_all action=TOGGLE");
    assertThat(selected()).isEmpty();
    assertThat(host.refusal("object.delete")).contains("No object is selected");
    host.run("object.select_by_type type=MESH", "object.select_all action=INVERT");
    assertThat(selected()).containsExactly("Camera", "Point");
    assertThat(host.get(ACTIVE + "name")).isEqualTo("Cube");
    host.run("object.select_all action=DESELECT", "object.select_random seed=1");
    List<String> chosen = selected();
    host.run("ed.adjust ratio=1", "ed.adjust ratio=0.5");
    assertThat(selected()).hasSize(2).isEqualTo(chosen);
    host.run("object.select_all action=SELECT", "object.delete", "object.hide_view_clear");
    assertThat(host.each("scene.objects", "name")).containsExactly("Gone").isEqualTo(selected());
  }

  @Test
  void theSelectionMovesTurnsAndScalesAroundItsMiddle() {
    host.run(
        "mesh.primitive_cube_add location=[4,0,0]",
        "object.select_all action=SELECT",
        "transform.translate value=[0,1,0]",
        "transform.rotate value=270deg");
    assertVector(ACTIVE + "location", 2, -1, 0);
    assertVector(ACTIVE + "rotation_euler", 0, 0, Math.toRadians(270));
    host.run("transform.resize value=[1,-3,1]");
    assertVector(ACTIVE + "location", 2, 7, 0);
    assertVector(ACTIVE + "scale", -3, 1, 1);
    host.run(
        "object.transform_clear part=ROTATION",
        "transform.rotate value=90deg orient_axis=Y",
        "transform.rotate value=30deg orient_axis=Z",
        "transform.rotate value=-30deg orient_axis=Z",
        "transform.rotate value=-90deg orient_axis=Y");
    assertVector(ACTIVE + "rotation_euler", 0, 0, 0);
    host.set(ACTIVE + "dimensions.y", 5);
    assertVector(ACTIVE + "scale", -3, 2.5, 1);
  }

  @Test
  void copiesShareAMeshInTheFileAndAllComesBack() throws IOException {
    Path file = folder.resolve("a.mortise");
    install(Sources.group("Property.ofInt(\"n\", 0)").replace("\"scene\"", "\"object\""));
    host.set(ACTIVE + "data.n", 7);
    host.run(
        "material.new name=Red color=[1,0,0]",
        "object.vertex_group_assign group=Top vertices=1,3,5-7 weight=0.5",
        "object.duplicate",
        "mesh.primitive_cube_add",
        "view3d.view_axis type=TOP",
        "wm.save path=" + TestHost.quote(file));
    Object scene = host.get("scene");
    restart();
    host.run("wm.open path=" + TestHost.quote(file));
    assertThat(host.get("scene")).isEqualTo(scene);
    assertThat(
            Stream.of("data.n", "material.name", "vertex_groups[\"Top\"].count")
                .map(path -> host.get("scene.objects[1]." + path)))
        .containsExactly(7, "Red", 5);
    assertThat(host.get("viewport.areas[\"1\"].orthographic")).isEqualTo(true);
    var entries = new HashMap<String, byte[]>();
    try (var zip = new ZipFile(file.toFile())) {
      for (ZipEntry entry : Collections.list(zip.entries())) {
        entries.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
      }
    }
    assertThat(entries)
        .as("one cube, and one list of weights")
        .containsOnlyKeys("document.json", "bytes/0", "bytes/1");
    var incomplete = new HashMap<>(entries);
    incomplete.remove("bytes/1");
    assertThat(
            host.refusal(
                "wm.open path="
                    + TestHost.quote(
                        Files.write(folder.resolve("b.mortise"), Jars.zip(incomplete)))))
        .contains("damaged", "no entry \"1\"");
    // The mesh starts with its format and its count of vertices, which is now one too high.
    ByteBuffer.wrap(entries.get("bytes/0")).putInt(Integer.BYTES, 9);
    host.run(
        "wm.open path="
            + TestHost.quote(Files.write(folder.resolve("c.mortise"), Jars.zip(entries))),
        "screen.screenshot path=" + TestHost.quote(folder.resolve("a.png")));
    assertThat(host.refusal("wm.print path=active_object.mesh.faces"))
        .contains("The mesh is damaged");
  }

  @Test
  void facesKeepTheirMaterialsWhenAnotherSlotGoes() {
    Path file = folder.resolve("a.obj");
    host.run(
        "material.new name=A",
        "material.new name=B slot=1",
        "material.new name=C slot=2",
        "object.material_slot_assign slot=2 faces=4-5",
        "object.material_slot_remove slot=1",
        "wm.obj_export path=" + TestHost.quote(file));
    assertThat(Disk.read(file)).containsPattern("usemtl A\n(f .*\n){4}usemtl C\n(f .*\n){2}$");
    assertThat(host.refusal("object.material_slot_assign faces=6")).contains("has 6 faces");
    assertThat(host.refusal("object.vertex_group_assign vertices=all")).contains("such as 0-3,7");
  }
}
