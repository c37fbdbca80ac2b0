package mortise.api.addon;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Declares an add-on's settings. An add-on has at most one such service. The host saves the
 * settings in the profile whenever they change, and never undoes them. They are kept when the
 * add-on is disabled, updated or removed.
 */
@ConsumerType
public interface AddonPreferences {
  /** Returns the settings. The host calls this once and keeps the result. */
  List<Property<?>> properties();

  /**
   * Draws the settings under the add-on's entry in Preferences. By default it draws a field for
   * each setting that is not hidden.
   */
  default void draw(Context context, Layout layout, Values preferences) {
    layout.props(preferences, properties());
  }

  /** See {@link PropertyGroup#version}. */
  default int version() {
    return 1;
  }

  /** See {@link PropertyGroup#migrate}. */
  default void migrate(int from, Values data) {}
}
