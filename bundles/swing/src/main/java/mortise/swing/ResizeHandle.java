package mortise.swing;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.Optional;
import java.util.function.Function;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import mortise.api.operator.Call;
import mortise.swing.look.Theme;
import mortise.wm.toolkit.InputSink;

/**
 * An edge of an area or region that the user can drag. Each position during the drag makes an
 * operator call, and only the last call appears in the Info log.
 */
final class ResizeHandle extends JPanel {
  private Function<Point, Call> callAtPoint;
  private Optional<Call> lastCall = Optional.empty();

  /**
   * Creates a handle.
   *
   * @param callAtPoint gives the call for a point in the handle's parent, at a scale of 1
   */
  ResizeHandle(InputSink input, String name, boolean vertical, Function<Point, Call> callAtPoint) {
    this.callAtPoint = callAtPoint;
    setOpaque(false);
    getAccessibleContext().setAccessibleName(name);
    setCursor(
        java.awt.Cursor.getPredefinedCursor(
            vertical ? java.awt.Cursor.E_RESIZE_CURSOR : java.awt.Cursor.N_RESIZE_CURSOR));
    var mouse =
        new MouseAdapter() {
          @Override
          public void mouseDragged(MouseEvent event) {
            if (SwingUtilities.isLeftMouseButton(event) && isShowing()) {
              Point at = event.getLocationOnScreen();
              SwingUtilities.convertPointFromScreen(at, getParent());
              lastCall =
                  Optional.of(
                      ResizeHandle.this.callAtPoint.apply(
                          new Point(Theme.unscaled(at.x), Theme.unscaled(at.y))));
              input.executeUnlogged(lastCall.get());
            }
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            lastCall.ifPresent(input::execute);
            lastCall = Optional.empty();
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void setCallAtPoint(Function<Point, Call> other) {
    callAtPoint = other;
  }
}
