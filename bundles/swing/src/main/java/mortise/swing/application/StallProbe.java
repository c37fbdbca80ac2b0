package mortise.swing.application;

import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.KeyEvent;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import javax.swing.JRootPane;
import mortise.swing.StallNotice;
import mortise.wm.toolkit.Display;
import org.jspecify.annotations.Nullable;

/**
 * Finds out from another thread whether the event thread is stalled, and whether the user has
 * pressed Escape. It only looks at the application's event queue, and so sees no more than the
 * first key that is waiting.
 */
final class StallProbe implements Display.Freeze {
  private static final long STALL_NANOS = TimeUnit.MILLISECONDS.toNanos(300);

  private final StallNotice notice = new StallNotice();

  /** When the oldest probe that the event thread has not answered was sent. */
  private final AtomicReference<@Nullable Long> sent = new AtomicReference<>();

  private final AtomicBoolean painted = new AtomicBoolean();

  /** Names the windows that show the notice. Call this on the event thread. */
  void prepare(List<JRootPane> roots) {
    notice.prepare(roots);
  }

  /**
   * See {@link Display#showStall}. An operator that shows a modal dialog of its own is no stall,
   * since the probes are still answered.
   */
  boolean showStall(String message) {
    Long since =
        sent.updateAndGet(earlier -> earlier == null ? Long.valueOf(System.nanoTime()) : earlier);
    boolean stop = isCancelRequested();
    if (since == null || System.nanoTime() - since < STALL_NANOS) {
      return false;
    }
    show(message);
    return stop;
  }

  @Override
  public boolean isCancelRequested() {
    // Posting an event also fetches those that the toolkit's thread has not handed over yet.
    EventQueue.invokeLater(this::end);
    return Toolkit.getDefaultToolkit().getSystemEventQueue().peekEvent(KeyEvent.KEY_PRESSED)
            instanceof KeyEvent key
        && key.getKeyCode() == KeyEvent.VK_ESCAPE;
  }

  @Override
  public void show(String message) {
    painted.set(true);
    notice.paint(message);
  }

  @Override
  public void end() {
    sent.set(null);
    if (painted.getAndSet(false)) {
      notice.erase();
    }
  }
}
