package mortise.wm.transaction;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import mortise.api.context.MortiseException;
import mortise.api.context.Registration;
import mortise.wm.loop.MainLoop;

/** Runs work on the main loop after a delay. */
public final class Clock {
  private final MainLoop loop;
  private final Transactions transactions;
  private final ScheduledThreadPoolExecutor scheduler =
      new ScheduledThreadPoolExecutor(
          1, MainLoop.threadsNamed("mortise-clock"), new ThreadPoolExecutor.DiscardPolicy());

  private final Optional<VirtualTime> virtual;

  /**
   * Creates a clock that follows real time, or a virtual clock that moves only when it is told to.
   */
  public Clock(MainLoop loop, Transactions transactions, boolean isVirtual) {
    this.loop = loop;
    this.transactions = transactions;
    this.virtual = isVirtual ? Optional.of(new VirtualTime(this::soon)) : Optional.empty();
    // Otherwise a cancelled timer would keep its add-on's classes alive until it was due.
    scheduler.setRemoveOnCancelPolicy(true);
  }

  /**
   * Returns the interval of a repeating timer, or throws if it is so short that nothing else could
   * run.
   */
  public static Duration requireInterval(Duration interval) {
    if (interval.compareTo(Duration.ofMillis(1)) < 0) {
      throw new MortiseException("A repeating timer needs a pause of a millisecond or more.");
    }
    return interval;
  }

  /**
   * Runs work after a delay, outside any transaction. Cancelled work does not run, even if it is
   * already queued on the main loop.
   */
  public Registration after(Duration delay, Runnable work) {
    return virtual.map(time -> time.after(delay, work)).orElseGet(() -> afterRealTime(delay, work));
  }

  /** Returns the virtual time that {@link #after} follows; empty if the clock follows real time. */
  public Optional<VirtualTime> virtual() {
    return virtual;
  }

  /** Like {@link #after}, but the delay is in real time even if the clock is virtual. */
  public Registration afterRealTime(Duration delay, Runnable work) {
    var cancelled = new AtomicBoolean();
    Future<?> scheduled =
        scheduler.schedule(
            () ->
                soon(
                    () -> {
                      if (!cancelled.get()) {
                        work.run();
                      }
                    }),
            TimeUnit.NANOSECONDS.convert(delay),
            TimeUnit.NANOSECONDS);
    return () -> {
      cancelled.set(true);
      scheduled.cancel(false);
    };
  }

  /**
   * Queues work to run on the main loop when no transaction is open. The work is dropped if the
   * host stops first. Any thread may call this.
   */
  public void soon(Runnable work) {
    loop.execute(
        () -> {
          if (!scheduler.isShutdown()) {
            transactions.whenIdle(work);
          }
        });
  }

  public void stop() {
    scheduler.shutdownNow();
  }
}
