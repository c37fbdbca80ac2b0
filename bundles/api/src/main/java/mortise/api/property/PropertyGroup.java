package mortise.api.property;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/**
 * Properties that an add-on attaches to the host's data. Annotate the component with {@link
 * GroupType}. The host holds the values, and keeps them while the add-on is away.
 */
@ConsumerType
public interface PropertyGroup {
  /** The group's properties. Asked once. */
  List<Property<?>> properties();

  /**
   * The version of the group's data, from 1. Raise it when stored values need {@link #migrate}.
   * Asked once.
   */
  default int version() {
    return 1;
  }

  /**
   * Brings data of an older version up to {@link #version}, before its first use. It must depend on
   * nothing but the data. If it throws, the old data is kept.
   *
   * @param data takes any property, also one that is no longer declared, and runs no update
   *     callbacks
   */
  default void migrate(int from, Values data) {}
}
