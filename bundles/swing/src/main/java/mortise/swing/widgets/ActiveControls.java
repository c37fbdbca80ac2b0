package mortise.swing.widgets;

import java.awt.event.KeyEvent;
import mortise.swing.look.KeyStrokes;

/** The controls that take every key for a while: a shortcut field that is listening, and a drag. */
public final class ActiveControls {
  private ActiveControls() {}

  /** Offers them a key, and returns whether one has taken it. */
  public static boolean take(KeyEvent event) {
    if (ShortcutFieldView.capture(
        event, KeyStrokes.chordOf(event).filter(chord -> event.getID() == KeyEvent.KEY_PRESSED))) {
      return true;
    }
    boolean dragging = ActiveDrag.isAnyActive();
    if (dragging && event.getKeyCode() == KeyEvent.VK_ESCAPE) {
      ActiveDrag.cancel();
    }
    return dragging;
  }
}
