package mortise.host.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import mortise.host.support.Checkout;
import mortise.host.support.HostTestBase;
import mortise.host.support.Sources;
import mortise.host.support.TestHost;
import org.junit.jupiter.api.Test;

/** Lists, through the tree that {@code ui.dump} prints and the commands that their buttons hold. */
class ListsIT extends HostTestBase {
  private static final String ROWS =
      """
      static final Property<String> NAME = Property.ofString("name", "");
      static final Property<Items> ITEMS = Property.ofCollection("items", "item", List.of(NAME));
      static final Property<Optional<Values>> ACTIVE = Property.ofReference("active", "item");
      static int drawn;
      @Component @ListType(id = "test.rows") public static class Rows implements ListRows {
        public void draw(Context context, Layout row, Values item) {
          if (item.get(NAME).equals("boom")) { throw new IllegalStateException("row"); }
          row.label("call " + ++drawn);
        }
      }
      """
          + Sources.group("ITEMS, ACTIVE")
          + Sources.panel(
              "test.plain",
              "layout.list(context.group(Data.class), ITEMS).id(\"one\").rows(9).active(context.group(Data.class), ACTIVE);")
          + Sources.panel("test.other", "layout.list(context.group(Data.class), ITEMS).rows(9);")
          + Sources.panel(
              "test.typed",
              "layout.list(context.group(Data.class), ITEMS).id(\"one\").rows(3).type(Rows.class);");

  @Test
  void eachListHasItsOwnFilterAndOrderAndKeepsThem() {
    fill(Stream.of("b10", "B2", "a[1", "ab", "\u00C4b", "b02x"));
    host.set("lists[\"one\"].search", "b?0");
    assertThat(listed("test.plain")).containsExactly("b10");
    host.set("lists[\"one\"]", Map.of("search", "a", "invert", true, "sort", true));
    assertThat(listed("test.plain")).containsExactly("B2", "b02x", "b10", "\u00C4b");
    assertThat(listed("test.other")).hasSize(6).startsWith("b10");
    restart();
    assertThat(host.get("lists[\"one\"].sort")).isEqualTo(true);
  }

  @Test
  void theActiveRowFollowsItsItemAndEachButtonIsOneStep() {
    fill(Stream.of("a", "b", "c", "d"));
    host.set("scene.data.active", "c");
    host.run("wm.collection_move path=scene.data.items index=3 to=0");
    press("test.plain", "Move Up");
    assertThat(listed("test.plain")).containsExactly("d", "a", "c", "b");
    press("test.plain", "Remove Item");
    assertThat(host.get("scene.data.active.name")).isEqualTo("b");
    host.run("ed.undo");
    assertThat(host.get("scene.data.active.name")).isEqualTo("c");
    host.set("lists[\"one\"].reverse", true);
    assertThat(button("test.plain", "Move Up").get("enabled").asBoolean()).isFalse();
  }

  @Test
  void onlyTheRowsInViewAreDrawnAndOneThatThrowsSpoilsNoOther() {
    fill(IntStream.range(0, 5000).mapToObj(index -> index == 3999 ? "boom" : "n" + index));
    host.set("lists[\"one@test.rows\"].active", 4000);
    JsonNode list = host.dump("test.typed").findParent("listed");
    assertThat(list.findValuesAsText("index")).containsExactly("3998", "3999", "4000");
    assertThat(list.findValuesAsText("text")).contains("call 1", "call 2").doesNotContain("call 3");
    assertThat(list.findValuesAsText("kind")).containsSubsequence("label", "error", "label");
  }

  @Test
  void theLastOperationsCollectionsAreEditedByPathAndLoggedAsAnAdjustment() {
    host.install(Checkout.GALLERY_JAR);
    String mark = UUID.randomUUID().toString();
    host.run(
        "object.add name=" + mark,
        "wm.new",
        "gallery.add_tasks prefix=q tasks=[{name:a},{name:b}]");
    press("view3d.adjust", "Move Down");
    press("view3d.adjust", "Add Item");
    host.set("last_operation.tasks[2].name", "zq");
    assertThat(host.each("scene.gallery.tasks", "name")).endsWith("Oil", "qb", "qa", "qzq");
    assertThat(host.get("document.history")).isEqualTo(List.of("New", "Add Tasks"));
    assertThat(TestHost.logSince(mark))
        .contains("ed.adjust tasks=[{\"name\":\"b\"")
        .doesNotContain("path=last_operation");
  }

  @Test
  void aTypesInheritedFilterAndItsOrderFollowWhateverTheyRead() {
    String shown = "layout.list(context.group(Data.class), ITEMS).type(%s.class);";
    install(
        ROWS
            + """
            static int frame(Context context) { return context.group(Scene.class).get(Scene.FRAME_CURRENT); }
            public interface Filtering extends ListRows {
              default boolean filter(Context context, Values item, Values settings) { return item.get(NAME).length() == frame(context); }
            }
            @Component(service = ListRows.class) @ListType(id = "test.some") public static class Some extends Rows implements Filtering {}
            @Component @ListType(id = "test.turned") public static class Turned extends Rows implements ListRows {
              public Optional<java.util.Comparator<Values>> order(Context context, Values settings) {
                return Optional.of(java.util.Comparator.comparing(item -> item.get(NAME).length() != frame(context)));
              }
            }
            """
            + Sources.panel("test.filtered", shown.formatted("Some"))
            + Sources.panel("test.ordered", shown.formatted("Turned")));
    host.set(
        "scene.data.items", Stream.of("a", "bb", "c").map(name -> Map.of("name", name)).toList());
    assertThat(listed("test.filtered")).containsExactly("a", "c");
    assertThat(button("test.filtered", "Move Down").get("enabled").asBoolean()).isTrue();
    host.set("scene.frame_current", 2);
    assertThat(listed("test.filtered")).containsExactly("bb");
    assertThat(listed("test.ordered")).containsExactly("bb", "a", "c");
    assertThat(button("test.ordered", "Move Down").get("enabled").asBoolean()).isFalse();
    host.set("scene.frame_current", 3);
    assertThat(listed("test.filtered")).isEmpty();
  }

  private void fill(Stream<String> names) {
    install(ROWS);
    host.set("scene.data.items", names.map(name -> Map.of("name", name)).toList());
  }

  private List<String> listed(String panel) {
    return host.dump(panel).findParents("selected").stream()
        .map(item -> item.get("text").asText())
        .toList();
  }

  private JsonNode button(String panel, String tooltip) {
    return host.dump(panel).findParents("operator").stream()
        .filter(node -> node.path("description").asText().equals(tooltip))
        .findFirst()
        .orElseThrow();
  }

  private void press(String panel, String tooltip) {
    JsonNode button = button(panel, tooltip);
    host.run(
        button.get("operator").asText()
            + button
                .get("arguments")
                .propertyStream()
                .map(argument -> " " + argument.getKey() + "=" + argument.getValue())
                .collect(joining()));
  }
}
