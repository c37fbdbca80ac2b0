package mortise.host.addons;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The Counter example, from its install to its removal. */
class CounterIT extends HostTestBase {
  static Stream<Path> forms() {
    return Stream.of(
        Checkout.COUNTER_SOURCE, Checkout.COUNTER_SOURCE.getParent(), Checkout.COUNTER_JAR);
  }

  @ParameterizedTest
  @MethodSource("forms")
  void worksAsSourceFolderOrJar(Path source) {
    host.link(source);

    host.run("counter.bump times=3", "wm.press keys=ctrl+shift+B");
    assertThat(host.get(COUNT)).isEqualTo(8);
    host.run("ed.undo");
    assertThat(host.get(COUNT)).isEqualTo(3);
    host.run("ed.redo");
    assertThat(host.get(COUNT)).isEqualTo(8);
    assertThat(host.texts("topbar.edit"))
        .containsExactly(
            "Undo",
            "Redo",
            "Repeat Last",
            "Adjust Last Operation\u2026",
            "Search\u2026",
            "Shelf and Macros",
            "Preferences",
            "Bump Counter");
    assertThat(host.texts("counter.panel")).containsExactly("Count", "Bump Twice");
    assertThat(host.json("addon.list json=true"))
        .isEqualTo(
            TestHost.parse(
                """
        [{"id": "example.counter", "name": "Counter", "version": "1.0.0", "state": "enabled", "reason": ""}]
        """));
  }

  @Test
  void disablingTakesEverythingAwayAndKeepsTheData() {
    host.install(Checkout.COUNTER_JAR);
    host.run(
        "counter.bump times=4", "addon.disable id=example.counter", "wm.press keys=ctrl+shift+B");

    assertThat(host.texts("topbar.edit"))
        .containsExactly(
            "Undo",
            "Redo",
            "Repeat Last",
            "Adjust Last Operation\u2026",
            "Search\u2026",
            "Shelf and Macros",
            "Preferences");
    assertThat(host.refusal("counter.bump")).contains("no operator \"counter.bump\"");
    assertThat(host.refusal("ui.dump id=counter.panel")).contains("no menu or panel");
    assertThat(host.refusal("wm.print path=" + COUNT)).contains("Its data is kept");

    host.run("addon.enable id=example.counter");
    assertThat(host.get(COUNT)).isEqualTo(4);
  }

  @Test
  void undoAndRedoWorkAfterTheAddonIsRemoved() {
    host.install(Checkout.COUNTER_JAR);
    host.run(
        "counter.bump",
        "counter.bump",
        "addon.remove id=example.counter",
        "ed.undo",
        "ed.undo",
        "ed.redo");

    host.install(Checkout.COUNTER_JAR);
    assertThat(host.get(COUNT)).isEqualTo(1);
  }
}
