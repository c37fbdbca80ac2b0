package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** A titled part of an editor's region. Annotate the component with {@link PanelType}. */
@ConsumerType
public interface Panel extends DrawFunction {
  /** Whether the panel is shown now. */
  default boolean poll(Context context) {
    return true;
  }

  /**
   * Draws what stands before the title or, after a spacer, at the far end. It shows while the panel
   * is closed too.
   */
  default void drawHeader(Context context, Layout layout) {}
}
