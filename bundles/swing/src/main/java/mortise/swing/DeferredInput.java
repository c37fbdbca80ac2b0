package mortise.swing;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import mortise.wm.model.Report;
import mortise.wm.toolkit.Display;

/**
 * Keeps the windows painted while the main loop waits for a script or a job. Input that arrives
 * meanwhile is delivered after the wait, unless the user cancels the work with Escape or by closing
 * a window.
 */
final class DeferredInput implements Display.Freeze {
  /** Empty while the host starts, when there is no window yet. */
  private final Optional<MouseInput> queue;

  private final List<StatusBar> statusBars;
  private final List<AWTEvent> deferred = new ArrayList<>();
  private boolean cancelRequested;

  DeferredInput(Optional<MouseInput> queue, List<StatusBar> statusBars) {
    this.queue = queue;
    this.statusBars = statusBars;
    queue.ifPresent(input -> input.setInterceptor(this::defer));
  }

  @Override
  public boolean isCancelRequested() {
    java.awt.SecondaryLoop loop =
        Toolkit.getDefaultToolkit().getSystemEventQueue().createSecondaryLoop();
    EventQueue.invokeLater(loop::exit);
    loop.enter();
    return cancelRequested;
  }

  @Override
  public void show(String message) {
    statusBars.forEach(bar -> bar.showLasting(new Report(Report.Level.WARNING, message)));
  }

  @Override
  public void end() {
    queue.ifPresent(input -> input.setInterceptor(event -> false));
    statusBars.forEach(StatusBar::clear);
    // After a cancellation the input is dropped, except for window events and for releases, without
    // which a mouse button would stay pressed.
    deferred.stream()
        .filter(
            event ->
                !cancelRequested
                    || event.getID() == MouseEvent.MOUSE_RELEASED
                    || event instanceof WindowEvent)
        .forEach(Toolkit.getDefaultToolkit().getSystemEventQueue()::postEvent);
  }

  private boolean defer(AWTEvent event) {
    boolean closing = event.getID() == WindowEvent.WINDOW_CLOSING;
    cancelRequested |= StallAwareQueue.asksToStop(event);
    if ((closing || event instanceof InputEvent) && event.getID() != MouseEvent.MOUSE_MOVED) {
      deferred.add(event);
    }
    return closing || event instanceof InputEvent;
  }
}
