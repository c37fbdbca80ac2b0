package mortise.host.data;

import static org.assertj.core.api.Assertions.assertThat;

import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What an add-on can find out about data that it has not declared, and the values that need no
 * declaration.
 */
class IntrospectionIT extends HostTestBase {
  private static final String CUSTOM = "active_object.custom";

  @Test
  void anyValuesListTheirPropertiesAndAttachedGroups() {
    install(
        Sources.group("Property.ofInt(\"a\", 0), Property.ofColor(\"b\", new Rgba(0, 0, 0))"),
        Sources.saying(
            "test",
            "context.group(Scene.class).groupIds() + \" \" + context.group(\"scene.data\").properties().stream().map(each -> each.name() + \":\" + each.kind()).toList()"));
    assertThat(host.run("test.say")).containsExactly("[data] [a:INT, b:COLOR]");
  }

  @Test
  void adHocValuesKeepTheirKindsThroughCopiesFilesAndTheLog() {
    install(
        Sources.operator(
            "test.tag",
            """
        Values custom = context.get(Scene.ACTIVE_OBJECT).orElseThrow().custom();
        custom.set(Property.ofFloat("mass", 0), 2.0);
        custom.set(Property.ofString("code", ""), "007");"""),
        Sources.saying(
            "test",
            "context.get(Scene.ACTIVE_OBJECT).orElseThrow().custom().properties().stream().map(each -> each.name() + \":\" + each.kind()).toList().toString()"));
    String file = TestHost.quote(folder.resolve("a.mortise"));
    host.run(
        "test.tag",
        "wm.context_set path=" + CUSTOM + ".rank value=3",
        "wm.context_set path=" + CUSTOM + " value={on: true, at: [1, 2.5]}",
        "object.duplicate");
    assertReplays();
    host.run("wm.save path=" + file, "wm.new", "wm.open path=" + file);
    assertThat(host.print(CUSTOM))
        .isEqualTo("{\"at\":[1.0,2.5],\"code\":\"007\",\"mass\":2.0,\"on\":true,\"rank\":3}");
    assertThat(host.run("test.say"))
        .containsExactly("[at:FLOAT_VECTOR, code:STRING, mass:FLOAT, on:BOOLEAN, rank:INT]");
  }

  @Test
  void anAdHocValueIsUndoneAndRemovedLikeAnyOther() {
    String before = host.print("active_object");
    host.set(CUSTOM + ".rank", 3);
    assertThat(host.refusal("wm.context_set path=" + CUSTOM + ".rank value=high"))
        .contains("a whole number");
    assertThat(host.dump("properties.custom").findValuesAsText("path"))
        .contains("scene.objects[\"Cube\"].custom.rank");
    host.run("wm.context_unset path=" + CUSTOM + ".rank");
    assertThat(host.print("active_object")).isEqualTo(before);
    assertThat(host.refusal("wm.print path=" + CUSTOM + ".rank")).contains("has no value \"rank\"");
    host.run("ed.undo");
    assertThat(host.get(CUSTOM + ".rank")).isEqualTo(3);
  }

  @Test
  void anAdHocValueMustBePlain() {
    install(
        Sources.operator(
            "test.go",
            "context.group(Scene.class).custom().get(Property.ofReference(\"other\", \"object\"));"));
    assertThat(host.refusal("test.go")).contains("cannot be a custom value");
    assertThat(host.refusal("wm.context_set path=" + CUSTOM + ".deep value={a: 1}"))
        .contains("a custom value has a name");
  }

  @Test
  void aDeclaredGroupCalledCustomKeepsItsPath() {
    install(
        "@Component @GroupType(id = \"custom\", owner = \"object\") public static class Own implements PropertyGroup {"
            + Sources.declaring("Property.ofInt(\"own\", 4)")
            + "}");
    assertThat(host.print(CUSTOM)).isEqualTo("{\"own\":4}");
  }

  @Test
  void aReferenceRefusesWhatItDoesNotOffer() {
    install(
        Sources.group(
            "Property.ofReference(\"lamp\", \"object\").offering((context, owner, item) -> item.get(SceneObject.TYPE) == SceneObject.Type.LIGHT)"));
    host.run("object.light_add", "wm.context_set path=scene.data.lamp value=Point");
    assertThat(host.refusal("wm.context_set path=scene.data.lamp value=Cube"))
        .isEqualTo("scene.data.lamp does not offer scene.objects[\"Cube\"].");
    assertThat(host.get("scene.data.lamp.name")).isEqualTo("Point");
  }

  @ParameterizedTest
  @ValueSource(strings = {"null", "\"\""})
  void aRequiredReferenceRefusesNothing(String nothing) {
    install(
        Sources.operator(
            "test.go",
            Sources.declaring("Property.ofReference(\"target\", \"object\").required()"),
            ""));
    assertThat(host.refusal("test.go target=" + nothing))
        .contains("target is required, so it cannot be empty");
    host.run("test.go target=Cube");
  }

  @Test
  void theKeymapIsReadWithItsEditsAndConflicts() {
    install(
        Sources.keys("KeymapItem.of(\"view3d\", \"K\", Call.of(\"object.add\"))"),
        Sources.saying(
            "test",
            "context.shortcuts().stream().filter(item -> item.addon().equals(\"test\")).map(item -> item.keys() + item.conflicts().stream().map(ShortcutInfo::label).toList()).findFirst().orElseThrow()"));
    assertThat(host.run("test.say", "keymap.rebind operator=object.add keys=G", "test.say"))
        .containsExactly("K[]", "G[Add Object, Move]");
  }

  @Test
  void areasAndVolumesFollowTheLengthUnit() {
    install(
        Sources.group(
            "Property.ofFloat(\"floor\", 0).unit(Unit.AREA), Property.ofFloat(\"tank\", 0).unit(Unit.VOLUME)"),
        Sources.saying(
            "test",
            "context.format(0.5, Unit.AREA, 3) + \", \" + context.evaluate(context.format(0.002, Unit.VOLUME, 3), Unit.VOLUME)"));
    host.run(
        "wm.context_set path=scene.data value={floor: \"1m2 + 5000 cm^2\", tank: 250ml}",
        "wm.context_set path=scene.length_unit value=CENTIMETERS");
    assertThat(host.print("scene.data")).isEqualTo("{\"floor\":1.5,\"tank\":2.5E-4}");
    assertThat(host.run("test.say")).containsExactly("5000 cm\u00b2, 0.002");
    assertThat(host.refusal("wm.context_set path=scene.data.floor value=2m")).contains("m\u00b2");
  }
}
