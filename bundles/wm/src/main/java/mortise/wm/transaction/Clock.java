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

/** Brings work to the main loop after a delay. */
public final class Clock {
  private final MainLoop loop;
  private final Transactions transactions;
  private final ScheduledThreadPoolExecutor alarms =
      new ScheduledThreadPoolExecutor(
          1, MainLoop.threadsNamed("mortise-clock"), new ThreadPoolExecutor.DiscardPolicy());

  private final Optional<VirtualTime> virtual;

  /** A clock that follows real time, or a virtual one that moves only when it is told to. */
  public Clock(MainLoop loop, Transactions transactions, boolean isVirtual) {
    this.loop = loop;
    this.transactions = transactions;
    this.virtual = isVirtual ? Optional.of(new VirtualTime(this::soon)) : Optional.empty();
    // Else a cancelled timer would keep its add-on's classes until it was due.
    alarms.setRemoveOnCancelPolicy(true);
  }

  /** The pause of something that repeats, if it leaves time for anything else. */
  public static Duration requirePause(Duration pause) {
    if (pause.compareTo(Duration.ofMillis(1)) < 0) {
      throw new MortiseException("A repeating timer needs a pause of a millisecond or more.");
    }
    return pause;
  }

  /**
   * Runs work outside any transaction. Once cancelled it does not run, even if it is already
   * queued.
   */
  public Registration after(Duration delay, Runnable work) {
    return virtual.map(time -> time.after(delay, work)).orElseGet(() -> afterRealTime(delay, work));
  }

  /** The time that {@link #after} follows, if it is not the real one. */
  public Optional<VirtualTime> virtual() {
    return virtual;
  }

  /** Like {@link #after}, also on a virtual clock. */
  public Registration afterRealTime(Duration delay, Runnable work) {
    var cancelled = new AtomicBoolean();
    Future<?> alarm =
        alarms.schedule(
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
      alarm.cancel(false);
    };
  }

  /**
   * Queues work for when no transaction is open, unless the host stops first. Any thread may call
   * it.
   */
  public void soon(Runnable work) {
    loop.execute(
        () -> {
          if (!alarms.isShutdown()) {
            transactions.whenIdle(work);
          }
        });
  }

  public void stop() {
    alarms.shutdownNow();
  }
}
