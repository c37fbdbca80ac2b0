package mortise.addons.osgi;

import java.util.List;
import java.util.concurrent.FutureTask;
import java.util.function.DoubleSupplier;
import java.util.function.Supplier;
import mortise.api.context.MortiseException;
import mortise.api.property.LengthUnit;
import mortise.api.property.Unit;
import mortise.checkpoint.ThreadStop;
import mortise.data.number.Measure;
import mortise.wm.loop.MainLoop;
import mortise.wm.registry.Faults;
import org.osgi.framework.Bundle;

/**
 * Runs the code that starts or stops an add-on on a separate thread, so that the host can stop
 * waiting if the code hangs.
 */
public final class Watchdog {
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
    double limit = seconds.getAsDouble();
    var task = new FutureTask<>(work::get);
    Thread thread = spawn(verb, bundle, task);
    try {
      thread.join((long) Math.ceil(limit * 1000));
      if (task.isDone()) {
        return MainLoop.join(task);
      }
      StackTraceElement[] trace = thread.getStackTrace();
      var unused = ThreadStop.begin(thread);
      thread.join(GRACE_MILLIS);
      throw new MortiseException(
          "it hangs"
              + Faults.placeIn(bundle, List.of(trace))
              + ": it did not "
              + verb
              + " within "
              + Measure.shown(Unit.TIME, LengthUnit.METERS).show(limit, 1)
              + ".",
          new Hung(trace, thread.isAlive()));
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new MortiseException("the host is stopping.", e);
    }
  }

  static Thread spawn(String verb, Bundle bundle, Runnable work) {
    Thread thread =
        MainLoop.threadsNamed("mortise-" + verb + " " + AddonBundles.idOf(bundle)).newThread(work);
    thread.start();
    return thread;
  }
}
