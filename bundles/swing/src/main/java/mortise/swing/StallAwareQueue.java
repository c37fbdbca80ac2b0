package mortise.swing;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.InvocationEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * An event queue that another thread can look through while the event thread is busy, to find out
 * whether the user has pressed Escape. Keys and clicks from such a stall are dropped, because the
 * user made them in a window that did not respond.
 */
class StallAwareQueue extends EventQueue {
  private static final long STALL_NANOS = TimeUnit.MILLISECONDS.toNanos(800);

  private final Object lock = new Object();
  private final Runnable afterStall;

  /** The events that were taken from the queue during a stall and are still to be dispatched. */
  private final Queue<AWTEvent> kept = new ArrayDeque<>();

  private boolean waiting = true;
  private boolean stalled;
  private long busySince;

  /** Creates a queue that runs an action on the event thread whenever a stall has ended. */
  StallAwareQueue(Runnable afterStall) {
    this.afterStall = afterStall;
  }

  @Override
  public AWTEvent getNextEvent() throws InterruptedException {
    synchronized (lock) {
      if (stalled) {
        stalled = false;
        var unused = dropInput();
        afterStall.run();
      }
      if (!kept.isEmpty()) {
        busySince = System.nanoTime();
        return kept.remove();
      }
      waiting = true;
    }
    try {
      return super.getNextEvent();
    } finally {
      synchronized (lock) {
        waiting = false;
        busySince = System.nanoTime();
      }
    }
  }

  /**
   * If the event thread has long been busy with one event, runs an action and returns whether the
   * user has asked to stop. An operator that shows a modal dialog of its own is no stall, since
   * events are still handled. Any thread may call this.
   */
  boolean whileStalled(Runnable action) {
    boolean stop;
    synchronized (lock) {
      if (waiting || System.nanoTime() - busySince < STALL_NANOS) {
        return false;
      }
      stalled = true;
      stop = dropInput();
    }
    action.run();
    return stop;
  }

  /** Whether an event asks to stop what is running. */
  static boolean asksToStop(@Nullable AWTEvent event) {
    return (event instanceof KeyEvent key
            && key.getID() == KeyEvent.KEY_PRESSED
            && key.getKeyCode() == KeyEvent.VK_ESCAPE)
        || (event != null && event.getID() == WindowEvent.WINDOW_CLOSING);
  }

  /** Empties the queue, and returns whether any event asked to stop. */
  private boolean dropInput() {
    // Posting an event also fetches those that the toolkit's thread has not handed over yet.
    var end = new InvocationEvent(this, () -> {});
    postEvent(end);
    EventQueue top = Toolkit.getDefaultToolkit().getSystemEventQueue();
    if (!top.equals(this)) {
      // Other code has pushed a queue of its own, whose events must stay where they are.
      return asksToStop(top.peekEvent(KeyEvent.KEY_PRESSED));
    }
    boolean stop = false;
    try {
      while (peekEvent() != null) {
        AWTEvent event = super.getNextEvent();
        stop |= asksToStop(event);
        // Without its release, a key or button that was down before the stall would stay down.
        boolean release =
            event.getID() == KeyEvent.KEY_RELEASED || event.getID() == MouseEvent.MOUSE_RELEASED;
        if (!event.equals(end) && (release || !(event instanceof InputEvent))) {
          kept.add(event);
        }
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
    return stop;
  }
}
