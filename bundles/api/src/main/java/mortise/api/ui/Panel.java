package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** A titled part of an editor's region. Annotate the component with {@link PanelType}. */
@ConsumerType
public interface Panel extends DrawFunction {
  /** Returns whether the panel is shown now. This cannot change any data. */
  default boolean poll(Context context) {
    return true;
  }

  /**
   * Draws extra content in the panel's header. The content appears before the title, except that
   * whatever follows a {@link Layout#spacer} appears at the far end. The header is also shown while
   * the panel is closed.
   */
  default void drawHeader(Context context, Layout layout) {}
}
