package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.jar.JarFile;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** The add-ons and the workbench that come with Mortise, as the life cycle treats them. */
class BundledAddonsIT extends HostTestBase {
  @Override
  protected boolean hasDefaults() {
    return true;
  }

  @Test
  void theyAreListedDisabledCannotBeRemovedAndGiveWayToTheUsersOwnVersion() {
    assertThat(host.json("addon.list json=true"))
        .filteredOn(addon -> addon.get("id").asText().startsWith("example."))
        .hasSize(15)
        .allMatch(addon -> addon.get("state").asText().equals("disabled"));
    host.run("addon.enable id=example.move_x", "addon.enable id=example.robot_arm");
    assertThat(host.fact("example.robot_arm", "state")).isEqualTo("waiting");
    assertThat(host.refusal("addon.remove id=example.move_x")).contains("comes with Mortise");
    restart();
    host.run("object.add", "object.move_x");
    assertThat(host.json("wm.print path=scene.objects").findValues("location"))
        .map(location -> location.get(0).asDouble())
        .containsExactly(1.0, 1.0);
    host.install(
        write(
            "MoveX.java",
            Disk.read(Checkout.DISTRIBUTION.resolve("examples/move-x/MoveX.java"))
                .replace("1.0.0", "2.0.0")));
    restart();
    assertThat(host.fact("example.move_x", "version")).isEqualTo("2.0.0");
    host.run("addon.remove id=example.move_x");
    assertThat(host.fact("example.move_x", "version")).isEqualTo("1.0.0");
  }

  @Test
  void theHostRunsWithTheWorkbenchDisabledAndKeepsItsData() {
    String file = TestHost.quote(folder.resolve("a.mortise"));
    host.run(
        "mesh.primitive_torus_add",
        "wm.save path=" + file,
        "wm.press keys=G",
        "addon.disable id=mortise.scene");
    assertThat(host.get("document.modal")).isEqualTo(List.of());
    restart();
    assertThat(host.fact("mortise.viewport", "reason"))
        .isEqualTo("It needs mortise.scene, which is disabled.");
    assertThat(host.refusal("mesh.primitive_cube_add")).contains("no operator");
    install(Sources.saying("test", "\"alive\""));
    assertThat(
            host.run(
                "test.say",
                "wm.open path=" + file,
                "wm.save",
                "screen.screenshot path=" + TestHost.quote(folder.resolve("a.png"))))
        .containsExactly("alive");
    host.run(
        "addon.enable id=mortise.scene",
        "wm.open path=" + file,
        "transform.translate value=[1,0,0]");
    assertThat(host.get("active_object.mesh.faces")).isEqualTo(576);
    assertThat(host.reports())
        .containsExactly(
            "Installed and enabled test 1.0.0.",
            "Saved a.mortise.",
            "Scene " + Checkout.VERSION + " is enabled.");
  }

  @Test
  void theWorkbenchImportsOnlyWhatAnyAddonMay() throws IOException {
    for (String name : List.of("scene", "viewport", "meshio")) {
      try (var jar =
          new JarFile(
              Checkout.DISTRIBUTION
                  .resolve("bundles/mortise." + name + "-" + Checkout.VERSION + ".jar")
                  .toFile())) {
        assertThat(
                new aQute.bnd.header.Parameters(
                        jar.getManifest().getMainAttributes().getValue("Import-Package"))
                    .keySet())
            .isNotEmpty()
            .allMatch(used -> used.matches("(mortise\\.api|org\\.(joml|osgi|jspecify))\\b.*"));
      }
    }
  }
}
