package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Places a {@link Panel} component. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface PanelType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.panel.";

  /** The name for {@link Append} and {@code ui.dump}. No two panels or menus share one. */
  String id();

  /** The title. With an empty one the panel has no frame and cannot be folded. */
  String label();

  /** The id of the editor that shows it. */
  String editor();

  /** {@code "sidebar"} or {@code "main"}. */
  String region() default "sidebar";

  /** The region's tab that holds it. With an empty one it is on every tab. */
  String tab() default "";

  /** Lower comes first. */
  int order() default 0;
}
