package mortise.wm.registry;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import mortise.checkpoint.ThreadStop;
import mortise.wm.loop.MainLoop;
import org.jspecify.annotations.Nullable;

/** Knows which calls the main loop is inside, and lets another thread stop one of them. */
public final class CallMonitor {
  /** A stop that has begun, and whose call has not returned yet. */
  record PendingStop(RunningCall call, StoppedCall failure, ThreadStop stop) {}

  private final MainLoop loop;
  private final BooleanSupplier isWritable;
  private Runnable onCall = () -> {};
  private volatile @Nullable RunningCall innermost;

  /** Is set before a stop looks at {@link #innermost}, so that no call returns unnoticed. */
  private volatile boolean stopping;

  private @Nullable PendingStop pending;

  /**
   * Creates a monitor.
   *
   * @param isWritable tells, on the main loop, whether code may change data now
   */
  public CallMonitor(MainLoop loop, BooleanSupplier isWritable) {
    this.loop = loop;
    this.isWritable = isWritable;
  }

  /** Sets what the main loop does whenever an outermost call has begun. */
  void onCall(Runnable listener) {
    onCall = listener;
  }

  /** Whether code that is called now may only read. Threads other than the main loop only read. */
  boolean isReading() {
    return !loop.isCurrent() || !isWritable.getAsBoolean();
  }

  /**
   * Runs an owner's code. On any thread but the main loop, the code simply runs.
   *
   * @throws StoppedCall if the call was stopped, whatever the code returned or threw
   * @throws ThreadStop.Signal if a call that this one is inside is being stopped
   */
  <T> T run(Owner owner, Supplier<String> label, boolean isQuery, Supplier<T> code) {
    if (!loop.isCurrent()) {
      return code.get();
    }
    var call = new RunningCall(innermost, owner, label, isQuery);
    innermost = call;
    try {
      if (call.caller == null) {
        onCall.run();
      }
      return code.get();
    } finally {
      leave(call);
    }
  }

  @Nullable RunningCall innermost() {
    return innermost;
  }

  synchronized Optional<PendingStop> pending() {
    return Optional.ofNullable(pending);
  }

  /** Begins to stop a call, unless it has returned or another is being stopped. */
  synchronized void stop(RunningCall call, StoppedCall failure) {
    if (pending == null) {
      stopping = true;
      RunningCall running = innermost;
      if (running != null && running.withCallers().contains(call)) {
        pending = new PendingStop(call, failure, ThreadStop.begin(call.thread));
      }
      stopping = pending != null;
    }
  }

  private void leave(RunningCall call) {
    innermost = call.caller;
    if (stopping) {
      failIfStopped(call);
    }
    // An interrupt flag that the code has left would break the host's next read or write of a file.
    var unused = Thread.interrupted();
  }

  private synchronized void failIfStopped(RunningCall call) {
    PendingStop stopped = pending;
    if (stopped == null) {
      return;
    }
    if (!stopped.call().equals(call)) {
      throw new ThreadStop.Signal();
    }
    pending = null;
    stopping = false;
    stopped.stop().end();
    var unused = Thread.interrupted();
    stopped.failure().setStackTrace(stopped.stop().trace());
    throw stopped.failure();
  }
}
