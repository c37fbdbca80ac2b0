package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import org.junit.jupiter.api.Test;

/** Updates of an add-on that holds something which only one version can have. */
class ExclusiveResourcesIT extends HostTestBase {
  /** A file lock behaves as a port does, and cannot collide with another test's. */
  private Path version(String version, String afterLocking) {
    return write(
        version + "/Main.java",
        Sources.addon(
                "test",
                version,
                Sources.offering("test", version)
                    + """
            @Component(immediate = true) public static class Holder {
              java.io.RandomAccessFile file;
              @Activate void start(org.osgi.framework.BundleContext bundle) throws Exception {
                file = new java.io.RandomAccessFile(bundle.getDataFile("lock"), "rw");
                try { file.getChannel().lock(); %s } catch (Exception e) { file.close(); throw e; }
              }
              @Deactivate void stop() throws Exception { file.close(); }
            }
            """
                        .formatted(afterLocking))
            .replace("@Addon(", "@Addon(exports = \"test\", "));
  }

  @Test
  void theOldVersionStopsSoThatTheNewOneCanStart() {
    host.install(version("1.0.0", ""));
    installAs("user", Sources.saying("user", "test.Main.word()"));
    host.install(version("1.1.0", ""));

    assertThat(host.run("test.say", "user.say", "addon.reload id=test", "user.say"))
        .containsExactly("1.1.0", "1.1.0", "1.1.0");
  }

  @Test
  void theOldVersionComesBackIfTheNewOneFailsAllTheSame() {
    host.install(version("1.0.0", ""));
    installAs("user", Sources.saying("user", "test.Main.word()"));

    assertThat(refusalOf(version("1.1.0", "if (true) throw new Exception(\"oops\");")))
        .contains("oops");
    assertThat(host.run("test.say", "user.say")).containsExactly("1.0.0", "1.0.0");
    restart();
    assertThat(host.run("test.say")).containsExactly("1.0.0");
  }

  @Test
  void theOldVersionComesBackIfOneThatUsesItFailsWithTheNewOne() {
    host.install(version("1.0.0", ""));
    installAs(
        "user",
        Sources.onStart("if (test.Main.word().equals(\"1.1.0\")) throw new Exception(\"oops\");"));

    assertThat(refusalOf(version("1.1.0", ""))).contains("in user", "oops");
    assertThat(host.run("test.say")).containsExactly("1.0.0");
    assertThat(host.fact("user", "state")).isEqualTo("enabled");
  }

  @Test
  void anOrdinaryFailureLeavesTheOldVersionRunning() {
    install("static int calls;", Sources.saying("test", "\"\" + ++calls"));
    host.run("test.say");

    assertThat(refusalOf(Sources.onStart("throw new Exception(\"oops\");"))).contains("oops");
    assertThat(host.run("test.say")).containsExactly("2");
  }
}
