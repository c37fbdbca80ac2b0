package mortise.host.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import mortise.launch.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test a running host on a profile of its own. */
@Timeout(120)
public abstract class HostTestBase {
  public static final String COUNTER = "example.counter";
  public static final String COUNT = "scene.counter.count";
  public static final String FRAME = "scene.frame_current";
  public static final String STEP = "addons[\"example.counter\"].preferences.step";

  @TempDir protected Path folder;
  protected Path profile;
  protected TestHost host;

  protected Set<Host.Option> options() {
    return Set.of();
  }

  /** Whether the host has the distribution's layout and bundled add-ons. */
  protected boolean hasDefaults() {
    return false;
  }

  @BeforeEach
  void start() {
    profile = folder.resolve("profile");
    host = new TestHost(profile, options(), hasDefaults());
  }

  @AfterEach
  void stop() {
    host.close();
  }

  protected void restart() {
    restartAfter(() -> {});
  }

  /** Stops the host, does something to its files, and starts it again. */
  protected void restartAfter(Runnable change) {
    host.close();
    change.run();
    start();
  }

  protected Path write(String name, String text) {
    return Disk.write(folder.resolve(name), text);
  }

  /** Installs the add-on {@code test}, made of these members. */
  protected void install(String... members) {
    installAs("test", members);
  }

  protected void installAs(String id, String... members) {
    host.install(write(id + "/Main.java", Sources.addon(id, String.join("", members))));
  }

  /**
   * Tries to install the add-on {@code test}, made of these members, and returns why it was
   * refused.
   */
  protected String refusalOf(String... members) {
    return refusalOf(write("test/Main.java", Sources.addon("test", String.join("", members))));
  }

  protected String refusalOf(Path source) {
    return host.refusal("addon.install path=" + TestHost.quote(source));
  }

  protected void assertVector(String path, double... expected) {
    assertThat(host.vector(path)).as(path).containsExactly(expected, within(1e-5));
  }

  /**
   * Saves the log, replays it on a fresh profile with no window, and compares the documents and
   * their histories. Returns the script.
   */
  protected String assertReplays() {
    Path script = folder.resolve("log.txt");
    host.run("info.save path=" + TestHost.quote(script));
    String text = Disk.read(script);
    try (var fresh =
        new TestHost(
            Disk.unchecked(() -> Files.createTempDirectory(folder, "fresh")),
            Set.of(),
            hasDefaults())) {
      text.lines().forEach(fresh::run);
      for (String path : List.of("scene", "document.history.length", "document.step")) {
        assertThat(fresh.print(path)).as("%s after%n%s", path, text).isEqualTo(host.print(path));
      }
    }
    return text;
  }

  /** Calls {@code counter.bump} once, and returns how much it added to the count. */
  protected int bump() {
    int before = (Integer) host.get(COUNT);
    host.run("counter.bump");
    return (Integer) host.get(COUNT) - before;
  }
}
