package mortise.wm.loop;

import java.util.Optional;
import java.util.concurrent.Executor;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/** Merges any number of requests to redraw the windows into one redraw on the main loop. */
public final class Redraws {
  private final Executor loop;
  private final Optional<Runnable> redraw;
  private final AtomicBoolean queued = new AtomicBoolean();
  private volatile @Nullable Thread drawingThread;

  /**
   * Creates the queue of redraws.
   *
   * @param redraw draws all windows; empty if the host has none
   */
  public Redraws(Executor loop, Optional<Runnable> redraw) {
    this.loop = loop;
    this.redraw = redraw;
  }

  /** Asks for one redraw after the tasks that are already queued. Any thread may call this. */
  public void request() {
    if (redraw.isPresent() && queued.compareAndSet(false, true)) {
      loop.execute(
          () -> {
            queued.set(false);
            drawingThread = Thread.currentThread();
            try {
              redraw.get().run();
            } finally {
              drawingThread = null;
            }
          });
    }
  }

  /**
   * Like {@link #request}, but a draw function that prints a line must not cause redraws without
   * end.
   */
  public void requestUnlessDrawing() {
    if (!Thread.currentThread().equals(drawingThread)) {
      request();
    }
  }
}
