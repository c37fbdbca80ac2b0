package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Code that describes part of the interface. As a component with {@link Append} or {@link Prepend}
 * it extends another's menu, panel or header.
 */
@ConsumerType
public interface DrawFunction {
  /**
   * Adds to the layout from what the context shows now. It runs on the main loop after any change
   * and cannot change anything itself. If it throws, an error is shown in its place.
   */
  void draw(Context context, Layout layout);
}
