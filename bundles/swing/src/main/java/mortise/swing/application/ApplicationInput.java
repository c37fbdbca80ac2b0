package mortise.swing.application;

import java.awt.AWTEvent;
import java.awt.KeyEventDispatcher;
import java.awt.KeyboardFocusManager;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.AWTEventListener;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.WindowEvent;
import java.util.Optional;
import javax.swing.SwingUtilities;
import mortise.api.operator.Event;
import mortise.swing.look.ComponentLocations;
import mortise.swing.look.KeyStrokes;
import mortise.swing.popups.PopupLayer;
import mortise.swing.popups.PopupStack;
import mortise.swing.popups.SwingMenus;
import mortise.swing.widgets.ActiveControls;
import mortise.wm.model.HostEvent;
import mortise.wm.model.Outcome;
import mortise.wm.toolkit.ToolkitHost;

/**
 * Takes keys from the application only while one of the host's pop-ups, controls or modal runs
 * wants them. Modal runs also see the mouse, which they cannot take.
 */
final class ApplicationInput implements KeyEventDispatcher, AWTEventListener {
  private final ToolkitHost host;

  /** Whether the last key press was consumed, in which case its character must not be typed. */
  private boolean lastPressConsumed;

  ApplicationInput(ToolkitHost host) {
    this.host = host;
    KeyboardFocusManager.getCurrentKeyboardFocusManager().addKeyEventDispatcher(this);
    Toolkit.getDefaultToolkit()
        .addAWTEventListener(
            this,
            AWTEvent.MOUSE_EVENT_MASK
                | AWTEvent.MOUSE_MOTION_EVENT_MASK
                | AWTEvent.WINDOW_EVENT_MASK);
  }

  void close() {
    KeyboardFocusManager.getCurrentKeyboardFocusManager().removeKeyEventDispatcher(this);
    Toolkit.getDefaultToolkit().removeAWTEventListener(this);
  }

  @Override
  public boolean dispatchKeyEvent(KeyEvent event) {
    boolean taken = (event.getID() == KeyEvent.KEY_TYPED && lastPressConsumed) || handle(event);
    lastPressConsumed = event.getID() == KeyEvent.KEY_PRESSED ? taken : lastPressConsumed;
    return taken;
  }

  @Override
  public void eventDispatched(AWTEvent event) {
    if (event.getID() == WindowEvent.WINDOW_CLOSED) {
      // The window may have had a pop-up.
      host.redraws().request();
    }

    if (event instanceof MouseEvent mouse
        && mouse.getComponent() != null
        && popupOver(mouse.getComponent()).isEmpty()) {
      KeyStrokes.typeOf(mouse).ifPresent(type -> offerMouse(mouse, type));
    }
  }

  private void offerMouse(MouseEvent mouse, Event.Type type) {
    ComponentLocations.rootOf(mouse.getComponent())
        .ifPresent(
            root -> {
              Point at = SwingUtilities.convertPoint(mouse.getComponent(), mouse.getPoint(), root);
              var unused = offer(new HostEvent(type, KeyStrokes.chordOf(mouse), 0, at.x, at.y));
            });
  }

  private boolean handle(KeyEvent event) {
    if (ActiveControls.take(event)) {
      return true;
    }
    if (SwingMenus.isAnyOpen()) {
      return false;
    }
    Optional<PopupLayer> popup = popupOver(event.getComponent());
    if (popup.isPresent()) {
      return popup.get().handleKey(event);
    }
    Event.Type type = event.getID() == KeyEvent.KEY_PRESSED ? Event.Type.PRESS : Event.Type.RELEASE;
    return KeyStrokes.chordOf(event)
        .filter(chord -> offer(new HostEvent(type, chord, 0, 0, 0)))
        .isPresent();
  }

  /**
   * Events also arrive while an operator shows a dialog of its own. They then belong to that
   * dialog.
   */
  private boolean offer(HostEvent event) {
    // A dialog of the host blocks only the window that it lies over.
    if (host.undo().isInTransaction() || host.windows().topDialog().isPresent()) {
      return false;
    }
    Outcome outcome = host.input().offerToModalRuns(event);
    host.reports().ifItFails(outcome.done());
    return outcome.isUsed();
  }

  private static Optional<PopupLayer> popupOver(java.awt.Component component) {
    return PopupStack.existingIn(component).flatMap(PopupStack::top);
  }
}
