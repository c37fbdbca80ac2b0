package mortise.host.sdk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import mortise.host.support.Checkout;
import mortise.host.support.Disk;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The spellings that keep an add-on short. */
class ShortAddonsIT extends HostTestBase {
  private static final Path NUDGE = Checkout.ROOT.resolve("host/src/test/resources/Nudge.java");

  private List<String> argumentsOf(String operator) {
    return host.json("wm.operators json=true words=" + operator)
        .get(0)
        .get("arguments")
        .findValuesAsText("name");
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void nudgeRunsFromSourceAndAsAJar(boolean asJar) {
    host.install(
        asJar
            ? Jars.build(
                folder.resolve("nudge.jar"),
                Disk.read(NUDGE).replace("class Nudge", "class Main"),
                "Bundle-SymbolicName: nudge\n-fixupmessages: The default package")
            : NUDGE);
    restart();
    host.run("wm.press keys=alt+N editor=view3d", "object.nudge distance=50cm");
    assertVector("active_object.location", 1.5, 0, 0);
    assertThat(host.dump("view3d.object").findValuesAsText("operator")).endsWith("object.nudge");
    assertThat(host.fact("example.nudge", "location")).isEqualTo("Object menu");
    host.run("ui.fold id=preferences.addons.example.nudge");
    assertThat(host.dump("preferences.addons").toString())
        .contains("Location: Object menu", "wm.url_open", "https://example.org/nudge");
  }

  @Test
  void anOperatorsOwnEntryAndKeyGoWithItsAddon() {
    host.install(NUDGE);
    host.run("addon.disable id=example.nudge");
    assertThat(host.texts("view3d.object")).doesNotContain("Nudge");
    assertThat(host.json("keymap.list keys=alt+N")).isEmpty();
  }

  @Test
  void theUsersEditsOutlastAnUpdateToTheShortSpelling() {
    String operator =
        "@Component @OperatorType(id = \"test.go\", label = \"Go\"%s) public static class Go implements SimpleOperator { public void run(Context context, Values args) {} }";
    install(
        operator.formatted(""),
        Sources.entry("@Append(\"topbar.edit\")", "Entry"),
        Sources.keys("KeymapItem.of(\"window\", \"F7\", Go.class)"));
    host.run("ui.hide id=topbar.edit/test", "keymap.rebind operator=test.go keys=F8");
    install(operator.formatted(", menus = \"topbar.edit\", keys = \"F7\""));
    assertThat(host.texts("topbar.edit")).doesNotContain("Go");
    assertThat(host.json("keymap.list words=test.go").findValuesAsText("keys"))
        .containsExactly("F8");
    host.run("ui.show id=topbar.edit/test/Main.Go");
    assertThat(host.texts("topbar.edit")).contains("Go");
  }

  @Test
  void declaredFieldsFollowListedPropertiesInTheOrderOfTheSource() {
    install(
        """
        public abstract static class Base { @Declared private static final Property<Integer> B = Property.ofInt("inherited", 0); }
        @Component @OperatorType(id = "test.go") public static class Go extends Base implements SimpleOperator {
          @Declared static final Property<Integer> Z = Property.ofInt("zebra", 0);
          static final Property<Integer> NO = Property.ofInt("undeclared", 0);
          @Declared static final Property<Integer> A = Property.ofInt("ant", 0);
          public List<Property<?>> properties() { return List.of(Property.ofInt("listed", 0)); }
          public void run(Context context, Values args) {}
        }""");
    assertThat(argumentsOf("test.go")).containsExactly("listed", "zebra", "ant", "inherited");
  }

  @Test
  void groupsAndPreferencesNeedNoMethod() {
    install(
        """
        @Component @GroupType(id = "data", owner = "scene") public static class Data implements PropertyGroup {
          @Declared static final Property<Integer> COUNT = Property.ofInt("count", 3); }
        @Component public static class Settings implements AddonPreferences {
          @Declared static final Property<String> WORD = Property.ofString("word", "hi"); }""");
    assertThat(host.print("scene.data")).isEqualTo("{\"count\":3}");
    assertThat(host.fact("test", "preferences.word")).isEqualTo("hi");
  }

  @Test
  void aMisplacedDeclarationIsACompileError() {
    assertThat(refusalOf("@Declared final Property<Integer> A = Property.ofInt(\"a\", 0);"))
        .contains("Main.java:1", "must be a static Property");
    assertThat(
            refusalOf(
                "public static final class Holder { @Declared static final Property<Integer> A = Property.ofInt(\"a\", 0); }"))
        .contains("must lie in the operator");
  }

  @ParameterizedTest
  @ValueSource(strings = {"SimpleOperator { public void run", "Operator { public Result execute"})
  void aCheckedExceptionRollsBackAndIsReportedPlainly(String start) {
    install(
        "@Component @OperatorType(id = \"test.go\") public static class Go implements "
            + start
            + "(Context context, Values args) throws java.io.IOException { context.call(Call.of(\"object.add\")); throw new java.nio.file.NoSuchFileException(\"a.txt\"); } }");
    assertThat(host.refusal("test.go"))
        .isEqualTo("test.go of test failed: a.txt does not exist (Main.java:1)");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
  }

  @Test
  void sourceThatCompiledAgainstTheFirstReleaseStillInstalls() {
    install(
        """
        public abstract static class Base implements Operator {
          public Result invoke(Context context, Values args, Event event) { return execute(context, args); } }
        static String word(Unit unit) { return switch (unit) { case NONE, LENGTH, ANGLE, TIME, PERCENTAGE -> "old"; }; }""",
        Sources.operator(
            "test.go",
            "PropertyGroup group = () -> List.of(Property.ofString(\"word\", word(Unit.NONE))); context.registerGroup(\"late\", \"scene\", group);"));
    host.run("test.go");
    assertThat(host.get("scene.late.word")).isEqualTo("old");
  }

  @Test
  void anEnumConstantCanHaveALabel() {
    install(
        "enum Mode { @EnumLabel(\"X-Ray\") XRAY, FLAT_COLOR }",
        Sources.group("Property.ofEnum(\"mode\", Mode.XRAY)"),
        "@Component @MenuType(id = \"test.menu\", label = \"M\") public static class M implements Menu { public void draw(Context context, Layout layout) { Values data = context.group(Data.class); data.properties().get(0).items().forEach(item -> layout.label(item.id() + \" \" + item.label())); } }");
    assertThat(host.texts("test.menu")).containsExactly("XRAY X-Ray", "FLAT_COLOR Flat Color");
  }

  @Test
  void aCallTakesPathsVectorsAndArrays() {
    Path file = folder.resolve("a b.obj");
    install(
        Sources.operator(
            "test.go",
            """
        context.call(Call.of("transform.translate").set("value", new org.joml.Vector3f(0.1f, 2, 3)));
        context.call(Call.of("transform.translate").set("value", new double[] {0, 1, 0}));
        context.run(Call.of("wm.obj_export").set("path", context.path(%s)));"""
                .formatted(TestHost.quote(file))));
    host.run("test.go");
    assertThat(host.print("active_object.location")).isEqualTo("[0.1,3.0,3.0]");
    assertThat(file).isNotEmptyFile();
  }

  @Test
  void anOperatorThatAddsAnObjectGetsItsPlacement() {
    install(
        "@Component @OperatorType(id = \"test.add\") public static class Add implements SimpleOperator, ObjectPlacement { public void run(Context context, Values args) { ObjectPlacement.place(context, args, SceneObject.add(context, \"Mine\", Mesh.EMPTY)); } }");
    host.run("view3d.cursor3d location=[1,2,3]", "test.add rotation=[0,0,90deg]");
    assertThat(host.each("selected_objects", "name")).containsExactly("Mine");
    assertVector("active_object.location", 1, 2, 3);
    assertVector("active_object.rotation_euler", 0, 0, Math.PI / 2);
  }

  @Test
  void theSearchLeavesOutAnInternalOperator() {
    install(
        "@Component @OperatorType(id = \"test.go\", label = \"Zigzag\", internal = true, menus = \"topbar.edit\") public static class Go implements SimpleOperator { public void run(Context context, Values args) {} }");
    assertThat(host.json("ui.search text=zigzag")).isEmpty();
    assertThat(host.texts("topbar.edit")).contains("Zigzag");
  }
}
