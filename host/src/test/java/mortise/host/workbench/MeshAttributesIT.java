package mortise.host.workbench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Slow;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** What an OBJ file brings besides its shape. */
class MeshAttributesIT extends HostTestBase {
  private static final Path SAMPLES = Checkout.ROOT.resolveSibling("shared/meshes");
  private static final Path BLENDER = Path.of("/usr/bin/blender");

  @Override
  protected boolean hasDefaults() {
    return true;
  }

  @Test
  void attributesAndTexturesSurviveEditsAndADocument() {
    write("in/a.mtl", "newmtl wood\nKd 1 1 1\nNs 10\nmap_Kd -s 2 2 1 old wood.png\n");
    Path original =
        write(
            "in/a.obj",
            """
        mtllib a.mtl
        v 0 0 0 1 0 0
        v 1 0 0 0 1 0
        v 0 1 0 0 0 1
        v 1 1 0 1 1 0
        vt 0.25 0
        vt 1 0
        vt 0 1
        vn 0 0.6 0.8
        g seat
        s 3
        usemtl wood
        f 2/2 4/1 3/3
        f 1/1 2/2
        f 1/-3/1 2/2/-1 3/3/1
        """);
    Path document = folder.resolve("a.mortise");
    host.run("wm.new empty=true", "wm.obj_import path=" + TestHost.quote(original));
    assertThat(String.join("\n", host.reports()))
        .contains("groups (g)", "shininess (Ns)", "One face or line has too few corners");
    host.run(
        "object.mode_set mode=EDIT",
        "mesh.select indices=3",
        "mesh.delete",
        "mesh.select indices=0",
        "transform.translate value=[-1,0,0]",
        "object.material_slot_remove slot=0",
        "ed.undo",
        "wm.save path=" + TestHost.quote(document),
        "wm.new",
        "wm.open path=" + TestHost.quote(document),
        "wm.obj_export path=" + TestHost.quote(folder.resolve("b.obj")));
    assertThat(Disk.read(folder.resolve("b.obj")))
        .endsWith(
            """
        v -1.0 0.0 0.0 1.0 0.0 0.0
        v 1.0 0.0 0.0 0.0 1.0 0.0
        v 0.0 1.0 0.0 0.0 0.0 1.0
        vt 0.25 0.0
        vt 1.0 0.0
        vt 0.0 1.0
        vn 0.0 0.6 0.8
        usemtl wood
        s 3
        f 1/1/1 2/2/1 3/3/1
        """);
    assertThat(Disk.read(folder.resolve("b.mtl"))).contains("map_Kd -s 2 2 1 old wood.png\n");
  }

  @Test
  void printCheckFindsAndSelectsAHole() {
    host.run(
        "addon.enable id=example.print_check", "transform.resize value=[1,2,1]", "print_check.run");
    assertThat(host.get("window_manager.print_check.volume")).isEqualTo(16.0);
    assertThat(host.get("window_manager.print_check.area")).isEqualTo(40.0);
    host.run(
        "object.mode_set mode=EDIT",
        "mesh.select type=FACE indices=0",
        "mesh.delete",
        "object.mode_set mode=OBJECT",
        "print_check.run",
        "print_check.select fault=OPEN_EDGES");
    assertThat(host.get("window_manager.print_check.open_edges")).isEqualTo(4);
    assertThat(host.get("active_object.mesh.selected_edges")).isEqualTo(4);
    host.run(
        "wm.obj_import path="
            + TestHost.quote(
                write("flipped.obj", "v 0 0 0\nv 1 0 0\nv 0 1 0\nv 1 1 0\nf 1 2 3\nf 2 3 4\n")),
        "print_check.run");
    assertThat(host.get("window_manager.print_check.flipped_edges")).isEqualTo(1);
  }

  /** The script compares each original with Mortise's export, and with Print Check's figures. */
  @Test
  @Slow
  void blenderAgreesOnThePublicFiles() throws Exception {
    assumeTrue(
        Files.isDirectory(SAMPLES) && Files.exists(BLENDER),
        "This needs the sample meshes and Blender.");
    host.run("addon.enable id=example.print_check");
    var cases = new ArrayList<Map<String, Object>>();
    for (String set : List.of(".", "more")) {
      for (String row :
          Disk.read(SAMPLES.resolve(set).resolve("expected.tsv")).lines().skip(1).toList()) {
        Path original = SAMPLES.resolve(set).resolve(row.substring(0, row.indexOf('\t')));
        Path export = folder.resolve(cases.size() + ".obj");
        host.run(
            "wm.new empty=true",
            "wm."
                + (original.toString().matches("(?i).*obj") ? "obj" : "stl")
                + "_import path="
                + TestHost.quote(original),
            "wm.obj_export path=" + TestHost.quote(export));
        List<JsonNode> checks =
            host.each("scene.objects", "name").stream()
                .map(
                    name -> {
                      host.run("object.select name=" + TestHost.quote(name), "print_check.run");
                      return host.json("wm.print path=window_manager.print_check");
                    })
                .toList();
        cases.add(
            Map.of(
                "original",
                original.toString(),
                "export",
                export.toString(),
                "checks",
                set.equals(".") ? checks : List.of()));
      }
    }
    Path list = write("cases.json", new ObjectMapper().writeValueAsString(cases));
    var command =
        new ProcessBuilder(
            BLENDER.toString(),
            "--background",
            "--factory-startup",
            "--python",
            Checkout.ROOT.resolve("host/src/test/blender/compare.py").toString(),
            "--",
            list.toString());
    command.environment().put("HOME", folder.toString());
    String output =
        new String(
            command.redirectErrorStream(true).start().getInputStream().readAllBytes(), UTF_8);
    assertThat(output.lines().filter(line -> line.matches("(DIFFERS|COMPARED|Traceback).*")))
        .as(output)
        .containsExactly("COMPARED " + cases.size());
  }
}
