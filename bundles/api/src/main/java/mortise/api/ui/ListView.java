package mortise.api.ui;

import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/** A list that was just added to a {@link Layout}. Each method changes it and returns it. */
@ProviderType
public interface ListView extends Part<ListView> {
  /**
   * Sets the id under which the host keeps the list's filter, order and active row. By default,
   * each list in each panel has an id of its own.
   */
  ListView id(String id);

  /**
   * Draws, filters and orders the rows with a component. By default a row shows the item's name.
   */
  ListView type(Class<? extends ListRows> rows);

  /**
   * Keeps the active row in a property, which is an int or a reference. An int holds the row's
   * position. A reference holds the item, and stays with that item however it is moved. By default
   * the host keeps the active row itself.
   */
  ListView active(Values values, Property<?> property);

  /**
   * Lets the user select several rows, and keeps in a member of each item whether it is selected. A
   * click with ctrl toggles a row, and a click with shift adds the rows from the active one to it.
   * A plain click only sets the active row, whose setter should therefore select that item alone.
   */
  ListView selection(Property<Boolean> selected);

  /**
   * Opens the menu with this id on a right click. A row that is not selected becomes the active one
   * first.
   */
  ListView menu(String id);

  /** Shows this many rows, from 1 to 100, and scrolls to the rest. The default is 5. */
  ListView rows(int rows);

  /** Shows only the active item, with buttons that go to the previous and the next item. */
  ListView compact();

  /** Shows this many items in each row, from 1 to 100. */
  ListView grid(int columns);

  /** Leaves out the controls for adding, removing and moving items. */
  ListView fixed();

  /** Makes the Add button run this call, in place of appending an item with default values. */
  ListView add(Call call);
}
