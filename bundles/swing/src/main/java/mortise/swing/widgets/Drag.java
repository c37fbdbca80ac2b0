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
public final class Drag {
  private static @Nullable Drag current;

  private final ValueDrag gesture;
  private final JComponent source;

  public Drag(InputSink input, Widget.Input field, JComponent source) {
    cancel();
    this.gesture = input.startDrag(field);
    this.source = source;
    current = this;
  }

  public static boolean isAnyGoing() {
    return current != null;
  }

  /** Takes back the drag that is going on, if one is. */
  public static void cancel() {
    Drag drag = current;
    current = null;
    if (drag != null) {
      drag.gesture.cancel();
    }
  }

  /** After a redraw. A field that is gone would never hear of the release. */
  public static void review() {
    if (current != null && !current.source.isShowing()) {
      cancel();
    }
  }

  public void to(Object value) {
    if (isGoing()) {
      gesture.preview(value);
    }
  }

  public void finish() {
    if (isGoing()) {
      current = null;
      gesture.finish();
    }
  }

  boolean isGoing() {
    return equals(current);
  }
}
