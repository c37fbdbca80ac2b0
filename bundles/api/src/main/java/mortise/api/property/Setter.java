package mortise.api.property;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** Receives the new value when a computed property is set. */
@ConsumerType
@FunctionalInterface
public interface Setter<T> {
  /**
   * Stores the value where the property's getter will find it, usually in other properties. The
   * host has already checked the value and clamped it to the property's range.
   *
   * @param owner the group that holds the computed property
   */
  void set(Context context, Values owner, T value);
}
