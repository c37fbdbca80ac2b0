package mortise.swing;

import java.awt.Point;
import java.awt.event.MouseAdapter;
import java.awt.event.MouseEvent;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import javax.swing.JPanel;
import javax.swing.SwingUtilities;
import mortise.api.operator.Call;
import mortise.swing.look.Theme;
import mortise.swing.widgets.ContextMenuOwner;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.InputSink;

/**
 * An edge of an area or region that the user can drag. Each position during the drag makes an
 * operator call, and only the last call appears in the Info log.
 */
final class ResizeHandle extends JPanel implements ContextMenuOwner {
  private Optional<Supplier<List<Widget>>> menu = Optional.empty();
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

  @Override
  public Optional<Supplier<List<Widget>>> prepareMenu(Optional<Point> clicked) {
    return menu;
  }

  void setMenu(Supplier<List<Widget>> entries) {
    menu = Optional.of(entries);
  }

  void setCallAtPoint(Function<Point, Call> other) {
    callAtPoint = other;
  }
}
