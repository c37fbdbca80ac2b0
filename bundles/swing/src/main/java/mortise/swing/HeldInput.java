package mortise.swing;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.wm.toolkit.Display;

/**
 * Keeps the windows painted while the main loop waits for a script or a job. Input is kept for
 * afterwards, unless Escape calls the work off.
 */
final class HeldInput implements Display.Freeze {
  /** Empty while the host starts, when there is no window yet. */
  private final Optional<MouseInput> queue;

  private final Runnable ended;
  private final List<AWTEvent> held = new ArrayList<>();
  private boolean escaped;

  HeldInput(Optional<MouseInput> queue, Runnable ended) {
    this.queue = queue;
    this.ended = ended;
    queue.ifPresent(input -> input.divert(this::hold));
  }

  @Override
  public boolean isEscaped() {
    java.awt.SecondaryLoop loop =
        Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    EventQueue.invokeLater(loop::exit);
    loop.enter();
    return escaped;
  }

  @Override
  public void end() {
    queue.ifPresent(input -> input.divert(event -> false));
    ended.run();
    // A button that is down must still come up.
    held.stream()
        .filter(
            event ->
                !escaped
                    || event.getID() == MouseEvent.MOUSE_RELEASED
                    || event instanceof WindowEvent)
        .forEach(Toolkit.getDefaultToolkit().getSystemEventQueue()::postEvent);
  }

  private boolean hold(AWTEvent event) {
    boolean closing = event.getID() == WindowEvent.WINDOW_CLOSING;
    escaped |=
        closing
            || (event instanceof KeyEvent key
                && key.getID() == KeyEvent.KEY_PRESSED
                && key.getKeyCode() == KeyEvent.VK_ESCAPE);
    if ((closing || event instanceof InputEvent) && event.getID() != MouseEvent.MOUSE_MOVED) {
      held.add(event);
    }
    return closing || event instanceof InputEvent;
  }
}
