package mortise.api.addon;

import java.util.List;
import mortise.api.context.Context;
import mortise.api.property.Property;
import mortise.api.property.PropertyGroup;
import mortise.api.property.Values;
import mortise.api.ui.Layout;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * An add-on's settings; an add-on has at most one such service. They are saved in the profile as
 * they change, are never undone, and outlive disabling, updating and removal.
 */
@ConsumerType
public interface AddonPreferences {
  /** The settings. Asked once. */
  List<Property<?>> properties();

  /** Draws the settings under the add-on in Preferences: by default, a field for each. */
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
