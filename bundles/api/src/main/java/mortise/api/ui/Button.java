package mortise.api.ui;

import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/** A button that was just added to a {@link Layout}. */
@ProviderType
public interface Button extends Element<Button> {
  /** Gives the call an argument. */
  <T> Button set(Property<T> argument, T value);

  /** Makes it one button for each item of the operator's enum argument, with the item's text. */
  Button each(String argument);

  /** Like {@link #each(String)}. */
  default Button each(Property<?> argument) {
    return each(argument.name());
  }

  /** Shows it as a tick box in this state. */
  Button checked(boolean checked);

  /** Shows it as a button that is held down, or not. */
  Button pressed(boolean pressed);

  /** Makes the window ask this question before it runs the call. */
  Button confirm(String question);

  /** Marks the fields of these properties while the pointer is over the button. */
  Button highlights(Values values, Property<?>... properties);
}
