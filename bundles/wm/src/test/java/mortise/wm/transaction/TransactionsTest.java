package mortise.wm.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import org.junit.jupiter.api.Test;

class TransactionsTest extends TransactionsTestBase {
  @Test
  void aCommitKeepsTheChange() {
    assertThat(run(() -> write("a"))).isCompleted();
    assertThat(written()).containsExactly("a");
  }

  @Test
  void aCommitReportsTheChangeToTheDocument() {
    Node before = store.get(Store.DOCUMENT);
    run(() -> write("a")).join();
    assertThat(commits).containsExactly(new Change(before, store.get(Store.DOCUMENT)));
  }

  @Test
  void workThatThrowsIsRolledBack() {
    runAndFail(() -> write("a"));
    assertThat(written()).isEmpty();
    assertThat(commits).isEmpty();
  }

  @Test
  void workThatReturnsFalseIsRolledBackWithNoFailure() {
    assertThat(transactions.outermost(work(() -> write("a"), false))).isCompleted();
    assertThat(written()).isEmpty();
    assertThat(events).containsExactly("dropped");
  }

  @Test
  void anEffectThatThrowsFailsTheResultAndTheOthersStillHappen() {
    CompletableFuture<?> result =
        run(
            () -> {
              write("a");
              transactions.onCommit(TransactionsTestBase::fail);
              transactions.onCommit(note("second"));
              transactions.thenRun(note("third"));
            });

    assertFailure(result, "No.");
    assertThat(events).containsExactly("second", "third");
    assertThat(written()).containsExactly("a");
  }

  @Test
  void aSecondOutermostTransactionIsRefused() {
    run(() ->
            assertFailure(
                transactions.outermost(work(note("ran"), true)),
                "Another operator is still running."))
        .join();
    assertThat(events).containsExactly("dropped");
  }

  @Test
  void aNestedTransactionIsRolledBackAlone() {
    run(() -> {
          write("outer");
          transactions.nested(
              () -> {
                write("cancelled");
                return false;
              });
          assertThatThrownBy(
                  () ->
                      transactions.nested(
                          () -> {
                            write("failed");
                            fail();
                            return true;
                          }))
              .hasMessage("No.");
          transactions.nested(
              () -> {
                write("kept");
                return true;
              });
        })
        .join();
    assertThat(written()).containsExactlyInAnyOrder("outer", "kept");
    assertThat(commits).hasSize(1);
  }

  @Test
  void aNestedCommitIsRolledBackWithTheOutermostTransaction() {
    runAndFail(
        () ->
            transactions.nested(
                () -> {
                  write("a");
                  return true;
                }));
    assertThat(written()).isEmpty();
  }

  @Test
  void aBeforeCommitStepIsGivenTheEarlierState() {
    Node before = store.snapshot();
    var given = new ArrayList<Node>();
    transactions.beforeEachCommit(given::add);
    run(() -> write("a")).join();
    assertThat(given).containsExactly(before);
  }

  @Test
  void beforeCommitStepsRunInOrderAsPartOfTheChange() {
    transactions.beforeEachCommit(before -> write("first"));
    transactions.beforeEachCommit(before -> write("saw " + written().size()));
    run(() -> write("a")).join();
    assertThat(commits.get(0).after().keys()).containsExactlyInAnyOrder("a", "first", "saw 2");
  }

  @Test
  void aBeforeCommitStepThatThrowsRollsBack() {
    transactions.beforeEachCommit(before -> fail());
    assertFailure(run(() -> write("a")), "No.");
    assertThat(written()).isEmpty();
  }

  @Test
  void aRollbackRunsOnlyTheActionsAfterEachTransaction() {
    transactions.beforeEachCommit(before -> events.add("before commit"));
    transactions.afterEachTransaction(note("after each"));
    transactions.outermost(work(() -> {}, false)).join();
    assertThat(events).containsExactly("dropped", "after each");
  }

  @Test
  void anIdleActionRunsAtOnceOutsideATransaction() {
    transactions.whenIdle(note("idle"));
    assertThat(events).containsExactly("idle");
  }

  @Test
  void anIdleActionSurvivesARollback() {
    runAndFail(
        () -> {
          transactions.whenIdle(note("idle"));
          events.add("work");
        });
    assertThat(events).containsExactly("work", "idle");
  }

  @Test
  void anIdleActionMayOpenATransaction() {
    run(() -> transactions.whenIdle(() -> run(() -> write("a")).join())).join();
    assertThat(written()).containsExactly("a");
  }

  @Test
  void aTransactionRedrawsEvenIfNothingChanged() {
    run(() -> {}).join();
    assertThat(redraws).hasValue(1);
  }

  @Test
  void workMayAskToRedrawOnlyAfterAChange() {
    transactions.outermost(work(() -> {}, true)).join();
    assertThat(redraws).hasValue(0);
    transactions.outermost(work(() -> write("a"), true)).join();
    assertThat(redraws).hasValue(1);
  }

  /** Returns work that notes how it ended, and that needs a redraw only if it changes data. */
  private Transactions.Work work(Runnable body, boolean keep) {
    return new Transactions.Work() {
      @Override
      public boolean run() {
        body.run();
        return keep;
      }

      @Override
      public void committed(Change change) {
        events.add("committed");
      }

      @Override
      public void dropped() {
        events.add("dropped");
      }

      @Override
      public boolean redrawsAlways() {
        return false;
      }
    };
  }
}
