package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * What an area of a window shows. An editor draws its header itself. Its toolbar, main region and
 * sidebar show the panels whose {@link PanelType#editor} is this editor's id. Annotate the
 * component with {@link EditorType}.
 */
@ConsumerType
public interface Editor {
  /** Draws the row along the top of the area, under the rules of {@link DrawFunction#draw}. */
  default void drawHeader(Context context, Layout layout) {}
}
