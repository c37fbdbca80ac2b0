package mortise.host.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Properties that run code of their add-on. */
class PropertyCallbacksIT extends HostTestBase {
  @Test
  void aComputedDefaultIsFixedAtItsFirstReadAndMakesNoStep() {
    install(
        Sources.group(
            "Property.ofInt(\"start\", 0).defaultFrom((context, own) -> context.group(Scene.class).get(Scene.FRAME_CURRENT))"));
    host.set(FRAME, 5);
    assertThat(host.get("scene.data.start")).isEqualTo(5);
    host.run("ed.undo");
    assertThat(host.get(FRAME)).isEqualTo(1);
    assertThat(host.get("scene.data.start")).isEqualTo(5);
  }

  @Test
  void updatesJoinTheStepAndLoopsAreCutOffAndNamed() {
    install(
        """
        static final Property<Integer> A = Property.ofInt("a", 0).onUpdate((context, own) -> own.set(Main.B, own.get(Main.A) + 1));
        static final Property<Integer> B = Property.ofInt("b", 0).onUpdate((context, own) -> own.set(A, own.get(Main.B) + 1));
        static final Property<Integer> C = Property.ofInt("c", 0).onUpdate((context, own) -> { throw new IllegalStateException("oops"); });
        """,
        Sources.group("A, B, C"));
    host.set("scene.data.a", 10);
    assertThat(host.get("scene.data")).isEqualTo(Map.of("a", 12, "b", 11, "c", 0));
    assertThat(host.awaitReport("loop")).endsWith("scene.data.a -> scene.data.b -> scene.data.a.");
    assertThat(host.refusal("wm.context_set path=scene.data.c value=1"))
        .contains("data of test failed", "oops");
    host.run("ed.undo");
    assertThat(host.get("scene.data")).isEqualTo(Map.of("a", 0, "b", 0, "c", 0));
  }

  @Test
  void aComputedPropertyGoesThroughItsGetterAndSetter() {
    install(
        "static final Property<Double> RADIUS = Property.ofFloat(\"radius\", 1);",
        Sources.group(
            """
        RADIUS, Property.ofFloat("width", 0).range(0, 10).computed((context, own) -> 2 * own.get(RADIUS), (context, own, value) -> own.set(RADIUS, value / 2)),
        Property.ofInt("objects", 0).computed((context, own) -> context.group(Scene.class).get(Scene.OBJECTS).size())"""));
    host.set("scene.data.width", 99);
    assertThat(host.get("scene.data"))
        .isEqualTo(Map.of("radius", 5.0, "width", 10.0, "objects", 1));
    assertThat(host.refusal("wm.context_set path=scene.data.objects value=2"))
        .contains("read-only");
  }

  @Test
  void aChoiceAmongComputedItemsStaysWhenOthersComeBeforeIt() {
    install(
        Sources.group(
            """
        Property.ofEnumFrom("pick", (context, own) -> {
          var items = new ArrayList<EnumItem>();
          context.group(Scene.class).get(Scene.OBJECTS).forEach(o -> items.add(0, new EnumItem(o.get(SceneObject.NAME), "")));
          return items;
        })"""));
    host.set("scene.data.pick", "cube");
    host.run("object.add name=Lamp");
    assertThat(host.get("scene.data.pick")).isEqualTo("Cube");
    host.run("object.delete name=Cube");
    assertThat(host.get("scene.data.pick")).isEqualTo("Lamp");
    host.run("ed.undo");
    assertThat(host.get("scene.data.pick")).isEqualTo("Cube");
  }

  private static String versionTwo(String migration) {
    String members =
        "public int version() { return 2; } public void migrate(int from, Values data) { "
            + migration
            + " } public List";
    return "static final Property<Double> SIZE = Property.ofFloat(\"size\", 1);"
        + (Sources.group("SIZE") + Sources.preferences("SIZE")).replace("public List", members);
  }

  @Test
  void olderDataIsMigratedInFilesHistoryAndPreferences() {
    String old = "Property.ofInt(\"size\", 100)";
    String preference = "addons[\"test\"].preferences.size";
    String file = " path=" + TestHost.quote(folder.resolve("a.mortise"));
    install(Sources.group(old), Sources.preferences(old));
    host.set(preference, 50);
    host.set("scene.data.size", 200);
    host.set("scene.data.size", 300);
    host.run("wm.save" + file);

    install(versionTwo("throw new IllegalStateException(\"oops\");"));
    assertThat(host.refusal("wm.print path=scene.data.size"))
        .contains("Cannot migrate scene.data from version 1", "oops");

    install(versionTwo("data.set(SIZE, data.get(" + old + ") / 100.0);"));
    assertThat(host.get(preference)).isEqualTo(0.5);
    assertThat(host.get("scene.data.size")).isEqualTo(3.0);
    assertThat(host.get("document.modified")).isEqualTo(false);
    host.run("ed.undo");
    assertThat(host.get("scene.data.size")).isEqualTo(2.0);
    host.run(
        "wm.open" + file, "wm.context_set path=scene.data.size value=1 relative=true", "wm.save");
    host.set(preference, 7);
    restart();
    host.run("wm.open" + file);
    assertThat(List.of("scene.data.size", preference)).map(host::get).containsExactly(4.0, 7.0);
  }
}
