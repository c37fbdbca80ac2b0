package mortise.api.property;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Says where a {@link PropertyGroup} component lives. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GroupType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.group.";

  /** The owner of top-level groups whose values are undone. */
  String DOCUMENT = "document";

  /** The owner of groups that hold only interface state. */
  String WINDOW_MANAGER = "window_manager";

  /** The owner of groups that are saved in the profile, beside the host's own settings. */
  String PREFERENCES = "preferences";

  /** The group's name in paths. No two members of one owner share a name. */
  String id();

  /**
   * What the group is attached to: {@link #DOCUMENT}, {@link #WINDOW_MANAGER}, {@link
   * #PREFERENCES}, the path of another group such as {@code "scene"}, or the item type of a
   * collection such as {@code "object"}.
   */
  String owner();
}
