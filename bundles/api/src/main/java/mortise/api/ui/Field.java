package mortise.api.ui;

import mortise.api.property.Items;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/**
 * A field that was just added to a {@link Layout}. Each method changes it and returns it. A method
 * throws {@link mortise.api.context.MortiseException} if it does not suit the kind of the field's
 * property, as {@link #slider} does for a string.
 */
@ProviderType
public interface Field extends Element<Field> {
  /** Shows a number as a bar across its soft range, which must be bounded. */
  Field slider();

  /** Shows all the items of an enum or flag set at once, or a vector's parts side by side. */
  Field expand();

  /**
   * Shows the items of an enum or flag set as a grid of pictures with their labels. The picture is
   * the item's icon, which here may also be the address of a PNG, JPEG or GIF file, as {@code
   * path.toUri().toString()} gives it.
   */
  Field previews();

  /** Shows a boolean, or a vector of them, as a button that stays down. */
  Field toggle();

  /** Shows only this part of a vector, counted from 0. */
  Field part(int index);

  /** Lets the user pick a string from the names of a collection's items. */
  Field search(Values values, Property<Items> collection);
}
