package mortise.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.awt.GraphicsEnvironment;
import java.util.Set;
import java.util.stream.Stream;
import javax.swing.JTextField;
import mortise.launch.Host;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.TestInfo;

/** Gives each test a host with its real window, and a person to use it. */
abstract class AtDesk extends OnEmptyProfile {
  Desk desk;

  @BeforeAll
  static void requireAScreenOfOurOwn() {
    boolean screen =
        System.getenv("MORTISE_TEST_SCREEN") != null && !GraphicsEnvironment.isHeadless();
    assertThat(screen || System.getenv("CI") == null).as("CI has Xvfb and a JDK with AWT").isTrue();
    assumeTrue(screen, "These tests need xvfb-run.");
  }

  @Override
  Set<Host.Option> options() {
    return Set.of(Host.Option.WINDOW, Host.Option.WATCH);
  }

  @BeforeEach
  void sitDown() {
    desk = new Desk();
  }

  /** Whatever Swing's thread throws is a fault, though nothing waits to hear of it. */
  @AfterEach
  void standUp(TestInfo test) {
    desk.photograph(test.getTestMethod().orElseThrow().getName());
    desk.letGo();
    assertThat(desk.uncaught()).isEmpty();
  }

  /** Shows the Widget Gallery in the main window, with both regions on a tab. */
  void openGallery(String tab) {
    host.install(Checkout.GALLERY_JAR);
    host.run(
        "screen.area_editor editor=gallery",
        "screen.region_tab tab=" + tab,
        "screen.region_tab region=main tab=" + tab,
        "wm.new");
  }

  JTextField field(String name) {
    return desk.find(JTextField.class, name);
  }

  void awaitValue(String path, Object expected) {
    await().untilAsserted(() -> assertThat(host.get(path)).as(path).isEqualTo(expected));
  }

  /** Waits for the undo steps since the document was made to have these labels. */
  void awaitSteps(String... labels) {
    awaitValue("document.history", Stream.concat(Stream.of("New"), Stream.of(labels)).toList());
  }
}
