package mortise.host.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Importing and exporting OBJ and STL. */
class MeshFilesIT extends HostTestBase {
  private static final Path SAMPLES = Checkout.ROOT.resolveSibling("shared/meshes");
  private static final String TRIANGLE = "v 0 0 0\nv 1 0 0\nv 0 1 0\n";
  private static final String FACET =
      "facet normal 0 0 1\nouter loop\nvertex 0 0 0\nvertex 1 0 0\nvertex 0 1 0\nendloop\nendfacet\n";

  private static String command(String verb, Path file) {
    return "wm."
        + file.toString().replaceAll(".*\\.", "").toLowerCase(Locale.ROOT)
        + "_"
        + verb
        + " path="
        + TestHost.quote(file);
  }

  private void importAlone(Path file) {
    host.run("wm.new empty=true", command("import", file));
  }

  @ParameterizedTest
  @ValueSource(strings = {".", "more"})
  void realFilesGiveBlendersFiguresAlsoAfterEachKindOfExport(String set) {
    org.junit.jupiter.api.Assumptions.assumeTrue(
        Files.isDirectory(SAMPLES), "The sample meshes are not beside the checkout.");
    install(
        Sources.operator(
            "test.figures",
            """
        var min = new org.joml.Vector3d(1e30); var max = new org.joml.Vector3d(-1e30); int triangles = 0;
        for (SceneObject object : SceneObject.all(context)) { Mesh mesh = object.mesh().transformed(object.matrix()); min.min(mesh.min()); max.max(mesh.max()); triangles += mesh.triangleCount(); }
        context.print(List.of(triangles, min.x, min.y, min.z, max.x, max.y, max.z).toString());"""));
    for (String[] row :
        Disk.read(SAMPLES.resolve(set).resolve("expected.tsv"))
            .lines()
            .skip(1)
            .map(line -> line.split("\t", -1))
            .toList()) {
      var files =
          new ArrayList<>(List.of(SAMPLES.resolve(set).resolve(row[0]), folder.resolve("a.obj")));
      importAlone(files.get(0));
      host.run(command("export", files.get(1)));
      // STL cannot hold points and lines.
      if (!row[1].equals("0")) {
        files.addAll(List.of(folder.resolve("b.stl"), folder.resolve("c.stl")));
        host.run(command("export", files.get(2)), command("export", files.get(3)) + " ascii=true");
      }
      for (Path file : files) {
        importAlone(file);
        assertThat(
                host.json("test.figures").valueStream().mapToDouble(JsonNode::asDouble).toArray())
            .as("%s as %s", row[0], file.getFileName())
            .containsExactly(
                Stream.of(row).skip(1).limit(7).mapToDouble(Double::parseDouble).toArray(),
                org.assertj.core.api.Assertions.within(0.001));
      }
    }
  }

  @Test
  void anImportedObjFileBecomesSelectedObjectsWithMaterialsInOneStep() {
    Charset charset = Charset.forName("windows-1252");
    Disk.write(
        folder.resolve("my colours.mtl"),
        "newmtl Gr\u00fcn 1\r\n\tKd 0 0.5 0\r\nd 0.25\r\nmap_Kd none.png".getBytes(charset));
    importAlone(
        Disk.write(
            folder.resolve("A.OBJ"),
            """
        v 0 0 0 1
        mtllib C:\\Users\\x\\My Colours.MTL
        o W\u00fcrfel eins
        v\t2,0\t0  0   0.5 0.5 0.5
        v 2 +3e0 \\
          -4 # a corner
        usemtl Gr\u00fcn 1
        f -3//1 -2/7/1 \\\s
         -1/2
        usemtl unknown
        f 1 3 4
        o Line
        v 0 1 0
        l 1 2 4
        """
                .replace("\n", "\r\n")
                .getBytes(charset)));
    assertThat(host.each("scene.materials", "name"))
        .containsExactly("Gr\u00fcn 1", "map_Kd", "unknown");
    assertThat(host.get("scene.materials[0].texture_files[\"map_Kd\"].file")).isEqualTo("none.png");
    assertThat(host.each("selected_objects", "name")).containsExactly("W\u00fcrfel eins", "Line");
    assertVector("scene.objects[0].dimensions", 2, 4, 3);
    assertVector("scene.objects[0].material.color", 0, 0.5, 0, 0.25);
    assertThat(host.get("scene.objects[1].mesh.edges")).isEqualTo(2);
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Import A.OBJ"));
  }

  @Test
  void aDamagedFileIsRefusedWithItsPlaceAndAddsNothing() {
    Map.ofEntries(
            Map.entry(
                write("a.obj", TRIANGLE + "f 1 2 3\no b\nf 1 2 9"), "line 6: there is no vertex 9"),
            Map.entry(
                write("a.stl", "solid\n" + FACET + "facet normal 0 0 1\nouter loop\nvertex 0 0 0"),
                "a facet is not finished"))
        .forEach(
            (file, cause) ->
                assertThat(host.refusal(command("import", file)))
                    .startsWith("Cannot import " + file + ": ")
                    .contains(cause));
    assertThat(host.get("document.modified")).isEqualTo(false);
  }

  @Test
  void anExportKeepsNamesColoursAndOutsidesAndLeavesOutWhatIsHidden() {
    Path file = folder.resolve("out dir/my scene.obj");
    install(SceneIT.MEASURE);
    host.run(
        "material.new name=\"a\\nb\" color=[0.25,0.5,1]",
        "mesh.primitive_cone_add",
        "object.hide_view_set",
        "object.light_add",
        "mesh.primitive_cube_add",
        "object.rename name=\"x\\nv 9 9 9\"",
        "transform.resize value=[-1,1,2]",
        command("export", file));
    importAlone(file);
    assertThat(host.each("scene.objects", "name")).containsExactly("Cube", "x_v 9 9 9");
    assertVector("scene.objects[0].material.color", 0.25, 0.5, 1, 1);
    assertThat(host.get("active_object.material_slots.length")).isEqualTo(0);
    assertThat(host.json("test.measure").get(0).asDouble()).isBetween(15.999, 16.001);
    assertThat(host.refusal("wm.stl_export path=" + TestHost.quote(folder)))
        .contains("it is a folder");
    assertThat(host.texts("topbar.file.import"))
        .containsExactly("Wavefront (.obj)\u2026", "STL (.stl)\u2026");
  }

  @Test
  void anExportKeepsAndNamesAnMtlThatItReplaces() {
    write("chair.mtl", "newmtl wood\nKd 1 0 0\nmap_Kd wood.png\n");
    Path textured =
        write(
            "textured.obj", "mtllib chair.mtl\nusemtl wood\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n");
    String export = "wm.obj_export path=" + TestHost.quote(folder.resolve("chair.obj"));
    host.run("wm.obj_import path=" + TestHost.quote(textured), export, export);
    assertThat(host.reports())
        .filteredOn(line -> line.contains("chair.mtl"))
        .singleElement()
        .asString()
        .contains("kept as chair.mtl1");
    assertThat(folder.resolve("chair.mtl1")).content().contains("wood.png");
  }

  @Test
  void namesInAnotherEncodingBringAWarning() {
    Path file =
        Disk.write(
            folder.resolve("a.obj"),
            "o \u8ba1\u6570\u5668\nv 0 0 0\nv 1 0 0\nv 0 1 0\nf 1 2 3\n"
                .getBytes(Charset.forName("GBK")));
    host.run("wm.obj_import path=" + TestHost.quote(file));
    assertThat(host.awaitReport("not UTF-8")).contains("a.obj");
  }
}
