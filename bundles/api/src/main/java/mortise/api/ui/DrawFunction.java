package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Code that describes part of the interface. A component that implements this interface and has
 * {@link Append} or {@link Prepend} extends an existing menu, panel or header.
 */
@ConsumerType
public interface DrawFunction {
  /**
   * Adds content to the layout, based on the present data. The host calls this on the main loop
   * after any change, and it cannot change any data itself. If it throws, an error is shown in
   * place of its content.
   */
  void draw(Context context, Layout layout);
}
