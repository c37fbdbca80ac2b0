package mortise.wm.transaction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import mortise.api.context.MortiseException;
import mortise.data.tree.Change;
import mortise.data.tree.Store;
import mortise.wm.loop.Redraws;

/** Real transactions on a real store, with a main loop that the test runs by hand. */
abstract class TransactionsTestBase {
  final Store store = new Store(() -> true, warning -> {});
  final Queue<Runnable> loop = new ArrayDeque<>();
  final AtomicInteger redraws = new AtomicInteger();
  final Transactions transactions =
      new Transactions(
          store, loop::add, new Redraws(Runnable::run, Optional.of(redraws::incrementAndGet)));
  final List<Change> commits = new ArrayList<>();
  final List<String> events = new ArrayList<>();

  CompletableFuture<?> run(Runnable work) {
    return transactions.outermost(work, commits::add);
  }

  /** Runs work that then throws, and checks that the transaction has failed for that reason. */
  void runAndFail(Runnable work) {
    assertFailure(
        run(
            () -> {
              work.run();
              fail();
            }),
        "No.");
  }

  Runnable note(String event) {
    return () -> events.add(event);
  }

  void write(String key) {
    store.update(Store.DOCUMENT, document -> document.with(key, true));
  }

  Set<String> written() {
    return store.get(Store.DOCUMENT).keys();
  }

  static void fail() {
    throw new MortiseException("No.");
  }

  static void assertFailure(CompletableFuture<?> result, String messageStart) {
    assertThat(result).isCompletedExceptionally();
    assertThatThrownBy(result::join)
        .cause()
        .isInstanceOf(MortiseException.class)
        .hasMessageStartingWith(messageStart);
  }
}
