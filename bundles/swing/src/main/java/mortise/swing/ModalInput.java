package mortise.swing;

import java.awt.AWTEvent;
import java.awt.EventQueue;
import java.awt.Point;
import java.awt.Toolkit;
import java.awt.event.InputEvent;
import java.awt.event.KeyEvent;
import java.awt.event.MouseEvent;
import java.awt.event.MouseWheelEvent;
import java.util.Optional;
import javax.swing.MenuSelectionManager;
import javax.swing.SwingUtilities;
import mortise.api.operator.Event;
import mortise.swing.widgets.Invocation;
import mortise.swing.widgets.KeyStrokes;
import mortise.wm.WindowManager;
import mortise.wm.call.HostEvent;
import mortise.wm.call.Outcome;
import mortise.wm.keymap.Chord;

/**
 * Gives modal runs the keys and the mouse before any component sees them. Dialogs and open menus
 * keep theirs.
 */
final class ModalInput extends EventQueue {
  private final WindowManager host;
  private boolean keyUsed;

  ModalInput(WindowManager host) {
    this.host = host;
  }

  void install() {
    Toolkit.getDefaultToolkit().getSystemEventQueue().push(this);
  }

  void remove() {
    pop();
  }

  @Override
  protected void dispatchEvent(AWTEvent event) {
    if (!(event instanceof InputEvent input && isUsed(input))) {
      super.dispatchEvent(event);
    }
  }

  private boolean isUsed(InputEvent event) {
    if (event.getID() == KeyEvent.KEY_TYPED) {
      return keyUsed;
    }
    boolean used = false;
    if (Invocation.editorOf(event.getComponent()).isPresent()
        && MenuSelectionManager.defaultManager().getSelectedPath().length == 0) {
      Optional<Outcome> outcome = translate(event).map(host.input()::toModals);
      outcome.ifPresent(taken -> host.reports().ifItFails(taken.done()));
      // A button that was pressed before the run began must still see its release.
      used =
          outcome.filter(Outcome::isUsed).isPresent() && event.getID() != MouseEvent.MOUSE_RELEASED;
    }
    keyUsed = event.getID() == KeyEvent.KEY_PRESSED ? used : keyUsed;
    return used;
  }

  private Optional<HostEvent> translate(InputEvent event) {
    if (event instanceof KeyEvent key) {
      return KeyStrokes.chordOf(key)
          .map(
              chord ->
                  host.input()
                      .atPointer(
                          key.getID() == KeyEvent.KEY_PRESSED
                              ? Event.Type.PRESS
                              : Event.Type.RELEASE,
                          chord));
    }
    if (!(event instanceof MouseEvent mouse)) {
      return Optional.empty();
    }
    return switch (mouse.getID()) {
      case MouseEvent.MOUSE_MOVED, MouseEvent.MOUSE_DRAGGED -> at(mouse, Event.Type.MOVE, "");
      case MouseEvent.MOUSE_PRESSED ->
          buttonOf(mouse).flatMap(button -> at(mouse, Event.Type.PRESS, button));
      case MouseEvent.MOUSE_RELEASED ->
          buttonOf(mouse).flatMap(button -> at(mouse, Event.Type.RELEASE, button));
      case MouseEvent.MOUSE_WHEEL ->
          at(
              mouse,
              Event.Type.WHEEL,
              ((MouseWheelEvent) mouse).getPreciseWheelRotation() < 0 ? "WheelUp" : "WheelDown");
      default -> Optional.empty();
    };
  }

  private static Optional<String> buttonOf(MouseEvent mouse) {
    return mouse.getButton() >= MouseEvent.BUTTON1 && mouse.getButton() <= MouseEvent.BUTTON3
        ? Optional.of(Chord.MOUSE.get(mouse.getButton() - MouseEvent.BUTTON1))
        : Optional.empty();
  }

  private static Optional<HostEvent> at(MouseEvent mouse, Event.Type type, String key) {
    Point point =
        SwingUtilities.convertPoint(
            mouse.getComponent(),
            mouse.getPoint(),
            SwingUtilities.getRootPane(mouse.getComponent()).getContentPane());
    return Optional.of(
        new HostEvent(type, new Chord(KeyStrokes.heldIn(mouse), key), point.x, point.y));
  }
}
