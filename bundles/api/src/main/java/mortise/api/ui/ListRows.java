package mortise.api.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Decides how a list draws, filters and orders its items. Annotate the component with {@link
 * ListType}. The methods run on the main loop, and cannot change any data.
 */
@ConsumerType
public interface ListRows {
  /** Draws one item, left to right. Only the items in view are drawn. */
  void draw(Context context, Layout row, Values item);

  /**
   * Returns the properties with which the user controls filtering and ordering. Each list that is
   * shown has its own values of them. The host calls this once and keeps the result.
   */
  default List<Property<?>> settings() {
    return List.of();
  }

  /**
   * Draws the settings below the list's built-in filter. By default it draws a field for each
   * setting that is not hidden.
   */
  default void drawSettings(Context context, Layout layout, Values settings) {
    layout.props(settings, settings());
  }

  /**
   * Returns whether to list an item. An item is shown only if it also passes the list's built-in
   * filter by name.
   */
  default boolean filter(Context context, Values item, Values settings) {
    return true;
  }

  /**
   * Returns the order of the rows, or an empty optional for the order of the collection. The result
   * is not used while the user sorts the list by name.
   */
  default Optional<Comparator<Values>> order(Context context, Values settings) {
    return Optional.empty();
  }
}
