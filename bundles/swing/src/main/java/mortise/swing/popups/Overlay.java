package mortise.swing.popups;

import java.awt.AWTEvent;
import java.awt.event.KeyEvent;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JPanel;
import mortise.swing.look.Spots;
import mortise.swing.widgets.FocusFallback;
import mortise.swing.widgets.Typing;
import mortise.wm.model.UiLocation;

/**
 * Something that lies over the whole of a window and takes its mouse. Being part of the window, it
 * needs no window manager.
 */
public abstract class Overlay extends JPanel implements FocusFallback {
  Overlay(UiLocation location, String name) {
    super(null);
    setOpaque(false);
    setFocusCycleRoot(true);
    Spots.mark(this, location);
    getAccessibleContext().setAccessibleName(name);
    enableEvents(
        AWTEvent.MOUSE_EVENT_MASK
            | AWTEvent.MOUSE_MOTION_EVENT_MASK
            | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
  }

  /** Draws it again, and returns whether it is to stay. */
  abstract boolean redraw();

  /** Takes a key before anything in it does, and returns whether that used it up. */
  public boolean takeKey(KeyEvent event) {
    boolean escape = isPress(event, KeyEvent.VK_ESCAPE) && !Typing.isPending();
    if (escape) {
      close();
    }
    return escape;
  }

  /** Whether the window's keys still work. */
  public boolean passesKeys() {
    return false;
  }

  /** Gives the focus to what should have it at first. */
  void opened() {
    requestFocusInWindow();
  }

  /** Called once, however it ends. */
  void closed() {}

  final void close() {
    Overlays.around(this).ifPresent(overlays -> overlays.close(this));
  }

  final UiLocation uiLocation() {
    return Spots.around(this).orElseThrow();
  }

  static boolean isPress(KeyEvent event, int key) {
    return event.getID() == KeyEvent.KEY_PRESSED && event.getKeyCode() == key;
  }

  @Override
  public AccessibleContext getAccessibleContext() {
    if (accessibleContext == null) {
      accessibleContext =
          new AccessibleJPanel() {
            @Override
            public AccessibleRole getAccessibleRole() {
              return AccessibleRole.DIALOG;
            }
          };
    }
    return accessibleContext;
  }
}
