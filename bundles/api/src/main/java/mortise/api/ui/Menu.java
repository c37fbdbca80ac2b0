package mortise.api.ui;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** A list of entries that opens on demand. Annotate the component with {@link MenuType}. */
@ConsumerType
public interface Menu extends DrawFunction {
  /** Returns whether the menu is offered now. This cannot change any data. */
  default boolean poll(Context context) {
    return true;
  }
}
