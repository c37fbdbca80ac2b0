package mortise.api.ui;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.Values;
import mortise.conventions.DeclaredProperties;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * A mode of an editor, which the user chooses in the editor's toolbar. Annotate the component with
 * {@link ToolType}. The keymap that has the tool's id applies while the tool is active, before the
 * editor's own.
 *
 * <p>An item of that keymap passes each setting that is not hidden to its operator, if the operator
 * has an argument of the same name. So one class can be both the tool and its operator, with one
 * set of {@link Declared} fields.
 */
@ConsumerType
public interface Tool {
  /**
   * Returns the settings, which by default are the class's {@link Declared} fields. Their values
   * are at the path {@code tools["ID"]}, and are kept in the profile. The host calls this once and
   * keeps the result.
   */
  default List<Property<?>> settings() {
    return DeclaredProperties.of(this, List.of());
  }

  /**
   * Draws the settings at the top of the sidebar while the tool is active. By default it draws a
   * field for each setting that is not hidden.
   */
  default void drawSettings(Context context, Layout layout, Values settings) {
    layout.props(settings, settings.properties());
  }
}
