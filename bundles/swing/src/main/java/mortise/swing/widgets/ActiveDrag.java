package mortise.swing.widgets;

import javax.swing.JComponent;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.InputSink;
import mortise.wm.toolkit.ValueDrag;
import org.jspecify.annotations.Nullable;

/**
 * A drag that is changing the value of a field. Only one drag is active at a time. The drag is
 * cancelled by Escape, by the right mouse button, or when its field disappears.
 */
public final class ActiveDrag {
  private static @Nullable ActiveDrag current;

  private final ValueDrag valueDrag;
  private final JComponent source;

  public ActiveDrag(InputSink input, Widget.Input field, JComponent source) {
    cancel();
    this.valueDrag = input.startDrag(field);
    this.source = source;
    current = this;
  }

  public static boolean isAnyActive() {
    return current != null;
  }

  /** Cancels the active drag, if there is one. */
  public static void cancel() {
    ActiveDrag drag = current;
    current = null;
    if (drag != null) {
      drag.valueDrag.cancel();
    }
  }

  /**
   * Cancels the active drag if a redraw has removed its field, since that field would never receive
   * the release of the mouse button.
   */
  public static void cancelIfSourceIsGone() {
    if (current != null && !current.source.isShowing()) {
      cancel();
    }
  }

  public void preview(Object value) {
    if (isActive()) {
      valueDrag.preview(value);
    }
  }

  public void finish() {
    if (isActive()) {
      current = null;
      valueDrag.finish();
    }
  }

  boolean isActive() {
    return equals(current);
  }
}
