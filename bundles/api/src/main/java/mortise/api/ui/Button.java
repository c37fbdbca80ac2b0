package mortise.api.ui;

import mortise.api.property.Property;
import org.osgi.annotation.versioning.ProviderType;

/** A button that was just added to a {@link Layout}. Each method changes it and returns it. */
@ProviderType
public interface Button {
  /** Shows this text in place of the operator's label. */
  Button text(String text);

  /** Gives the call an argument. */
  <T> Button set(Property<T> argument, T value);

  /** Shows it as a tick box in this state. */
  Button checked(boolean checked);

  /** Makes the window ask this question before it runs the call. */
  Button confirm(String question);
}
