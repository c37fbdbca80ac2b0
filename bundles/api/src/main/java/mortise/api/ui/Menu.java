package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** A list of entries that opens on demand. Annotate the component with {@link MenuType}. */
@ConsumerType
public interface Menu extends DrawFunction {
  /** Whether the menu is offered now. */
  default boolean poll(Context context) {
    return true;
  }
}
