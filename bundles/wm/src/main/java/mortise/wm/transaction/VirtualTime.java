package mortise.wm.transaction;

import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import mortise.api.context.Registration;

/**
 * Simulated time for tests, which passes only through {@link #advance}. Use it on the main loop.
 */
public final class VirtualTime {
  private record Moment(Duration time, long serial) {}

  private final NavigableMap<Moment, Runnable> scheduled =
      new TreeMap<>(Comparator.comparing(Moment::time).thenComparingLong(Moment::serial));
  private final Executor loop;
  private Duration now = Duration.ZERO;
  private long serial;

  VirtualTime(Executor loop) {
    this.loop = loop;
  }

  Registration after(Duration delay, Runnable work) {
    var due = new Moment(delay.isNegative() ? now : now.plus(delay), serial++);
    scheduled.put(due, work);
    return () -> scheduled.remove(due);
  }

  /**
   * Moves the time forward and runs the work that becomes due, in order. Tasks that one piece of
   * work posts to the main loop run before the next piece.
   */
  public CompletableFuture<?> advance(Duration span) {
    var done = new CompletableFuture<Boolean>();
    Duration end = now.plus(span);
    loop.execute(() -> step(end, done));
    return done;
  }

  private void step(Duration end, CompletableFuture<Boolean> done) {
    Map.Entry<Moment, Runnable> next = scheduled.firstEntry();
    if (next == null || next.getKey().time().compareTo(end) > 0) {
      now = end;
      done.complete(true);
      return;
    }
    scheduled.remove(next.getKey());
    now = next.getKey().time();
    try {
      next.getValue().run();
    } finally {
      loop.execute(() -> step(end, done));
    }
  }
}
