package mortise.wm.time;

import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import mortise.wm.loop.MainLoop;
import mortise.wm.toolkit.Display;

/**
 * Lets the main loop wait for another thread's work inside a transaction, and lets the user cancel
 * the wait with Escape.
 */
public final class CancellableWait {
  /** How long to block before asking {@link #isCancelled} again. */
  public static final long PAUSE_MILLIS = 20;

  private static final long NANOS_UNTIL_SHOWN = TimeUnit.MILLISECONDS.toNanos(400);

  /**
   * A thread that does the work that the main loop waits for. What the thread prints counts as
   * output of the running command.
   */
  public static final class Worker extends Thread {
    public Worker(String name, Runnable work) {
      super(work, name);
      setDaemon(true);
    }
  }

  private final MainLoop loop;
  private final Optional<Display> display;
  private volatile boolean stopping;
  private boolean cancelled;
  private int depth;
  private long nextCheck;
  private String label = "";
  private Optional<Display.Freeze> freeze = Optional.empty();

  public CancellableWait(MainLoop loop, Optional<Display> display) {
    this.loop = loop;
    this.display = display;
  }

  /**
   * Runs code that blocks and regularly asks {@link #isCancelled}. No other task runs on the main
   * loop until the code returns.
   *
   * @param what names the work in the notice that the window shows during a long wait
   */
  public <T> T run(String what, Supplier<T> waiting) {
    if (depth++ == 0) {
      label = what;
      cancelled = false;
      nextCheck = System.nanoTime() + NANOS_UNTIL_SHOWN;
      loop.hold(true);
    }
    try {
      return waiting.get();
    } finally {
      if (--depth == 0) {
        freeze.ifPresent(Display.Freeze::end);
        freeze = Optional.empty();
        loop.hold(false);
      }
    }
  }

  /**
   * Whether the user has cancelled the wait, or the host is stopping. Calling this also lets the
   * window repaint.
   */
  public boolean isCancelled() {
    if (!cancelled && System.nanoTime() - nextCheck > 0) {
      freeze =
          freeze.or(
              () ->
                  display.map(
                      display -> display.freeze(label + " is running. Press Escape to stop it.")));
      cancelled = freeze.filter(Display.Freeze::isCancelRequested).isPresent();
      nextCheck = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(2 * PAUSE_MILLIS);
    }
    return cancelled || stopping;
  }

  /** Adds how far the work has come to the window's notice. */
  public void showProgress(int percent) {
    freeze.ifPresent(shown -> shown.show(label + ": " + percent + "%. Press Escape to stop it."));
  }

  /** Cancels this wait and all later ones. Any thread may call this. */
  public void stop() {
    stopping = true;
  }
}
