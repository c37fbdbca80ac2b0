package mortise.api.context;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Lets paths start with the names of context members, as in {@code active_object.name}. */
@ConsumerType
public interface ContextMembers {
  /**
   * Members whose values are groups, text, numbers or booleans, or an optional or list of those.
   * Asked once.
   */
  List<ContextMember<?>> members();
}
