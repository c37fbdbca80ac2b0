package mortise.api.ui;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * How a list shows its items. Annotate the component with {@link ListType}. No method can change
 * anything.
 */
@ConsumerType
public interface ListRows {
  /** Draws one item, left to right. Only the items in view are drawn. */
  void draw(Context context, Layout row, Values item);

  /** The settings for filtering and ordering. Each list that is shown has its own. Asked once. */
  default List<Property<?>> settings() {
    return List.of();
  }

  /** Draws the settings under the list's own filter: by default, a field for each. */
  default void drawSettings(Context context, Layout layout, Values settings) {
    layout.props(settings, settings());
  }

  /** Whether an item is listed. It must pass the filter by name too. */
  default boolean filter(Context context, Values item, Values settings) {
    return true;
  }

  /** The order of the rows, unless the user sorts by name; empty for that of the collection. */
  default Optional<Comparator<Values>> order(Context context, Values settings) {
    return Optional.empty();
  }
}
