package mortise.host.profile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import mortise.launch.Host;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** An add-on's preferences and the file that stores them. */
class PreferencesIT extends HostTestBase {
  private Path file;

  @BeforeEach
  void installCounter() {
    host.install(Checkout.COUNTER_JAR);
    file = profile.resolve("preferences/example.counter.json");
  }

  @Test
  void areSavedAsTheyChange() {
    host.set(STEP, 7);

    assertThat(TestHost.parse(Disk.read(file)))
        .isEqualTo(TestHost.parse("{\"format\": 1, \"values\": {\"step\": 7}}"));
  }

  @Test
  void outliveDisableRestartUpdateAndRemoval() {
    host.set(STEP, 7);
    host.run("addon.disable id=example.counter");
    restart();
    assertThat(host.get(STEP)).isEqualTo(7);

    host.install(write("Counter.java", Sources.counterPlus(100).replace("1.0.0", "1.1.0")));
    assertThat(bump()).isEqualTo(107);

    host.run("addon.remove id=example.counter");
    host.install(Checkout.COUNTER_JAR);
    assertThat(bump()).isEqualTo(7);
  }

  @Test
  void purgingDropsThem() {
    host.set(STEP, 7);
    host.run("addon.remove id=example.counter purge=true");
    host.install(Checkout.COUNTER_JAR);

    assertThat(host.get(STEP)).isEqualTo(1);
    assertThat(file).doesNotExist();
  }

  @Test
  void areNeverUndone() {
    host.run("counter.bump");
    host.set(STEP, 7);
    host.run("ed.undo");

    assertThat(host.get(COUNT)).isEqualTo(0);
    assertThat(host.get(STEP)).isEqualTo(7);
  }

  @Test
  void aFailedOperatorSavesNone() {
    install(
        "static final Property<Integer> N = Property.ofInt(\"n\", 1);",
        Sources.preferences("N"),
        Sources.operator(
            "test.fail",
            "context.preferences(Settings.class).set(N, 5); throw new MortiseException(\"No.\");"));
    host.refusal("test.fail");

    assertThat(host.fact("test", "preferences.n")).isEqualTo(1);
    assertThat(profile.resolve("preferences/test.json")).doesNotExist();
  }

  @Test
  void aBrokenFileIsSetAsideWithItsLineNamed() {
    String broken = "{\n\"values\": {\n\"step\" 7}}";
    restartAfter(() -> Disk.write(file, broken));

    assertThat(host.reports())
        .singleElement()
        .asString()
        .contains("line 3", "example.counter.json.broken");
    host.set(STEP, 2);
    assertThat(file.resolveSibling("example.counter.json.broken")).hasContent(broken);
  }

  @Test
  void aFileFromANewerMortiseIsLeftAlone() {
    String newer = "{\"format\": 2, \"values\": {\"step\": 7}}";
    restartAfter(() -> Disk.write(file, newer));

    assertThat(host.refusal("wm.context_set path=" + STEP + " value=3")).contains("newer Mortise");
    assertThat(file).hasContent(newer);
  }

  @Test
  void twoHostsLoseNoneOfEachOthersChanges() {
    install(Sources.preferences("Property.ofInt(\"a\", 0), Property.ofInt(\"b\", 0)"));
    try (var other = new TestHost(profile, Set.of())) {
      host.set("addons[\"test\"].preferences.a", 1);
      other.set("addons[\"test\"].preferences.b", 2);
      other.run("addon.disable id=example.counter");
    }
    restart();

    assertThat(host.fact("test", "preferences")).isEqualTo(Map.of("a", 1, "b", 2));
    assertThat(host.fact(COUNTER, "state")).isEqualTo("disabled");
  }

  @Test
  void hostsOnOneProfileSeeEachOthersPreferencesAndKeepBothRows() {
    String rows = "addons[\"test\"].preferences.rows";
    install(
        Sources.preferences(
            "Property.ofCollection(\"rows\", \"row\", List.of(Property.ofString(\"name\", \"\")))"));
    try (var other = new TestHost(profile, Set.of(Host.Option.WATCH))) {
      other.run("wm.collection_add path=" + rows + " value={name: theirs}");
      host.run("wm.collection_add path=" + rows + " value={name: ours}");
      assertThat(host.each(rows, "name")).containsExactly("theirs", "ours");
      assertThat(other.each(rows, "name")).containsExactly("theirs", "ours");
      // No command runs in the other host meanwhile, so only its watcher can notice the change.
      CompletableFuture<?> waiting =
          CompletableFuture.runAsync(
              () -> other.run("wm.wait seconds=20 path=preferences.undo_steps value=7"));
      host.set("preferences.undo_steps", 7);
      waiting.join();
    }
  }
}
