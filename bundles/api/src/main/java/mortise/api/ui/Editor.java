package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What an area of a window shows: a header, and in its toolbar, main region and sidebar the panels
 * that name this editor. Annotate the component with {@link EditorType}.
 */
@ConsumerType
public interface Editor {
  /** Draws the row along the top, as {@link DrawFunction#draw} does. */
  default void drawHeader(Context context, Layout layout) {}
}
