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
 * An edge that the pointer drags. Each position on the way is a call, and the last one is logged.
 */
final class Handle extends JPanel {
  private Function<Point, Call> calls;
  private Optional<Call> latest = Optional.empty();

  /**
   * A handle.
   *
   * @param calls gives the call for a point in its parent, at a scale of 1
   */
  Handle(InputSink input, String name, boolean vertical, Function<Point, Call> calls) {
    this.calls = calls;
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
              latest =
                  Optional.of(
                      Handle.this.calls.apply(
                          new Point(Theme.unscaled(at.x), Theme.unscaled(at.y))));
              input.executeUnlogged(latest.get());
            }
          }

          @Override
          public void mouseReleased(MouseEvent event) {
            latest.ifPresent(input::execute);
            latest = Optional.empty();
          }
        };
    addMouseListener(mouse);
    addMouseMotionListener(mouse);
  }

  void setCalls(Function<Point, Call> other) {
    calls = other;
  }
}
