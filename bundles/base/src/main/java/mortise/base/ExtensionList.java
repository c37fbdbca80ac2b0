package mortise.base;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.LongPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The implementations of one of the application's interfaces. The launcher registers one list for
 * each extension point as a service, and the life cycle fills it. Any thread may use it.
 */
public final class ExtensionList {
  /** The list as it was between two changes, with the number of calls that are using it. */
  private static final class Generation {
    final List<Object> items;
    final Set<Long> bundles;
    final AtomicInteger users = new AtomicInteger();
    final CompletableFuture<Boolean> unused = new CompletableFuture<>();

    /**
     * While this is present, the items may not be used. It completes when there is a new
     * generation.
     */
    final @Nullable CompletableFuture<Boolean> pause;

    Generation(List<Object> items, Set<Long> bundles, @Nullable CompletableFuture<Boolean> pause) {
      this.pause = pause;
      this.items = List.copyOf(items);
      this.bundles = Set.copyOf(bundles);
    }
  }

  private final Class<?> type;
  private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
  private final List<Generation> replaced = new CopyOnWriteArrayList<>();
  private volatile Generation current = new Generation(List.of(), Set.of(), null);
  private boolean closed;

  public ExtensionList(Class<?> type) {
    this.type = type;
  }

  public Class<?> type() {
    return type;
  }

  public List<Object> items() {
    return current.items;
  }

  /** The actions that are to run after each change. Listeners add and remove themselves. */
  public List<Runnable> listeners() {
    return listeners;
  }

  /**
   * Gives the items to a function, and counts them as in use until it returns.
   *
   * @param waiting waits for the end of a {@linkplain #pause pause}
   */
  public <R extends @Nullable Object> R use(
      Function<List<Object>, R> function, Consumer<CompletableFuture<?>> waiting) {
    while (true) {
      Generation used = current;
      if (used.pause != null) {
        waiting.accept(used.pause);
        continue;
      }
      used.users.incrementAndGet();
      try {
        // The list may have been replaced, and found unused, just before this call was counted.
        if (used.equals(current)) {
          return function.apply(used.items);
        }
      } finally {
        if (used.users.decrementAndGet() == 0 && !used.equals(current)) {
          release(used);
        }
      }
    }
  }

  /**
   * Replaces the items, and returns whether they have changed.
   *
   * @param bundles the ids of the bundles that the items come from
   */
  public synchronized boolean replace(List<Object> items, Set<Long> bundles) {
    boolean changed = !closed && !areIdentical(items, current.items);
    if (changed || current.pause != null) {
      advance(new Generation(items, bundles, null));
    }
    return changed;
  }

  /**
   * Makes new calls of {@link #use} wait until the next {@link #replace}, so that the items can be
   * stopped before their successors exist.
   */
  public synchronized void pause() {
    if (!closed) {
      advance(new Generation(current.items, current.bundles, new CompletableFuture<>()));
    }
  }

  /**
   * Completes when no call is using an earlier generation of these lists that has an item from one
   * of these bundles.
   */
  public static CompletableFuture<?> whenUnused(List<ExtensionList> lists, LongPredicate bundles) {
    return CompletableFuture.allOf(
        lists.stream()
            .flatMap(list -> list.replaced.stream())
            .filter(old -> old.bundles.stream().anyMatch(bundles::test))
            .map(old -> old.unused)
            .toArray(CompletableFuture<?>[]::new));
  }

  /** Empties the list for good, and tells no listener. */
  public synchronized void close() {
    var unused = replace(List.of(), Set.of());
    closed = true;
    listeners.clear();
  }

  private void advance(Generation next) {
    Generation old = current;
    replaced.add(old);
    current = next;
    if (old.users.get() == 0) {
      release(old);
    }
    if (old.pause != null) {
      old.pause.complete(true);
    }
  }

  private void release(Generation old) {
    replaced.remove(old);
    old.unused.complete(true);
  }

  /** A new version's instance is a change, whatever its own {@code equals} says. */
  private static boolean areIdentical(List<Object> some, List<Object> others) {
    return some.size() == others.size()
        && IntStream.range(0, some.size()).allMatch(at -> some.get(at) == others.get(at));
  }
}
