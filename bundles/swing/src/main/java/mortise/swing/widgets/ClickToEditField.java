package mortise.swing.widgets;

import java.awt.Graphics;
import java.awt.event.MouseEvent;
import javax.swing.JTextField;
import javax.swing.ToolTipManager;

/**
 * A text field that behaves like an ordinary one only while it has the focus. Without the focus, a
 * subclass paints the field and handles the mouse.
 */
abstract class ClickToEditField extends JTextField {
  abstract void paintUnfocused(Graphics g);

  /**
   * Handles a press, release, move or drag of the mouse while the field does not have the focus.
   */
  abstract void handleMouseUnfocused(MouseEvent event);

  @Override
  protected void paintComponent(Graphics g) {
    if (isFocusOwner()) {
      super.paintComponent(g);
    } else {
      g.setColor(getForeground());
      paintUnfocused(g);
    }
  }

  @Override
  protected void processMouseEvent(MouseEvent event) {
    int id = event.getID();
    if (isFocusOwner() || id == MouseEvent.MOUSE_ENTERED || id == MouseEvent.MOUSE_EXITED) {
      super.processMouseEvent(event);
      repaint();
    } else if (id != MouseEvent.MOUSE_CLICKED) {
      ToolTipManager.sharedInstance().mousePressed(event);
      handleMouseUnfocused(event);
    }
  }

  @Override
  protected void processMouseMotionEvent(MouseEvent event) {
    if (isFocusOwner() || event.getID() == MouseEvent.MOUSE_MOVED) {
      super.processMouseMotionEvent(event);
    }
    if (!isFocusOwner()) {
      handleMouseUnfocused(event);
    }
  }
}
