package mortise.host.data;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Each kind of property, as commands and code see it. */
class PropertyKindsIT extends HostTestBase {
  /** A group with a property of every kind. */
  static final String EVERY_KIND =
      """
      enum Axis { X, Y, Z }
      static final Property<String> NAME = Property.ofString("name", "Row");
      static final Property<Items> ROWS = Property.ofCollection("rows", "row", List.of(NAME, Property.ofBoolean("open", false).interfaceState()));
      static final Property<Optional<Values>> ROW = Property.ofReference("row", "row");
      static final Property<Set<Axis>> AXES = Property.ofFlags("axes", Axis.class, Set.of(Axis.X));
      static final Property<List<Double>> SIZE = Property.ofFloatVector("size", 1, 1, 1).range(0, 10).unit(Unit.LENGTH);
      static final Property<Rgba> TINT = Property.ofColor("tint", new Rgba(0, 0, 0));
      static final Property<Integer> DEPTH = Property.ofInt("depth", 1);
      static final Property<Values> INNER = Property.ofGroup("inner", List.of(DEPTH));
      static final Property<Integer> LOCKED = Property.ofInt("locked", 1).readOnly();
      static final List<Property<?>> ALL = List.of(ROWS, ROW, AXES, SIZE, TINT, INNER, LOCKED,
          Property.ofIntVector("cell", 0, 0), Property.ofBooleanVector("mirror", false, false),
          Property.ofFloat("angle", 0).unit(Unit.ANGLE), Property.ofString("text", ""),
          Property.ofString("secret", "").password(), Property.ofString("search", "").interfaceState().hidden());
      """
          + Sources.group("ALL.toArray(Property<?>[]::new)");

  private static final String ROWS = " path=scene.data.rows";

  private String assign(String name, String value) {
    host.run("wm.context_set path=scene.data." + name + " value=" + value);
    return host.print("scene.data." + name.replaceFirst("[.\\[].*", ""));
  }

  private String refusal(String name, String value) {
    return host.refusal("wm.context_set path=scene.data." + name + " value=" + value);
  }

  @Test
  void eachKindReadsItsText() {
    install(EVERY_KIND);
    assertThat(assign("size", "[100mm, 2, 99]")).isEqualTo("[0.1,2.0,10.0]");
    assertThat(assign("size", "[0.2,0,-1] relative=true")).isEqualTo("[0.3,2.0,9.0]");
    assertThat(assign("axes", "[z, \"y\"]")).isEqualTo("[\"Y\",\"Z\"]");
    assertThat(assign("axes[\"x\"]", "true")).isEqualTo("[\"X\",\"Y\",\"Z\"]");
    assertThat(assign("axes", "[]")).isEqualTo("[]");
    assertThat(assign("rows", "[{\"name\":\"a\"}]")).isEqualTo("[{\"name\":\"a\",\"open\":false}]");
    assertThat(assign("row", "a")).isEqualTo(TestHost.quote("scene.data.rows[\"a\"]"));
    assertThat(assign("row", "null")).isEqualTo("null");

    assertThat(refusal("size", "[1,2]")).isEqualTo("scene.data.size needs 3 values, not 2.");
    assertThat(refusal("locked", "2")).contains("read-only");
  }

  @Test
  void aReferenceFollowsItsItemThroughMovesRenamesAndRemovals() {
    install(EVERY_KIND);
    assign("rows", "[{name:a},{name:b},{name:c},{name:d}]");
    assign("row", "scene.data.rows[2]");
    host.run("wm.collection_move index=0 to=2" + ROWS);
    assertThat(host.each("scene.data.rows", "name")).containsExactly("b", "c", "a", "d");
    host.run("wm.collection_remove index=0" + ROWS);
    host.set("scene.data.rows[0].name", "third");
    assertThat(host.get("scene.data.row.name")).isEqualTo("third");

    host.run("wm.collection_clear" + ROWS, "wm.collection_add value={name:third}" + ROWS);
    assertThat(host.refusal("wm.print path=scene.data.row.name"))
        .contains("scene.data.row is empty");
    host.run("ed.undo", "ed.undo");
    assertThat(host.get("scene.data.row.name")).isEqualTo("third");
    assertThat(host.refusal("wm.collection_move index=0 to=3" + ROWS)).contains("no item 3");
    assertThat(host.refusal("wm.collection_remove index=-1" + ROWS)).contains("no item -1");
  }

