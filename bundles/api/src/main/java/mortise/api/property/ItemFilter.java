package mortise.api.property;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** Decides which items a reference offers. See {@link Property#offering}. */
@ConsumerType
@FunctionalInterface
public interface ItemFilter {
  /**
   * Returns whether the reference may be set to an item. This cannot change any data.
   *
   * @param owner the group that holds the reference
   */
  boolean offers(Context context, Values owner, Values item);
}
