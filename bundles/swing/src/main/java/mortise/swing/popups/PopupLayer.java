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
 * The base class of pop-ups. A pop-up is a transparent layer that covers a whole window and
 * receives its mouse events. Since the layer is part of the window, it works on a desktop with no
 * window manager.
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

  /** Draws the pop-up again, and returns whether the pop-up should stay open. */
  abstract boolean redraw();

  /**
   * Handles a key before any control in the pop-up does, and returns whether the key was consumed.
   */
  public boolean handleKey(KeyEvent event) {
    boolean escape = isPress(event, KeyEvent.VK_ESCAPE) && !TextEditing.hasUncommittedText();
    if (escape) {
      close();
    }
    return escape;
  }

  /** Whether the keymaps' shortcuts still work while this pop-up is on top. */
  public boolean allowsShortcuts() {
    return false;
  }

  /** Called when the pop-up has opened, to set the initial keyboard focus. */
  void onOpened() {
    requestFocusInWindow();
  }

  /** Called exactly once when the pop-up has closed, for whatever reason. */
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
