package mortise.api.addon;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Declared;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import mortise.conventions.DeclaredProperties;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Declares an add-on's settings. An add-on has at most one such service. The host saves the
 * settings in the profile whenever they change, and never undoes them. They are kept when the
 * add-on is disabled, updated or removed.
 */
@ConsumerType
public interface AddonPreferences {
  /**
   * Returns the settings, which by default are the class's {@link Declared} fields. The host calls
   * this once and keeps the result.
   */
  default List<Property<?>> properties() {
    return DeclaredProperties.of(this, List.of());
  }

  /**
   * Draws the settings under the add-on's entry in Preferences. By default it draws a field for
   * each setting that is not hidden.
   */
  default void draw(Context context, Layout layout, Values preferences) {
    layout.props(preferences, DeclaredProperties.of(this, properties()));
  }

  /** See {@link PropertyGroup#version}. */
  default int version() {
    return 1;
  }

  /** See {@link PropertyGroup#migrate}. */
  default void migrate(int from, Values data) {}
}
