package mortise.host.sdk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import mortise.base.AddonTemplate;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.LauncherTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.launch.Host;
import org.junit.jupiter.api.Test;

/** {@code mortise addon new}, and linking what it writes. */
class NewAddonIT extends LauncherTestBase {
  @Test
  void theNewFileWorksAsItIs() {
    assertThat(mortise("addon", "new", "my.mesh-tools").out()).containsExactly("MeshTools.java");
    assertThat(
            mortise(
                    "run",
                    "-e",
                    "addon.install path=MeshTools.java",
                    "-e",
                    "wm.press keys=ctrl+shift+H")
                .err())
        .endsWith("Hello, world!");
  }

  @Test
  void anExistingFileIsNeverOverwritten() {
    Path mine = Disk.write(folder.resolve("MeshTools.java"), "mine");
    assertFails(mortise("addon", "new", "my.mesh-tools"), 1, "already exists");
    assertThat(mine).hasContent("mine");
  }

  @Test
  void anInvalidOrReservedIdIsRefused() {
    assertFails(mortise("addon", "new", "../up"), 1, "must be letters");
    assertFails(mortise("addon", "new", "mortise.wm"), 1, "reserved");
  }

  @Test
  void idsThatAreNoJavaNamesGiveWorkingSourceToo() {
    try (var host = new TestHost(profile(), Set.of())) {
      for (String id :
          List.of(
              "org.new.3d",
              "x.list",
              "x.settings",
              "x.string",
              "x.objects",
              "q",
              "x.hello",
              "_",
              "a.camelCase")) {
        AddonTemplate names = AddonTemplate.of(id);
        host.install(
            Disk.write(
                folder.resolve(names.className() + ".java"),
                names.fill(AddonTemplate.source(), Map.of())));
        host.run(names.prefix() + ".greet");
        assertThat(host.get("scene." + names.prefix() + ".count")).as(id).isEqualTo(1);
      }
    }
  }

  @Test
  void aLinkedProjectFollowsItsSourceAndThenEachBuild() throws IOException {
    Path project = folder.resolve("project");
    Disk.write(project.resolve("pom.xml"), "<project/>");
    Path source =
        Disk.write(
            project.resolve("src/main/java/test/Main.java"),
            Sources.addon("test", Sources.saying("test", "\"source\"")));
    try (var host = new TestHost(profile(), Set.of(Host.Option.WATCH))) {
      host.link(project);
      assertThat(host.run("test.say")).containsExactly("source");
      for (String build : List.of("first", "second")) {
        Path jar = Jars.addon(folder, "test", "1.0.0", Sources.saying("test", "\"" + build + "\""));
        Disk.write(project.resolve("target/test.jar"), Disk.bytes(jar));
        await().untilAsserted(() -> assertThat(host.run("test.say")).containsExactly(build));
      }
      Disk.save(source, Sources.addon("test", Sources.saying("test", "\"edited\"")));
      await().untilAsserted(() -> assertThat(host.run("test.say")).containsExactly("edited"));
    }
  }
}
