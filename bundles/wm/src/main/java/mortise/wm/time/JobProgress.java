package mortise.wm.time;

import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import mortise.api.context.Progress;
import mortise.wm.loop.Redraws;
import mortise.wm.loop.Reports;

/** How far work on another thread has come, and whether it was cancelled. Any thread may use it. */
public final class JobProgress implements Progress {
  private static final long NANOS_BETWEEN_LINES = TimeUnit.SECONDS.toNanos(1);

  private final String label;
  private final Redraws redraws;
  private final Reports reports;
  private volatile boolean cancelled;
  private volatile int percent;
  private long lastLine;

  /**
   * Creates the progress of work that starts now.
   *
   * @param quietAtFirst whether the terminal shows nothing during the first second
   */
  JobProgress(String label, boolean quietAtFirst, Redraws redraws, Reports reports) {
    this.label = label;
    this.redraws = redraws;
    this.reports = reports;
    this.lastLine = System.nanoTime() - (quietAtFirst ? 0 : NANOS_BETWEEN_LINES);
  }

  @Override
  public synchronized void report(double fraction) {
    if (cancelled) {
      throw new CancellationException();
    }
    int next = (int) (Math.max(0, Math.min(1, fraction)) * 100);
    if (next != percent) {
      percent = next;
      redraws.request();
      if (System.nanoTime() - lastLine >= NANOS_BETWEEN_LINES) {
        lastLine = System.nanoTime();
        reports.progress(label + ": " + next + "%");
      }
    }
  }

  @Override
  public boolean isCancelled() {
    return cancelled;
  }

  /** Makes the next {@link #report} throw. */
  public void cancel() {
    cancelled = true;
  }

  public Jobs.Status status() {
    return new Jobs.Status(label, percent);
  }
}
