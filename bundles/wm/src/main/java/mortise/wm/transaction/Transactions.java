package mortise.wm.transaction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.data.tree.Change;
import mortise.data.tree.Node;
import mortise.data.tree.Store;
import mortise.wm.loop.Redraws;

/**
 * Runs work in transactions, which keep either all of their changes and effects or none. An effect
 * is an action that a rollback could not undo, so it is queued until the outermost transaction has
 * committed.
 */
public final class Transactions {
  private static final int MAX_AFTER_COMMIT_DEPTH = 32;

  /** What an outermost transaction does. */
  public interface Work {
    /** Makes the changes, and returns whether to keep them. */
    boolean run();

    /** Is called after the commit, to record the change to the document in the undo history. */
    void committed(Change change);

    /** Is called in place of {@link #committed} if the work is rolled back or cannot start. */
    default void dropped() {}

    /** Whether the windows are redrawn even if no data has changed. */
    default boolean redrawsAlways() {
      return true;
    }
  }

  private sealed interface Effect {}

  private record OnCommit(Runnable action) implements Effect {}

  /** A job, which begins at the commit and which the transaction's result waits for. */
  private record JobStart(Runnable begin, CompletionStage<?> done) implements Effect {}

  private record OnRollback(Runnable action) implements Effect {}

  private record AfterCommit(Supplier<? extends CompletionStage<?>> work) implements Effect {}

  private final Store store;
  private final Executor loop;
  private final Redraws redraws;
  private final List<Consumer<Node>> beforeCommit = new ArrayList<>();
  private final List<Runnable> afterEach = new ArrayList<>();
  private final List<Effect> effects = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean open;
  private int afterCommitDepth;

  public Transactions(Store store, Executor loop, Redraws redraws) {
    this.store = store;
    this.loop = loop;
    this.redraws = redraws;
  }

  /**
   * Adds a step that runs at the end of every outermost transaction that is about to commit. It is
   * given the store's state from before the transaction. If it throws, the transaction is rolled
   * back.
   */
  public void beforeEachCommit(Consumer<Node> step) {
    beforeCommit.add(step);
  }

  /** Adds an action that runs after every outermost transaction, whether or not it committed. */
  public void afterEachTransaction(Runnable action) {
    afterEach.add(action);
  }

  /**
   * Runs work in a new transaction, and fails if one is already open. The result completes when all
   * effects are in place, or fails if the work or an effect fails.
   */
  public CompletableFuture<?> outermost(Work work) {
    if (open) {
      work.dropped();
      return CompletableFuture.failedFuture(
          new MortiseException("Another operator is still running."));
    }
    open = true;
    Node before = store.snapshot();
    List<Effect> kept;
    try {
      commit(work);
      kept = List.copyOf(effects);
    } catch (RuntimeException e) {
      return CompletableFuture.failedFuture(e);
    } finally {
      effects.clear();
      open = false;
      afterEach.forEach(Runnable::run);
      if (work.redrawsAlways() || !before.equals(store.snapshot())) {
        redraws.request();
      }
      while (!waiting.isEmpty()) {
        waiting.remove().run();
      }
    }
    return runEffects(kept);
  }

  /**
   * Like {@link #outermost(Work)}, for work that commits unless it throws.
   *
   * @param record is given the change to the document after the commit
   */
  public CompletableFuture<?> outermost(Runnable work, Consumer<Change> record) {
    return outermost(
        new Work() {
          @Override
          public boolean run() {
            work.run();
            return true;
          }

          @Override
          public void committed(Change change) {
            record.accept(change);
          }
        });
  }

  /**
   * Runs work inside the open transaction. If the work throws or returns false, only its own
   * changes and effects are rolled back.
   */
  public boolean nested(BooleanSupplier work) {
    int earlier = effects.size();
    boolean keep = false;
    try {
      keep = store.transaction(work);
      return keep;
    } finally {
      while (!keep && effects.size() > earlier) {
        if (effects.remove(effects.size() - 1) instanceof OnRollback effect) {
          effect.action().run();
        }
      }
    }
  }

