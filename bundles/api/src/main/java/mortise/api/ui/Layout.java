package mortise.api.ui;

import java.util.List;
import mortise.api.operator.Call;
import mortise.api.operator.Operator;
import mortise.api.property.Property;
import mortise.api.property.PropertyInfo;
import mortise.api.property.Values;
import org.osgi.annotation.versioning.ProviderType;

/**
 * Collects what a draw function shows, top to bottom or, in a row, left to right. It is valid only
 * during that call. All text is shown as it is, never as markup.
 */
@ProviderType
public interface Layout {
  /** Adds text. In a column it wraps. */
  void label(String text);

  /** Adds text that stands out as a problem. */
  void alert(String text);

  /** Adds a field that shows and edits a value. */
  Field prop(Values values, Property<?> property);

  /** Adds a field for each of these that is not hidden. */
  default void props(Values values, List<Property<?>> properties) {
    properties.stream()
        .filter(property -> !property.has(PropertyInfo.Flag.HIDDEN))
        .forEach(property -> prop(values, property));
  }

  /** Adds a button, or in a menu an entry. It is greyed, with the reason, while it cannot run. */
  Button operator(Call call);

  /** Adds a button for the operator of this class. */
  default Button operator(Class<? extends Operator> operator) {
    return operator(Call.of(operator));
  }

  /** Adds a button for the operator with this id. */
  default Button operator(String id) {
    return operator(Call.of(id));
  }

  /** Adds something that opens the menu with this id. */
  Field menu(String id);

  /** Adds a dividing line. In a menu, those at an end or beside another are left out. */
  void separator();

  /** Adds a gap that takes a row's spare width. */
  void spacer();

  /** Adds a part whose content lies side by side. */
  Layout row();

  /** Adds a part whose content is stacked. */
  Layout column();

  /** Adds a framed column. */
  Layout box();

  /**
   * Adds a section that the user opens and closes, closed at first. The host remembers its state
   * under the id, which should start with the add-on's prefix.
   */
  Fold fold(String id);

  /** Adds the preferences of an add-on; nothing if it has none or is not running. */
  void preferences(String addonId);

  /**
   * Adds a section with what the last operation draws. Editing a field adjusts it. Nothing is added
   * if it cannot be adjusted.
   */
  void lastOperation();
}
