package mortise.api.property;

import mortise.api.context.Context;
import org.osgi.annotation.versioning.ConsumerType;

/** Takes a value for a computed property. */
@ConsumerType
@FunctionalInterface
public interface Setter<T> {
  /** Stores a value, already clamped and checked, wherever the getter will find it. */
  void set(Context context, Values owner, T value);
}
