package mortise.host.operators;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.UUID;
import mortise.host.support.HostTestBase;
import mortise.host.support.Jars;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Operators that call other operators, and macros. */
class OperatorCallsIT extends HostTestBase {
  private static final String MOVE =
      "static final Property<Double> BY = Property.ofFloat(\"by\", 1);"
          + Sources.operator(
              "test.move",
              Sources.declaring("BY")
                  + "public List<Condition> preconditions() { return List.of(Scene.HAS_ACTIVE_OBJECT); }",
              "context.get(Scene.ACTIVE_OBJECT).orElseThrow().set(SceneObject.LOCATION, List.of(args.get(BY), 0.0, 0.0));");

  @Test
  void theSimplestOperatorIsOneMethodNamedAfterItsClass() {
    installAs(
        "my.tools",
        "@Component public static class UVUnwrapAdvanced implements SimpleOperator { public void run(Context context, Values args) { context.print(\"ran\"); } }",
        Sources.panel("test.panel", "layout.operator(UVUnwrapAdvanced.class);"));
    assertThat(host.run("tools.uv_unwrap_advanced")).containsExactly("ran");
    assertThat(host.texts("test.panel")).containsExactly("UV Unwrap Advanced");
    assertThat(host.dump("test.panel").at("/children/0/operator").asText())
        .isEqualTo("tools.uv_unwrap_advanced");
  }

  @Test
  void operatorsInheritPropertiesAndBehaviour() {
    String members =
        """
        static final Property<String> WORD = Property.ofString("word", "");
        interface Worded extends SimpleOperator { default List<Property<?>> properties() { return List.of(WORD); } }
        public abstract static class Base implements Worded { public void run(Context c, Values a) { c.print(a.get(WORD) + end()); } abstract String end(); }
        @Component public static class Shout extends Base { String end() { return "!"; } }
        """;
    install(members);
    assertThat(host.run("test.shout word=hi")).containsExactly("hi!");
    assertThat(
            refusalOf(
                Jars.build(
                    folder.resolve("test.jar"),
                    Sources.addon("test", members),
                    "Bundle-SymbolicName: test")))
        .contains("Main.Shout must say \"implements Operator\"");
  }

  @Test
  void conditionsSayWhyAndABrokenPostconditionRollsBack() {
    install(
        MOVE,
        Sources.operator(
            "test.grow",
            Sources.declaring("BY")
                + """
        public Poll poll(Context c, Values args) { return Poll.require(args.get(BY) > 0, "It must grow."); }
        public Optional<String> description(Context c, Values args) { return Optional.of("By " + args.get(BY)); }
        public List<Condition> postconditions() { return List.of(Condition.that(c -> c.group(Scene.class).get(Scene.FRAME_CURRENT) < 10, "It is too late.")); }
        """,
            "context.group(Scene.class).set(Scene.FRAME_CURRENT, args.get(BY).intValue());"),
        Sources.panel("test.panel", "layout.operator(test_grow.class).set(BY, -2.0);"));
    JsonNode button = host.dump("test.panel").at("/children/0");
    assertThat(List.of("reason", "description"))
        .map(name -> button.get(name).asText())
        .containsExactly("It must grow.", "By -2.0");
    assertThat(host.refusal("test.grow by=10")).contains("test.grow of test", "It is too late.");
    assertThat(host.get(FRAME)).isEqualTo(1);
    host.run("wm.new empty=true");
    assertThat(host.refusal("test.move"))
        .isEqualTo("Cannot run test.move: There is no active object.");
  }

  @Test
  void aCallerOverridesTheContext() {
    install(
        MOVE,
        Sources.operator(
            "test.where",
            "context.print(context.get(Area.CURRENT).editor() + \" \" + context.get(Scene.SELECTED_OBJECTS).size());"),
        Sources.keys("KeymapItem.of(\"window\", \"W\", test_where.class)"),
        Sources.operator(
            "test.other",
            """
            Context other = context.with(Scene.ACTIVE_OBJECT, context.group(Scene.class).get(Scene.OBJECTS).find("Cube"));
            other.call(Call.of(test_move.class).set(BY, 3.0));
            other.call(Call.of("wm.context_set").set("path", "active_object.location.z").set("value", 4));
            context.with(Scene.SELECTED_OBJECTS, List.of()).with(Window.CURRENT, context.windows().get(0)).call(Call.of("test.where"));
            """));
    assertThat(host.run("object.add name=Lamp", "test.other", "wm.press keys=W editor=preferences"))
        .containsExactly("view3d 0", "preferences 1");
    assertThat(host.print("scene.objects[\"Cube\"].location")).isEqualTo("[3.0,0.0,4.0]");
    assertThat(host.get("active_object.name")).isEqualTo("Lamp");
  }

