package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Paints over the picture of a {@link CanvasEditor}. Annotate the component with {@link
 * OverlayType}.
 */
@ConsumerType
public interface Overlay {
  /** Paints as {@link CanvasEditor#paint} does. If it throws, only its own part is left out. */
  void paint(Context context, Canvas canvas);
}
