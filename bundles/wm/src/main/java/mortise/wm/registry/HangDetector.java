package mortise.wm.registry;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import mortise.wm.loop.MainLoop;
import mortise.wm.toolkit.Display;
import org.jspecify.annotations.Nullable;

/**
 * Watches the main loop's calls from a thread of its own, and decides when to stop one: when the
 * user presses Escape, when a time limit is over, and when the host stops. Any thread may use it.
 */
public final class HangDetector {
  private static final long TICK_MILLIS = 40;
  private static final long NOTICE_MILLIS = 1_000;
  private static final long QUERY_LIMIT_MILLIS = 10_000;
  private static final long SHUTDOWN_LIMIT_MILLIS = 500;
  private static final long STUCK_MILLIS = 1_200;
  private static final int IDLE_TICKS = 10;

  /**
   * A longer tick means that the whole process was paused, which is not the running call's fault.
   */
  private static final long MAX_TICK_MILLIS = 250;

  private record Limit(long millis, String reason) {}

  private final CallMonitor monitor;
  private final Optional<Display> display;
  private final HangRecord record;
  private final AtomicInteger timeouts = new AtomicInteger();
  private volatile @Nullable Thread thread;
  private volatile boolean asleep;
  private volatile boolean closed;
  private volatile boolean shuttingDown;
  private volatile @Nullable Limit limit;
  private volatile BooleanSupplier overdue = () -> false;
  private volatile Optional<String> stuck = Optional.empty();

  public HangDetector(CallMonitor monitor, Optional<Display> display, HangRecord record) {
    this.monitor = monitor;
    this.display = display;
    this.record = record;
    monitor.onCall(this::wake);
  }

  /**
   * Stops every call that runs longer than a limit.
   *
   * @param reason the words that follow "was stopped"
   * @param isOverdue tells whether the running call belongs to a command that has used up its time
   */
  public void limitCalls(Duration longest, String reason, BooleanSupplier isOverdue) {
    overdue = isOverdue;
    limit = new Limit(longest.toMillis(), reason);
  }

  /** How often a call has met the limit of {@link #limitCalls}. */
  public int timeouts() {
    return timeouts.get();
  }

  /** The message about a call that cannot be stopped, for as long as it holds the main loop. */
  public Optional<String> stuck() {
    return stuck;
  }

  /** From now on, stops every call that does not return promptly. */
  public void beginShutdown() {
    shuttingDown = true;
  }

  public void close() {
    closed = true;
    LockSupport.unpark(thread);
  }

  private void wake() {
    if (thread == null) {
      Thread started = MainLoop.threadsNamed("mortise-hangs").newThread(this::watch);
      thread = started;
      started.start();
    } else if (asleep) {
      asleep = false;
      LockSupport.unpark(thread);
    }
  }

  private void watch() {
    for (int idle = 0; !closed; ) {
      long start = System.nanoTime();
      LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(TICK_MILLIS));
      idle =
          tick(Math.min(MAX_TICK_MILLIS, TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start)))
              ? 0
              : idle + 1;
      if (idle > IDLE_TICKS) {
        asleep = true;
        while (asleep && !closed && monitor.innermost() == null) {
          LockSupport.park();
        }
        idle = 0;
      }
    }
  }

  /** Looks at the running calls, and returns whether there are any. */
  private boolean tick(long millis) {
    Optional<CallMonitor.PendingStop> pending = monitor.pending();
    if (pending.isEmpty() && stuck.isPresent()) {
      stuck = Optional.empty();
      record.clear();
    }
    RunningCall innermost = monitor.innermost();
    if (innermost == null) {
      return false;
    }
    List<RunningCall> calls = innermost.withCallers();
    // A call may have begun just now, so its first tick does not count.
    calls.forEach(call -> call.millis += call.millis == 0 ? 1 : millis);
    pending.ifPresentOrElse(this::follow, () -> judge(calls));
    return true;
  }

  private void judge(List<RunningCall> calls) {
    RunningCall outermost = calls.get(calls.size() - 1);
    Limit asked = limit;
    if (asked != null && (outermost.millis > asked.millis() || overdue.getAsBoolean())) {
      timeouts.incrementAndGet();
      monitor.stop(outermost, new StoppedCall(asked.reason(), false));
    } else if (shuttingDown && outermost.millis > SHUTDOWN_LIMIT_MILLIS) {
      monitor.stop(outermost, new StoppedCall("because Mortise is ending", false));
    } else if (outermost.millis >= NOTICE_MILLIS) {
      // A draw function is not blamed for the time of a poll that it has asked for.
      Optional<RunningCall> query =
          calls.stream()
              .filter(
                  call ->
                      call.isQuery
                          && call.millis * 2 > Math.min(outermost.millis, QUERY_LIMIT_MILLIS))
              .findFirst();
      RunningCall named = query.filter(call -> outermost.isQuery).orElse(outermost);
      if (showNotice(named.describe() + " is running. Press Escape to stop it.")) {
        stop(named, new StoppedCall("with Escape", named.isQuery));
      } else if (query.isPresent()
          && query.get().millis >= QUERY_LIMIT_MILLIS
          && !Debugger.mayBeAttached()) {
        stop(query.get(), new StoppedCall("after 10 seconds", true));
      }
    }
  }

  private void stop(RunningCall call, StoppedCall failure) {
    call.withCallers().forEach(caller -> caller.millis = 0);
    monitor.stop(call, failure);
  }

  private void follow(CallMonitor.PendingStop pending) {
    RunningCall call = pending.call();
    if (stuck.isEmpty() && pending.stop().ageMillis() > STUCK_MILLIS) {
      stuck = record.write(call.thread);
    }
    var unused = showNotice(stuck.orElse(call.describe() + " is being stopped."));
  }

  private boolean showNotice(String message) {
    return display.isPresent() && display.get().showStall(message);
  }
}
