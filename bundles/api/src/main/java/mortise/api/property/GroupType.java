package mortise.api.property;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Names a {@link PropertyGroup} component, and says what the group is attached to. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface GroupType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.group.";

  /** The owner of top-level groups whose values are saved with the document and undone. */
  String DOCUMENT = "document";

  /** The owner of groups that hold only interface state, which lasts until the host stops. */
  String WINDOW_MANAGER = "window_manager";

  /** The owner of groups that are saved in the profile, beside the host's own settings. */
  String PREFERENCES = "preferences";

  /** The group's name in paths. No other group or property of the same owner may have it. */
  String id();

  /**
   * What the group is attached to: {@link #DOCUMENT}, {@link #WINDOW_MANAGER}, {@link
   * #PREFERENCES}, the path of another group such as {@code "scene"}, or the item type of a
   * collection such as {@code "object"}.
   */
  String owner();
}
