package mortise.wm.transaction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TransactionEffectsTest extends TransactionsTestBase {
  private final CompletableFuture<Boolean> slow = new CompletableFuture<>();

  @Test
  void theStagesOfACommitRunInAFixedOrder() {
    transactions.afterEachTransaction(note("after each"));
    transactions.beforeEachCommit(before -> events.add("before commit"));
    Runnable work =
        () -> {
          transactions.thenRun(note("after commit 1"));
          transactions.onCommit(note("on commit 1"));
          transactions.thenRun(note("after commit 2"));
          transactions.onCommit(note("on commit 2"));
          transactions.onRollback(note("on rollback"));
          transactions.whenIdle(note("idle"));
        };
    transactions.outermost(work, change -> events.add("recorded")).join();
    assertThat(events)
        .containsExactly(
            "before commit",
            "recorded",
            "after each",
            "idle",
            "on commit 1",
            "on commit 2",
            "after commit 1",
            "after commit 2");
  }

  @Test
  void aRollbackRunsOnlyItsOwnActionsLatestFirst() {
    runAndFail(
        () -> {
          queueEffects("first");
          queueEffects("second");
        });
    assertThat(events).containsExactly("second on rollback", "first on rollback");
  }

  @Test
  void aNestedRollbackDropsOnlyItsOwnEffects() {
    run(() -> {
          queueEffects("outer");
          transactions.nested(
              () -> {
                queueEffects("inner");
                return false;
              });
        })
        .join();
    assertThat(events)
        .containsExactly("inner on rollback", "outer on commit", "outer after commit");
  }

  @Test
  void theEffectsOfANestedCommitDependOnTheOutermostTransaction() {
    runAndFail(
        () ->
            transactions.nested(
                () -> {
                  queueEffects("inner");
                  return true;
                }));
    assertThat(events).containsExactly("inner on rollback");
  }

  @Test
  void effectsDoNotCarryOverToTheNextTransaction() {
    run(() -> queueEffects("first")).join();
    events.clear();
    run(() -> {}).join();
    runAndFail(() -> {});
    assertThat(events).isEmpty();
  }

  @Test
  void theResultWaitsForAsynchronousWork() {
    CompletableFuture<?> result = run(() -> transactions.afterCommit(() -> slow));
    assertThat(result).isNotDone();
    slow.complete(true);
    assertThat(result).isCompleted();
  }

  @Test
  void workAfterAsynchronousWorkContinuesOnTheMainLoop() {
    CompletableFuture<?> result = runSlowWorkThen(note("next"));
    slow.complete(true);
    assertThat(events).isEmpty();
    loop.remove().run();
    assertThat(events).containsExactly("next");
    assertThat(result).isCompleted();
  }

  @Test
  void continuingWorkWaitsForAnOpenTransaction() {
    CompletableFuture<?> result = runSlowWorkThen(note("next"));
    slow.complete(true);
    run(() -> {
          loop.remove().run();
          events.add("other transaction");
        })
        .join();
    assertThat(events).containsExactly("other transaction", "next");
    assertThat(result).isCompleted();
  }

  @Test
  void aFailedEffectFailsTheResultButKeepsTheChange() {
    assertFailure(
        run(
            () -> {
              write("a");
              transactions.thenRun(() -> fail());
            }),
        "No.");
    assertThat(written()).containsExactly("a");
  }

  @Test
  void aFailedEffectSkipsLaterWork() {
    assertFailure(
        run(
            () -> {
              transactions.thenRun(() -> fail());
              transactions.thenRun(note("later"));
            }),
        "No.");
    assertThat(events).isEmpty();
  }

  @Test
  void aRollbackActionDoesNotCountAsAnEffect() {
    run(() -> {
          transactions.onRollback(() -> {});
          assertThat(transactions.hasEffects()).isFalse();
          transactions.onCommit(() -> {});
          assertThat(transactions.hasEffects()).isTrue();
        })
        .join();
  }

  @Test
  void transactionsThatStartEachOtherWithoutEndAreStopped() {
    assertFailure(runChain(Integer.MAX_VALUE), "Commands set each other off without end");
    assertThat(commits).hasSize(33);
  }

  @Test
  void theFullDepthIsAvailableAgainAfterTheLimitWasHit() {
    assertThat(runChain(33)).isCompletedExceptionally();
    assertThat(runChain(32)).isCompleted();
  }

  /** Runs a transaction that is followed by this many more, each an effect of the one before. */
  private CompletableFuture<?> runChain(int more) {
    return run(
        () -> {
          if (more > 0) {
            transactions.afterCommit(() -> runChain(more - 1));
          }
        });
  }

  private CompletableFuture<?> runSlowWorkThen(Runnable next) {
    return run(
        () -> {
          transactions.afterCommit(() -> slow);
          transactions.thenRun(next);
        });
  }

  private void queueEffects(String name) {
    transactions.onCommit(note(name + " on commit"));
    transactions.thenRun(note(name + " after commit"));
    transactions.onRollback(note(name + " on rollback"));
  }
}
