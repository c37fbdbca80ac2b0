package mortise.host.support;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.awt.KeyboardFocusManager;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JTextField;
import mortise.launch.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Gives each test a host with its real window, and a driver for the mouse and keyboard. */
public abstract class WindowTestBase extends HostTestBase {
  protected WindowDriver driver;

  @RegisterExtension
  final AfterTestExecutionCallback screenshotOfAFailure =
      test -> {
        if (test.getExecutionException().isPresent()) {
          driver.saveScreenshot(test.getRequiredTestMethod().getName());
          System.out.println(
              "The focus is in "
                  + KeyboardFocusManager.getCurrentKeyboardFocusManager().getFocusOwner());
        }
      };

  @BeforeAll
  public static void requireAScreenOfOurOwn() {
    boolean screen =
        System.getenv("MORTISE_TEST_SCREEN") != null && !GraphicsEnvironment.isHeadless();
    assertThat(screen || System.getenv("CI") == null).as("CI has Xvfb and a JDK with AWT").isTrue();
    assumeTrue(screen, "These tests need xvfb-run.");
  }

  @Override
  protected Set<Host.Option> options() {
    return Set.of(Host.Option.WINDOW, Host.Option.WATCH);
  }

  @BeforeEach
  void createDriver() {
    driver = new WindowDriver();
  }

  /** Fails the test if anything was thrown on Swing's thread, where no command would report it. */
  @AfterEach
  void checkSwingThread() {
    driver.releaseMouse();
    assertThat(driver.uncaught()).isEmpty();
  }

  /** Shows the Widget Gallery in the main window, with both regions on a tab. */
  protected void openGallery(String tab) {
    host.install(Checkout.GALLERY_JAR);
    host.run(
        "screen.area_editor editor=gallery",
        "screen.region_tab tab=" + tab,
        "screen.region_tab region=main tab=" + tab,
        "wm.new");
  }

  protected JTextField field(String name) {
    return driver.find(JTextField.class, name);
  }

  protected void awaitValue(String path, Object expected) {
    await().untilAsserted(() -> assertThat(host.get(path)).as(path).isEqualTo(expected));
  }

  /** Waits until the undo steps that follow "New" have these labels. */
  protected void awaitSteps(String... labels) {
    awaitValue("document.history", Stream.concat(Stream.of("New"), Stream.of(labels)).toList());
  }
}
