package mortise.checkpoint;

import java.util.concurrent.TimeUnit;

/**
 * Stops the code that one thread is running, by making its {@linkplain Checkpoint checkpoints}
 * throw and by interrupting its waits. Other threads are not affected.
 *
 * <p>After the first {@link Signal}, the code gets a moment to run its {@code finally} blocks. Then
 * every checkpoint throws, so that catching the signal does not keep the code alive.
 */
public final class ThreadStop {
  private static final long TICK_MILLIS = 25;
  private static final long CLEAN_UP_MILLIS = 250;

  /**
   * An interrupt closes any channel that is in use, so running code is first given a checkpoint.
   */
  private static final long SPARE_RUNNING_MILLIS = 100;

  /** A class whose initialiser throws can never be used again, so one is given time to finish. */
  private static final long SPARE_INITIALISER_MILLIS = 600;

  /**
   * What a checkpoint throws. It is an error, so that code which catches exceptions lets it pass.
   */
  public static final class Signal extends Error {
    public Signal() {
      super("The host has stopped this call.");
    }
  }

  private final Thread thread;
  private final StackTraceElement[] trace;
  private final long start = System.nanoTime();

  /** The thread is left alone until the stop is this old. */
  private volatile long pausedUntilMillis;

  private boolean signalled;
  private boolean ended;

  private ThreadStop(Thread thread) {
    this.thread = thread;
    this.trace = thread.getStackTrace();
  }

  /** Starts stopping a thread. The stop lasts until {@link #end} is called or the thread ends. */
  public static ThreadStop begin(Thread thread) {
    var stop = new ThreadStop(thread);
    Checkpoint.add(thread, stop);
    var interrupter = new Thread(stop::interruptUntilEnded, "mortise-interrupt");
    interrupter.setDaemon(true);
    interrupter.start();
    return stop;
  }

  /** Where the thread was when the stop began. */
  public StackTraceElement[] trace() {
    return trace.clone();
  }

  /** The time since the stop began. */
  public long ageMillis() {
    return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
  }

  /** Lets the thread run again. It gets no further interrupt, but may still have its flag set. */
  public synchronized void end() {
    ended = true;
    Checkpoint.remove(thread, this);
    notifyAll();
  }

  /** Is called on the thread that is being stopped. */
  void checkpointReached() {
    long age = ageMillis();
    if (age < pausedUntilMillis) {
      return;
    }
    if (age < SPARE_INITIALISER_MILLIS && isInitialisingClass()) {
      pausedUntilMillis = age + TICK_MILLIS;
      return;
    }
    if (!signalled) {
      signalled = true;
      pausedUntilMillis = age + CLEAN_UP_MILLIS;
    }
    throw new Signal();
  }

  private synchronized void interruptUntilEnded() {
    try {
      while (!ended && thread.isAlive()) {
        long age = ageMillis();
        if (age >= pausedUntilMillis
            && (age >= SPARE_RUNNING_MILLIS || thread.getState() != Thread.State.RUNNABLE)) {
          thread.interrupt();
        }
        wait(TICK_MILLIS);
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    end();
  }

  private static boolean isInitialisingClass() {
    return StackWalker.getInstance()
        .walk(frames -> frames.anyMatch(frame -> frame.getMethodName().equals("<clinit>")));
  }
}
