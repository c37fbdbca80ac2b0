package mortise.addons.osgi;

import static java.util.Objects.requireNonNull;

import java.io.Closeable;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.property.LengthUnit;
import mortise.api.property.Unit;
import mortise.base.AddonLocations;
import mortise.checkpoint.ThreadStop;
import mortise.data.number.Measure;
import mortise.wm.loop.MainLoop;
import mortise.wm.registry.Faults;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Bundle;

/**
 * Runs the code that starts or stops an add-on on a separate thread, so that the host can stop
 * waiting if the code hangs.
 */
public final class Watchdog implements Closeable {
  private static final long GRACE_MILLIS = 500;

  /**
   * Marks a failure as a timeout. The stack trace shows where the add-on's code was at that moment.
   */
  private static final class Hung extends Exception {
    private final boolean stuck;

    Hung(StackTraceElement[] trace, boolean stuck) {
      this.stuck = stuck;
      setStackTrace(trace);
    }
  }

  private final DoubleSupplier seconds;
  private volatile @Nullable SharedThread shared;

  public Watchdog(DoubleSupplier seconds) {
    this.seconds = seconds;
  }

  public static boolean isHang(MortiseException failure) {
    return failure.getCause() instanceof Hung;
  }

  /**
   * Whether the code timed out and then could not be stopped, so that it may still hold the
   * framework's locks on its bundle.
   */
  public static boolean isStuck(MortiseException failure) {
    return failure.getCause() instanceof Hung hung && hung.stuck;
  }

  /**
   * Runs work and waits for its result. An exception from the work is thrown again here.
   *
   * @param verb what the bundle is doing, such as "start"
   * @throws MortiseException with the cause, if the time runs out
   */
  public <T> T call(String verb, Bundle bundle, Supplier<T> work) {
    var task = new FutureTask<>(work::get);
    Thread thread = spawn(verb, bundle, task);
    // The thread is waited for, so that its thread-local values are gone when this returns.
    return await(verb, bundle, task, thread, thread::join);
  }

  /**
   * Like {@link #call}, but on a thread that all such calls share. A plain framework starts all
   * bundles on one thread, and libraries rely on that: one of Log4j's activators takes a lock that
   * the other releases.
   */
  public <T> T startOnSharedThread(Bundle bundle, Supplier<T> work) {
    var task = new FutureTask<>(work::get);
    var ended = new CountDownLatch(1);
    SharedThread thread = shared == null ? new SharedThread() : shared;
    shared = thread;
    thread.execute(
        () -> {
          task.run();
          ended.countDown();
        });
    try {
      return await(
          "start",
          bundle,
          task,
          thread.thread(),
          millis -> {
            var unused = ended.await(millis, TimeUnit.MILLISECONDS);
          });
    } catch (MortiseException e) {
      if (isHang(e)) {
        close();
      }
      throw e;
    }
  }

  /** Ends the shared thread. */
  @Override
  public void close() {
    SharedThread thread = shared;
    shared = null;
    if (thread != null) {
      thread.end();
    }
  }

  private interface Wait {
    void atMost(long millis) throws InterruptedException;
  }

  private static final class SharedThread {
    private final AtomicReference<Thread> thread = new AtomicReference<>();
    private final ExecutorService executor =
        Executors.newSingleThreadExecutor(
            work ->
                thread.updateAndGet(
                    none -> MainLoop.threadsNamed("mortise-start libraries").newThread(work)));

    void execute(Runnable work) {
      executor.execute(work);
    }

    Thread thread() {
      return requireNonNull(thread.get());
    }

    void end() {
      executor.shutdown();
    }
  }

  private <T> T await(String verb, Bundle bundle, FutureTask<T> task, Thread thread, Wait wait) {
    double limit = seconds.getAsDouble();
    try {
      wait.atMost((long) Math.ceil(limit * 1000));
      if (task.isDone()) {
        return MainLoop.join(task);
      }
      StackTraceElement[] trace = thread.getStackTrace();
      var unused = ThreadStop.begin(thread);
      wait.atMost(GRACE_MILLIS);
      throw new MortiseException(
          "it hangs"
              + Faults.placeIn(bundle, List.of(trace))
              + ": it did not "
              + verb
              + " within "
              + Measure.shown(Unit.TIME, LengthUnit.METERS).show(limit, 1)
              + ".",
          new Hung(trace, !task.isDone()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MortiseException("the host is stopping.", e);
    }
  }

  static Thread spawn(String verb, Bundle bundle, Runnable work) {
    Thread thread =
        MainLoop.threadsNamed("mortise-" + verb + " " + AddonLocations.idOf(bundle))
            .newThread(work);
    thread.start();
    return thread;
  }
}
