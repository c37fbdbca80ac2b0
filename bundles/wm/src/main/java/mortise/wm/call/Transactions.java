package mortise.wm.call;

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
import mortise.data.Change;
import mortise.data.Node;
import mortise.data.Store;
import mortise.wm.WindowManager;

/** Runs work that keeps all of its changes and effects, or none. */
public final class Transactions {
  private static final int MAX_SEQUEL_DEPTH = 32;

  /** What an outermost transaction does. */
  public interface Work {
    /** Makes the changes, and returns whether to keep them. */
    boolean run();

    /** Puts what happened to the document into the history. */
    void committed(Change change);

    default void dropped() {}

    /** Whether the windows are drawn again even if the data is as it was. */
    default boolean redrawsAlways() {
      return true;
    }
  }

  private sealed interface Effect {}

  private record OnCommit(Runnable action) implements Effect {}

  private record OnRollback(Runnable action) implements Effect {}

  private record Sequel(Supplier<? extends CompletionStage<?>> work) implements Effect {}

  private final WindowManager host;
  private final Store store;
  private final List<Effect> effects = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private boolean open;
  private int sequelDepth;

  public Transactions(WindowManager host, Store store) {
    this.host = host;
    this.store = store;
  }

  /**
   * Runs work that is no part of another. The result comes once all its effects are in place, and
   * carries any failure.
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
      host.documents().review();
      host.interfaceFile().review();
      if (work.redrawsAlways() || !before.equals(store.snapshot())) {
        host.changed();
      }
      while (!waiting.isEmpty()) {
        waiting.remove().run();
      }
    }
    return follow(kept);
  }

  /** Runs work whose change to the document is recorded in some way. */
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
   * Runs work inside the open transaction. If it throws or returns false, only its own part is
   * dropped.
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

  public void onRollback(Runnable action) {
    effects.add(new OnRollback(action));
  }

  /**
   * Like {@link #onCommit}, for work that takes time. Such works run one after another, and the
   * command lasts until they complete.
   */
  public void afterCommit(Supplier<? extends CompletionStage<?>> work) {
    effects.add(new Sequel(work));
  }

  /**
   * Like {@link #afterCommit}, for work that is done when it returns. If it throws, the command
   * fails.
   */
  public void thenRun(Runnable work) {
    afterCommit(() -> CompletableFuture.runAsync(work, Runnable::run));
  }

  /** Runs an action now, or if a transaction is open as soon as that has ended. */
  public void whenIdle(Runnable action) {
    if (open) {
      waiting.add(action);
    } else {
      action.run();
    }
  }

  /** Whether the open transaction has effects that rewinding the document would not take back. */
  boolean hasEffects() {
    return effects.stream().anyMatch(effect -> !(effect instanceof OnRollback));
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
                host.handlers().fireChanges(before);
                host.data().savePreferences(before);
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

  private CompletableFuture<?> follow(List<Effect> kept) {
    for (Effect effect : kept) {
      if (effect instanceof OnCommit now) {
        now.action().run();
      }
    }
    CompletableFuture<?> all = CompletableFuture.completedFuture(true);
    for (Effect effect : kept) {
      if (effect instanceof Sequel sequel) {
        // At once where possible, so that no other event comes between a key and its effect.
        Executor next =
            all.isDone() ? Runnable::run : task -> host.loop().execute(() -> whenIdle(task));
        all = all.thenComposeAsync(previous -> start(sequel).thenApply(result -> true), next);
      }
    }
    return all;
  }

  private CompletionStage<?> start(Sequel sequel) {
    if (sequelDepth == MAX_SEQUEL_DEPTH) {
      throw new MortiseException(
          "Commands set each other off without end, as when a key presses itself or a handler causes its own occasion. They were stopped.");
    }
    sequelDepth++;
    try {
      return sequel.work().get();
    } finally {
      sequelDepth--;
    }
  }
}