  @Test
  void interfaceStateIsSavedButNeverUndone() {
    install(EVERY_KIND);
    assign("rows", "[{name:a},{name:b}]");
    host.set(FRAME, 5);
    assign("search", "word");
    assign("rows[1].open", "true");
    host.run("ed.undo");
    assertThat(host.get(FRAME)).isEqualTo(1);
    String file = " path=" + TestHost.quote(folder.resolve("a.mortise"));
    host.run("wm.save" + file, "wm.new");
    assertThat(host.get("scene.data.search")).isEqualTo("");
    host.run("wm.open" + file);
    assertThat(host.get("scene.data.search")).isEqualTo("word");
    assertThat(host.each("scene.data.rows", "open")).containsExactly("false", "true");
  }

  @Test
  void anyPropertyTogglesCyclesAndUnsetsByPath() {
    install(
        Sources.group(
            """
        Property.ofBoolean("on", false), Property.ofInt("n", 1).range(0, 2), Property.ofFloat("f", 1),
        Property.ofEnum("e", "A", List.of(new EnumItem("A", "a"), new EnumItem("B", "b"), new EnumItem("C", "c")))"""));
    host.run(
        "wm.context_toggle path=scene.data.on",
        "wm.context_cycle path=scene.data.n",
        "wm.context_cycle path=scene.data.n",
        "wm.context_cycle path=scene.data.e reverse=true",
        "wm.context_toggle path=scene.data.f values=[1,0.5]");
    assertThat(host.get("scene.data")).isEqualTo(Map.of("on", true, "n", 0, "e", "C", "f", 0.5));
    host.run("wm.context_unset path=scene.data.e");
    assertThat(host.get("scene.data.e")).isEqualTo("A");
    assertThat(host.refusal("wm.context_toggle path=scene.data.e")).contains("no boolean");
  }

  @Test
  void groupsAttachToEachOwner() {
    install(
        Stream.of("object", "material", "window_manager", "preferences")
            .map(
                owner ->
                    Sources.group("Property.ofInt(\"n\", 0)")
                        .replace("\"scene\"", TestHost.quote(owner))
                        .replace("class Data", "class On_" + owner))
            .toArray(String[]::new));
    host.run(
        "wm.collection_add path=scene.materials",
        "wm.context_set path=active_object.material value=Material");
    List<String> paths =
        List.of(
            "active_object.data.n",
            "active_object.material.data.n",
            "window_manager.data.n",
            "preferences.data.n");
    paths.forEach(path -> host.set(path, 7));
    host.run("ed.undo", "ed.undo");
    assertThat(paths).map(host::get).containsExactly(0, 0, 7, 7);
    restart();
    assertThat(host.get("preferences.data.n")).isEqualTo(7);
  }

  @Test
  void aGroupCannotOverwriteAPropertyOfItsOwner() {
    install(
        "static final Property<Integer> N = Property.ofInt(\"n\", 0);",
        Sources.group("N").replace("\"data\"", "\"objects\""),
        Sources.operator("test.set", "context.group(Data.class).set(N, 1);"));
    assertThat(host.refusal("test.set")).contains("scene.objects is a property");
    assertThat(host.get("scene.objects.length")).isEqualTo(1);
  }

  @Test
  void aPasswordStaysOutOfLayoutsTheLogAndPresets() {
    String word = UUID.randomUUID().toString();
    install(
        EVERY_KIND,
        Sources.panel("test.panel", "layout.props(context.group(Data.class), ALL);"),
        Sources.operator(
            "test.login",
            Sources.declaring("Property.ofString(\"key\", \"\").password(), DEPTH"),
            ""));
    assertThat(assign("secret", word)).contains(word);
    host.run(
        "test.login depth=2 key=" + word,
        "ed.adjust key=x" + word,
        "preset.add group=test.login name=a",
        "preset.add group=mine name=a paths=[scene.data]");
    assertThat(host.get("document.last_command")).isEqualTo("test.login depth=2");
    assertThat(host.dump("test.panel").toString())
        .contains("scene.data.secret")
        .doesNotContain(word, "scene.data.search");
    assertThat(
            host.print("presets[\"mine\"]")
                + host.print("presets[\"test.login\"]")
                + TestHost.log())
        .contains("\"depth\":2", "test.login depth=2")
        .doesNotContain(word);
  }
}
