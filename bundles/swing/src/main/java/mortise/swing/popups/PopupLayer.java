package mortise.swing.popups;

import java.awt.AWTEvent;
import java.awt.event.KeyEvent;
import javax.accessibility.AccessibleContext;
import javax.accessibility.AccessibleRole;
import javax.swing.JPanel;
import mortise.swing.look.ComponentLocations;
import mortise.swing.widgets.FocusFallback;
import mortise.swing.widgets.TextEditing;
import mortise.wm.model.UiLocation;

/**
 * Something that lies over the whole of a window and takes its mouse. Being part of the window, it
 * needs no window manager.
 */
public abstract class PopupLayer extends JPanel implements FocusFallback {
  PopupLayer(UiLocation location, String name) {
    super(null);
    setOpaque(false);
    setFocusCycleRoot(true);
    ComponentLocations.mark(this, location);
    getAccessibleContext().setAccessibleName(name);
    enableEvents(
        AWTEvent.MOUSE_EVENT_MASK
            | AWTEvent.MOUSE_MOTION_EVENT_MASK
            | AWTEvent.MOUSE_WHEEL_EVENT_MASK);
  }

  /** Draws it again, and returns whether it is to stay. */
  abstract boolean redraw();

  /** Takes a key before anything in it does, and returns whether that used it up. */
  public boolean handleKey(KeyEvent event) {
    boolean escape = isPress(event, KeyEvent.VK_ESCAPE) && !TextEditing.hasUncommittedText();
    if (escape) {
      close();
    }
    return escape;
  }

  /** Whether the window's keys still work. */
  public boolean allowsShortcuts() {
    return false;
  }

  /** Gives the focus to what should have it at first. */
  void onOpened() {
    requestFocusInWindow();
  }

  /** Called once, however it ends. */
  void onClosed() {}

  final void close() {
    PopupStack.ofWindowContaining(this).ifPresent(popupStack -> popupStack.close(this));
  }

  final UiLocation uiLocation() {
    return ComponentLocations.enclosing(this).orElseThrow();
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
