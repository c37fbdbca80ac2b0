package mortise.data.tree;

import static mortise.data.tree.Trees.assertHolds;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import mortise.api.context.MortiseException;
import org.junit.jupiter.api.Test;

class StoreTest {
  private final List<String> warnings = new ArrayList<>();
  private boolean onOwningThread = true;
  private final Store store = new Store(() -> onOwningThread, warnings::add);

  private static boolean set(Store target, String key, int value) {
    target.update(Store.DOCUMENT, node -> node.with(key, value));
    return true;
  }

  private void assertDocument(String json) {
    assertHolds(store.get(Store.DOCUMENT), json);
  }

  @Test
  void aTransactionThatReturnsTrueCommits() {
    assertThat(store.transaction(() -> set(store, "a", 1))).isTrue();
    assertDocument("{'a': 1}");
  }

  @Test
  void aTransactionThatReturnsFalseRollsBack() {
    Node before = store.snapshot();
    assertThat(store.transaction(() -> !set(store, "a", 1))).isFalse();
    assertThat(store.snapshot()).isSameAs(before);
  }

  @Test
  void aTransactionThatThrowsRollsBack() {
    var failure = new IllegalStateException();
    assertThatThrownBy(
            () ->
                store.transaction(
                    () -> {
                      set(store, "a", 1);
                      throw failure;
                    }))
        .isSameAs(failure);
    assertDocument("{}");
    assertThat(store.isWritable()).isFalse();
  }

  @Test
  void anInnerRollbackKeepsTheOuterWrites() {
    store.transaction(
        () -> {
          set(store, "a", 1);
          store.transaction(() -> !set(store, "b", 2));
          return set(store, "c", 3);
        });
    assertDocument("{'a': 1, 'c': 3}");
  }

  @Test
  void anOuterRollbackDropsWhatAnInnerTransactionCommitted() {
    store.transaction(() -> !store.transaction(() -> set(store, "a", 1)));
    assertDocument("{}");
  }

  @Test
  void aWriteOutsideATransactionIsRefused() {
    assertThatThrownBy(() -> set(store, "a", 1))
        .isInstanceOf(MortiseException.class)
        .hasMessageStartingWith("Cannot change data here");
  }

  @Test
  void readOnlyWorkCannotWriteInsideATransaction() {
    store.transaction(
        () -> {
          assertThatThrownBy(() -> store.reading(() -> set(store, "a", 1)))
              .isInstanceOf(MortiseException.class)
              .hasMessageContaining("drawing and polling only read");
          return set(store, "b", 2);
        });
    assertDocument("{'b': 2}");
  }

  @Test
  void aWriteThatChangesNothingKeepsTheSameTree() {
    store.transaction(() -> set(store, "a", 1));
    Node before = store.snapshot();
    store.transaction(() -> set(store, "a", 1));
    assertThat(store.snapshot()).isSameAs(before);
  }

  @Test
  void onlyTheOwningThreadMayRead() {
    onOwningThread = false;
    assertThatThrownBy(() -> store.get(Store.DOCUMENT))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("only on the main loop");
  }

  @Test
  void aFrozenStoreShowsItsOwnStateToAnyThread() {
    store.transaction(() -> set(store, "a", 1));
    Store frozen = store.frozen();
    store.transaction(() -> set(store, "a", 2));
    onOwningThread = false;
    assertHolds(frozen.get(Store.DOCUMENT), "{'a': 1}");
  }

  @Test
  void aFrozenStoreRefusesWrites() {
    assertThatThrownBy(() -> set(store.frozen(), "a", 1))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("a job only reads");
  }

  @Test
  void anEarlierStateIsVisibleOnlyWhileItIsViewed() {
    Node earlier = store.snapshot();
    store.transaction(() -> set(store, "a", 1));
    assertHolds(store.viewing(earlier, () -> store.get(Store.DOCUMENT)), "{}");
    assertDocument("{'a': 1}");
  }

  @Test
  void aGroupInsideAMissingItemCannotBeRead() {
    assertThatThrownBy(
            () -> store.get(new Location.Item(Store.DOCUMENT, "rows", 1).member("inner")))
        .isInstanceOf(MortiseException.class)
        .hasMessageContaining("no longer exists");
  }

  @Test
  void aWarningIsGivenOnce() {
    List.of("a", "b", "a").forEach(store::warnOnce);
    assertThat(warnings).containsExactly("a", "b");
  }
}
