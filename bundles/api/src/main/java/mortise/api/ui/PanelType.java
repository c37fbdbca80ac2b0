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

  /** The title. */
  String label();

  /** The id of the editor that shows it; empty for a sub-panel, or one that is only a popover. */
  String editor() default "";

  /** {@code "sidebar"}, {@code "toolbar"} or {@code "main"}. */
  String region() default "sidebar";

  /** The region's tab that holds it. With an empty one it is on every tab. */
  String tab() default "";

  /** The id of the panel that it is a sub-panel of, wherever that is shown. */
  String parent() default "";

  /** Whether it is closed until the user opens it. */
  boolean closed() default false;

  /** Whether it has no header or frame, and so cannot be closed. */
  boolean hideHeader() default false;

  /** Lower comes first. */
  int order() default 0;
}
