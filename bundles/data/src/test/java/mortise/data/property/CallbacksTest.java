package mortise.data.property;

import static mortise.data.tree.Trees.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import mortise.api.context.MortiseException;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import org.junit.jupiter.api.Test;

class CallbacksTest extends SceneTestBase {
  private static final Property<Integer> A = Property.ofInt("a", 0);
  private static final Property<Integer> B = Property.ofInt("b", 0);

  @Test
  void anUpdateCallbackRunsOnlyWhenTheValueChanges() {
    declare(A.onUpdate((context, own) -> own.set(B, own.get(B) + 1)), B);
    List.of(0, 5, 5).forEach(value -> assign("a", value));
    assertThat(get("b")).isEqualTo(1);
  }

  @Test
  void aLoopOfCallbacksIsCutOffWithAWarning() {
    declare(
        A.onUpdate((context, own) -> own.set(B, own.get(A) + 1)),
        B.onUpdate((context, own) -> own.set(A, own.get(B) + 1)));
    assign("a", 10);
    assertThat(resolve("scene").read()).isEqualTo(Map.of("a", 12, "b", 11));
    assertThat(warnings).singleElement().asString().endsWith("scene.a -> scene.b -> scene.a.");
  }

  @Test
  void aFailingCallbackRollsBackItsChange() {
    declare(
        A.onUpdate(
            (context, own) -> {
              throw new IllegalStateException("oops");
            }));
    edit(
        () ->
            assertThatThrownBy(() -> scene().set(A, 1))
                .isInstanceOf(MortiseException.class)
                .hasMessage("The owner failed: oops"));
    assertThat(get("a")).isEqualTo(0);
  }

  @Test
  void callbacksCanBeSuspended() {
    declare(A.onUpdate((context, own) -> own.set(B, 1)), B);
    store.updates().without(() -> assign("a", 1));
    assertThat(get("b")).isEqualTo(0);
    assign("a", 2);
    assertThat(get("b")).isEqualTo(1);
  }

  @Test
  void aComputedPropertyGoesThroughItsGetterAndSetter() {
    declare(
        A,
        B.range(0, 10)
            .computed(
                (context, own) -> 2 * own.get(A), (context, own, value) -> own.set(A, value / 2)));
    assign("b", 99);
    assertThat(resolve("scene").read()).isEqualTo(Map.of("a", 5, "b", 10));
  }

  @Test
  void aComputedPropertyWithoutASetterIsReadOnly() {
    declare(A.computed((context, own) -> 1));
    assertThatThrownBy(() -> assign("a", 2))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("read-only");
  }

  @Test
  void aComputedDefaultIsFixedAtItsFirstRead() {
    declare(A, B.defaultFrom((context, own) -> own.get(A)));
    assign("a", 5);
    assertThat(get("b")).isEqualTo(5);
    assign("a", 6);
    assertThat(get("b")).isEqualTo(5);
  }

  private void storeOldDataThenMigrateWith(BiConsumer<Integer, Values> migration) {
    declare(A);
    assign("a", 3);
    declare(Schema.of(List.of(B), OWNER, 2, migration));
  }

  @Test
  void oldDataReadsAsMigratedWithoutChangingTheStore() {
    storeOldDataThenMigrateWith((from, data) -> data.set(B, data.get(A) * 100));
    Node before = store.snapshot();
    assertThat(get("b")).isEqualTo(300);
    assertThat(store.snapshot()).isSameAs(before);
  }

  @Test
  void aWriteStoresTheGroupInItsNewVersion() {
    storeOldDataThenMigrateWith((from, data) -> data.unset(A));
    assign("b", 7);
    assertHolds(store.get(Store.DOCUMENT), "{'scene': {'$version': 2, 'b': 7}}");
  }

  @Test
  void aFailedMigrationNamesTheGroupAndVersion() {
    storeOldDataThenMigrateWith(
        (from, data) -> {
          throw new IllegalStateException("oops");
        });
    assertThatThrownBy(() -> get("b"))
        .isInstanceOf(MortiseException.class)
        .hasMessageContainingAll("Cannot migrate scene from version 1", "oops");
  }
}
