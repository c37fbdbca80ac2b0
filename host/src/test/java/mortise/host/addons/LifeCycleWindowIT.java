package mortise.host.addons;

import static mortise.host.support.SwingControls.onSwingThread;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.awt.event.KeyEvent;
import java.io.File;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import javax.swing.AbstractButton;
import javax.swing.JPanel;
import mortise.host.support.Disk;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.host.support.WindowTestBase;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The life cycle with the real window. */
class LifeCycleWindowIT extends WindowTestBase {
  private final String key = "mortise.test." + UUID.randomUUID();
  private final String shared = "System.getProperties().get(\"" + key + "\")";

  @AfterEach
  void unshare() {
    System.getProperties().remove(key);
  }

  @Test
  void noCodeOfADisabledAddonIsCalledAgain() {
    var calls = new AtomicInteger();
    System.getProperties().put(key, calls);
    install(
        "static void called() { ((java.util.concurrent.atomic.AtomicInteger) "
            + shared
            + ").incrementAndGet(); } static final Property<Integer> N = Property.ofInt(\"n\", 0).interfaceState();",
        Sources.group("N"),
        Sources.panel(
            "test.panel",
            "called(); layout.prop(context.group(Data.class), N); layout.operator(\"test.go\");"),
        Sources.operator(
            "test.go",
            "public Poll poll(Context c, Values a) { called(); return Poll.OK; }",
            """
            context.every(Duration.ofMillis(5), c -> { called(); c.group(Data.class).set(N, c.group(Data.class).get(N) + 1); });
            context.startJob("Busy", (snapshot, progress) -> { try { new java.util.concurrent.Semaphore(0).acquire(); } catch (InterruptedException e) {} return c -> called(); });"""));
    installAs(
        "clock",
        Sources.operator(
            "clock.wait", "context.after(Duration.ofMillis(200), c -> c.info(\"later\"));"));
    driver.chooseTab("Test");
    driver.press("test.go");
    await().until(() -> (Integer) host.get("scene.data.n") > 3);
    host.run("addon.disable id=test");
    int atTheEnd = calls.get();
    host.run("clock.wait", "object.add");
    host.awaitReport("later");
    driver.awaitGone(AbstractButton.class, "test.go");
    assertThat(calls).hasValue(atTheEnd);
  }

  @Test
  void anAddonThatWasUsedInEveryWayLeavesNoClassAndNoOpenFile() {
    install(
        "static final Property<String> WORD = Property.ofString(\"word\", \"\");",
        Sources.group("WORD"),
        Sources.panel(
            "test.panel",
            "layout.prop(context.group(Data.class), WORD); layout.operator(\"test.go\"); layout.menu(\"test.menu\");"),
        "@Component @MenuType(id = \"test.menu\", label = \"Mine\") public static class M implements Menu { public void draw(Context c, Layout layout) { layout.operator(\"test.go\").text(\"Again\"); } }",
        Sources.operator(
            "test.go",
            "context.group(Scene.class).set(Scene.FRAME_CURRENT, 9); context.group(Data.class).set(WORD, \"x\"); System.getProperties().put(\""
                + key
                + "\", new java.lang.ref.WeakReference<>(Main.class.getClassLoader()));"));
    driver.chooseTab("Test");
    driver.press("test.go");
    awaitValue(FRAME, 9);
    driver.click(field("Word"));
    driver.press("Mine");
    driver.find(AbstractButton.class, "Again");
    assertThat(openAddonFiles()).isNotEmpty();
    host.run("addon.remove id=test", "ed.undo");
    assertThat(host.get(FRAME)).isEqualTo(1);
    host.run("ed.redo");
    assertThat(host.get(FRAME)).isEqualTo(9);
    driver.awaitGone(AbstractButton.class, "Again");
    assertThat(host.run("addon.leaks")).isEmpty();
    assertThat(((WeakReference<?>) System.getProperties().get(key)).get()).isNull();
    assertThat(openAddonFiles()).isEmpty();
  }

