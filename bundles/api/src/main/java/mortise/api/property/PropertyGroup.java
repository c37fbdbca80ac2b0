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
}
