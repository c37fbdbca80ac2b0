package mortise.api.ui;

import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/** A button that was just added to a {@link Layout}. Each method changes it and returns it. */
@ProviderType
public interface Button extends Element<Button> {
  /** Sets an argument of the call that the button makes. */
  <T> Button set(Property<T> argument, T value);

  /**
   * Replaces the button with one button for each item of the operator's enum argument. Each button
   * shows its item's label, and sets the argument to that item.
   */
  Button each(String argument);

  /** Does the same as {@link #each(String)}, for the argument that this property declares. */
  default Button each(Property<?> argument) {
    return each(argument.name());
  }

  /** Shows the button as a tick box, which is ticked or not. */
  Button checked(boolean checked);

  /** Shows the button as held down, or as released. */
  Button pressed(boolean pressed);

  /** Makes the window ask this question before it runs the call. */
  Button confirm(String question);

  /** Highlights the fields of these properties while the pointer is over the button. */
  Button highlights(Values values, Property<?>... properties);
}
