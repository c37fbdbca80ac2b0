package mortise.swing.widgets;

import javax.swing.JComponent;
import mortise.wm.model.Widget;
import mortise.wm.toolkit.InputSink;
import mortise.wm.toolkit.ValueDrag;
import org.jspecify.annotations.Nullable;

/**
 * The drag of a value that is going on. Escape or the right button takes it back, and so does its
 * field's going away.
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

  /** Takes back the drag that is going on, if one is. */
  public static void cancel() {
    ActiveDrag drag = current;
    current = null;
    if (drag != null) {
      drag.valueDrag.cancel();
    }
  }

  /** After a redraw. A field that is gone would never hear of the release. */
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