  /** Runs an action once the outermost transaction has committed, and never if it does not. */
  public void onCommit(Runnable action) {
    effects.add(new OnCommit(action));
  }

  /**
   * Runs an action if the current transaction, or one around it, is rolled back. Later actions run
   * first.
   */
  public void onRollback(Runnable action) {
    effects.add(new OnRollback(action));
  }

  /**
   * Like {@link #onCommit}, for asynchronous work. Each piece of work starts when the one before
   * has completed, and the transaction's result waits for them all.
   */
  public void afterCommit(Supplier<? extends CompletionStage<?>> work) {
    effects.add(new AfterCommit(work));
  }

  /**
   * Begins a job at the commit, and makes the transaction's result wait for it. A job does not
   * count for {@link #hasEffects}, since undo takes its result back.
   */
  public void startJob(Runnable begin, CompletionStage<?> done) {
    effects.add(new JobStart(begin, done));
  }

  /**
   * Like {@link #afterCommit}, for synchronous work. If the work throws, the transaction's result
   * fails, but its changes stay.
   */
  public void thenRun(Runnable work) {
    afterCommit(() -> CompletableFuture.runAsync(work, Runnable::run));
  }

  /** Runs an action as soon as no transaction is open, which may be at once. */
  public void whenIdle(Runnable action) {
    if (open) {
      waiting.add(action);
    } else {
      action.run();
    }
  }

  public boolean isOpen() {
    return open;
  }

  /** Whether the open transaction has queued effects, which an undo would not take back. */
  public boolean hasEffects() {
    return effects.stream()
        .anyMatch(effect -> effect instanceof OnCommit || effect instanceof AfterCommit);
  }

  private void commit(Work work) {
    Node before = store.snapshot();
    Node document = store.get(Store.DOCUMENT);
    boolean keep = false;
    try {
      keep =
          nested(
              () -> {
                if (!work.run()) {
                  return false;
                }
                beforeCommit.forEach(step -> step.accept(before));
                return true;
              });
    } finally {
      if (!keep) {
        work.dropped();
      }
    }
    if (keep) {
      work.committed(new Change(document, store.get(Store.DOCUMENT)));
    }
  }

  /**
   * The transaction has committed, so an action that throws does not keep the other effects from
   * happening.
   */
  private CompletableFuture<?> runEffects(List<Effect> kept) {
    var failures = new ArrayList<RuntimeException>(0);
    for (Effect effect : kept) {
      if (effect instanceof OnCommit now) {
        try {
          now.action().run();
        } catch (RuntimeException e) {
          failures.add(e);
        }
      } else if (effect instanceof JobStart job) {
        job.begin().run();
      }
    }
    CompletableFuture<?> all = CompletableFuture.completedFuture(true);
    for (Effect effect : kept) {
      if ((effect instanceof JobStart job ? new AfterCommit(job::done) : effect)
          instanceof AfterCommit next) {
        // Start at once if possible, so that no other event comes between a key press and its
        // effect.
        Executor executor =
            all.isDone() ? Runnable::run : task -> loop.execute(() -> whenIdle(task));
        all = all.thenComposeAsync(previous -> start(next).thenApply(result -> true), executor);
      }
    }
    return failures.isEmpty()
        ? all
        : all.thenRun(
            () -> {
              throw failures.get(0);
            });
  }

  private CompletionStage<?> start(AfterCommit next) {
    if (afterCommitDepth == MAX_AFTER_COMMIT_DEPTH) {
      throw new MortiseException(
          "Commands set each other off without end, as when a key presses itself or a handler causes its own occasion. They were stopped.");
    }
    afterCommitDepth++;
    try {
      return next.work().get();
    } finally {
      afterCommitDepth--;
    }
  }
}
