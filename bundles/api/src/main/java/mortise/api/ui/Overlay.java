package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Paints over the picture of a {@link CanvasEditor}. Annotate the component with {@link
 * OverlayType}.
 */
@ConsumerType
public interface Overlay {
  /**
   * Paints under the rules of {@link CanvasEditor#paint}. If this throws, only what this overlay
   * paints is left out.
   */
  void paint(Context context, Canvas canvas);
}
