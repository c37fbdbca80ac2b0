package mortise.swing.look;

import java.awt.Cursor;
import mortise.api.operator.PointerShape;
import org.jspecify.annotations.Nullable;

/** Translates the host's pointer shapes to Swing's. */
public final class Pointers {
  private Pointers() {}

  /** Returns the cursor for a shape, or null for a component to take that of its parent. */
  public static @Nullable Cursor of(PointerShape shape) {
    return switch (shape) {
      case DEFAULT -> null;
      case CROSSHAIR -> Cursor.getPredefinedCursor(Cursor.CROSSHAIR_CURSOR);
      case HAND -> Cursor.getPredefinedCursor(Cursor.HAND_CURSOR);
      case MOVE -> Cursor.getPredefinedCursor(Cursor.MOVE_CURSOR);
      case RESIZE_HORIZONTAL -> Cursor.getPredefinedCursor(Cursor.E_RESIZE_CURSOR);
      case RESIZE_VERTICAL -> Cursor.getPredefinedCursor(Cursor.N_RESIZE_CURSOR);
      case TEXT -> Cursor.getPredefinedCursor(Cursor.TEXT_CURSOR);
      case WAIT -> Cursor.getPredefinedCursor(Cursor.WAIT_CURSOR);
    };
  }
}
