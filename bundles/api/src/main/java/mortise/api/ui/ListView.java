package mortise.api.ui;

import mortise.api.operator.Call;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/** A list that was just added to a {@link Layout}. */
@ProviderType
public interface ListView extends Part<ListView> {
  /**
   * Names the place where the host keeps its filter, order and active row. By default each list in
   * each panel has its own.
   */
  ListView id(String id);

  /**
   * Draws, filters and orders the rows with a component. By default a row shows the item's name.
   */
  ListView type(Class<? extends ListRows> rows);

  /**
   * Keeps the active row in a property: an int for its position, or a reference, which goes on
   * meaning the same item whatever moves it. By default the host keeps it.
   */
  ListView active(Values values, Property<?> property);

  /** Shows this many rows, from 1 to 100, and scrolls to the rest. The default is 5. */
  ListView rows(int rows);

  /** Shows the active item alone, with buttons for the one before and after. */
  ListView compact();

  /** Shows this many items in each row, from 1 to 100. */
  ListView grid(int columns);

  /** Leaves out adding, removing and moving. */
  ListView fixed();

  /** Makes the Add button run this call, in place of appending an item with default values. */
  ListView add(Call call);
}
