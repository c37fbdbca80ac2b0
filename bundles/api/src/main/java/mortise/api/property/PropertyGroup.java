package mortise.api.property;

import java.util.List;
import mortise.conventions.DeclaredProperties;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Declares properties that an add-on attaches to the host's data. Annotate the component with
 * {@link GroupType}. The host holds the values, and keeps them while the add-on is disabled or not
 * installed.
 */
@ConsumerType
public interface PropertyGroup {
  /**
   * Returns the group's properties, which by default are the class's {@link Declared} fields. The
   * host calls this once and keeps the result.
   */
  default List<Property<?>> properties() {
    return DeclaredProperties.of(this, List.of());
  }

  /**
   * Returns the version of the group's data, starting at 1. Raise it when stored values need {@link
   * #migrate}. The host calls this once and keeps the result.
   */
  default int version() {
    return 1;
  }

  /**
   * Converts data of an older version to the present {@link #version}. The host calls this before
   * the data is first used. The result must depend on nothing but the data. If this throws, the old
   * data is kept as it is.
   *
   * @param from the version of the stored data
   * @param data the stored values. They can be read and set with any property, even one that the
   *     group no longer declares, and changing them runs no update callbacks.
   */
  default void migrate(int from, Values data) {}
}