  @Test
  void aMacroIsOneStepWhoseArgumentsCanBeAdjusted() {
    install(
        MOVE,
        Sources.macro(
            "test.both",
            "Call.of(\"object.add\").set(\"name\", \"Lamp\"), Call.of(test_move.class)"),
        Sources.operator("test.cancel", "return Result.CANCELLED;"),
        Sources.macro("test.neither", "Call.of(\"object.add\"), Call.of(\"test.cancel\")"));
    host.run("test.neither", "test.both test_move.by=2", "ed.adjust object_add.name=Sun");
    assertThat(host.each("scene.objects", "name")).containsExactly("Cube", "Sun");
    assertThat(host.get("active_object.location.x")).isEqualTo(2.0);
    assertThat(host.dump("view3d.adjust").findValuesAsText("path"))
        .contains("last_operation.object_add.name", "last_operation.test_move.by");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "test both"));
    assertThat(host.refusal("test.both test_move.bye=2")).contains("Did you mean \"by\"?");
  }

  @Test
  void runawayRecursionShowsItsChain() {
    install(
        Sources.operator("test.a", "context.call(Call.of(\"test.b\"));"),
        Sources.macro("test.b", "Call.of(\"object.add\"), Call.of(\"test.a\")"),
        Sources.keys(
            "KeymapItem.of(\"window\", \"K\", Call.of(\"wm.press\").set(\"keys\", \"K\"))"));
    assertThat(host.refusal("test.a"))
        .isEqualTo(
            "Operators call each other more than 64 deep: test.a -> test.b -> test.a -> and so on.");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
    assertThat(host.refusal("wm.press keys=K")).contains("without end");
  }

  @Test
  void reportsReachTheUserAndTheAddonsLogger() {
    String word = UUID.randomUUID().toString();
    installAs(
        "chatty",
        Sources.operator(
            "test.say",
            "context.info(\"i\"); context.warn(\"" + word + "\"); context.error(\"e\");"),
        Sources.operator("test.stop", "context.error(\"No luck.\"); return Result.CANCELLED;"),
        Sources.operator("test.throw", "throw new AssertionError(\"deep\");"));
    host.run("test.say");
    assertThat(host.refusal("test.stop")).isEqualTo("test.stop of chatty: No luck.");
    assertThat(host.refusal("test.throw"))
        .startsWith("test.throw of chatty failed: AssertionError: deep");
    assertThat(host.reports()).endsWith("i", word, "e");
    assertThat(TestHost.log()).containsPattern("WARN .* chatty - " + word);
  }

  @Test
  void whatIsRegisteredAtRunTimeLeavesWithItsAddon() {
    install(
        "static final Property<Integer> N = Property.ofInt(\"n\", 0);",
        Sources.handler(
            "Setup",
            "Trigger.ENABLE",
            """
            for (int i = 0; i < 10; i++) {
              int number = i;
              context.registerGroup("slot" + i, "scene", () -> List.of(N));
              context.registerOperator("test.fill" + i, "Fill", (SimpleOperator) (c, args) -> c.group("scene.slot" + number).set(N, number));
            }"""),
        Sources.operator(
            "test.clash",
            "context.registerOperator(\"test.new\", \"\", this); context.registerOperator(\"object.add\", \"\", this);"));
    host.run("test.fill7", "addon.reload id=test", "test.fill9");
    assertThat(List.of("scene.slot7.n", "scene.slot9.n")).map(host::get).containsExactly(7, 9);
    assertThat(host.refusal("test.clash")).contains("\"object.add\" of test is taken by");
    assertThat(host.refusal("test.new")).contains("no operator");
    host.run("addon.disable id=test");
    assertThat(host.refusal("test.fill7")).contains("no operator");
    assertThat(host.refusal("wm.print path=scene.slot7")).contains("Its data is kept");
  }
}