  private List<String> openAddonFiles() {
    return Stream.of(new File("/proc/self/fd").listFiles())
        .map(link -> Disk.unchecked(link::getCanonicalPath))
        .filter(file -> file.startsWith(folder.toString()))
        .filter(file -> file.matches(".*(bundle\\.jar|/installed/|Main\\.java).*"))
        .toList();
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anActivationThatWaitsForSwingsThreadKeepsTheWindowAlive(boolean alsoImmediate) {
    String wait = "javax.swing.SwingUtilities.invokeAndWait(() -> {});";
    install(
        alsoImmediate ? Sources.onStart(wait) : "",
        Sources.operator(
            "test.go",
            "@Activate void start() throws Exception { " + wait + " }",
            "context.info(\"went\");"),
        Sources.panel("test.panel", "layout.operator(\"test.go\");"));
    restart();
    driver.chooseTab("Test");
    driver.press("test.go");
    driver.awaitStatus("went");
  }

  @Test
  void anAddonThatStartsLazilyIsFoundToFailBeforeItsFirstUse() {
    Path broken = folder.resolve("broken");
    install(
        Sources.operator(
            "test.go",
            "@Activate void start() { if ("
                + Sources.exists(broken)
                + ") { throw new IllegalStateException(\"no licence\"); } }",
            ""));
    restartAfter(() -> Disk.write(broken, ""));
    await().until(() -> host.fact("test", "state").equals("failed"));
    assertThat((String) host.fact("test", "reason")).contains("no licence");
  }

  @Test
  void anAddonThatStartsLazilyHasItsPanelInTheFirstWindow() {
    install(
        Sources.panel("test.panel", "layout.operator(\"test.go\");"),
        Sources.operator("test.go", "context.info(\"went\");"));
    restart();
    driver.chooseTab("Test");
    driver.press("test.go");
    driver.awaitStatus("went");
  }

  @Test
  void preferencesAddsARepositoryInstallsUpdatesAndReverts() {
    Path site = folder.resolve("site");
    Jars.addon(site, "test", "1.0.0", Sources.offering("test", "1.0.0"));
    host.run("repo.index path=" + TestHost.quote(site), "screen.preferences");
    driver.chooseTab("Get Add-ons");
    driver.press("Add Repository\u2026");
    driver.click(field("Address"));
    onSwingThread(
        () -> {
          ((javax.swing.JTextField)
                  java.awt.KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner())
              .replaceSelection(site.toString());
          return true;
        });
    driver.press("OK");
    driver.press("Install");
    driver.find(JPanel.class, "Get Add-on");
    driver.keys(KeyEvent.VK_ENTER);
    driver.awaitStatus("Installed and enabled test 1.0.0");
    Jars.addon(site, "test", "2.0.0", Sources.offering("test", "2.0.0"));
    host.run("repo.index path=" + TestHost.quote(site));
    driver.press("Refresh");
    driver.press("Update from 1.0.0");
    driver.awaitStatus("test 2.0.0");
    driver.chooseTab("Add-ons");
    driver.press("Open test");
    driver.press("Revert to 1.0.0");
    driver.awaitStatus("Went back to test 1.0.0");
  }

  @Test
  void theTopBarLeadsThroughASearchForAFault() {
    List.of("one", "two").forEach(id -> installAs(id, Sources.saying(id, "\"\"")));
    driver.press("Help");
    driver.press("Find a Faulty Add-on\u2026");
    driver.press("Start");
    awaitValue("addons[\"two\"].state", "disabled");
    driver.press("No");
    awaitValue("addons[\"two\"].state", "enabled");
    driver.press("Yes");
    driver.find(JPanel.class, "Search for a Fault");
    assertThat(host.each("addons", "state")).containsExactly("enabled", "disabled");
  }
}
