package mortise.api.context;

import java.util.List;
import org.osgi.annotation.versioning.ConsumerType;

/** Lets paths start with the names of context members, as in {@code active_object.name}. */
@ConsumerType
public interface ContextMembers {
  /**
   * Returns the members that paths may start with. The value of each must be a group, text, a
   * number or a boolean, or an optional or list of one of these. The host calls this once and keeps
   * the result.
   */
  List<ContextMember<?>> members();
}
