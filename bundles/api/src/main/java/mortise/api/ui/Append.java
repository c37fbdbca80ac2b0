package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Draws a {@link DrawFunction} component after the content of menus, panels or headers. Several on
 * one target are sorted by {@link #order}, then add-on id, then class name.
 */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Append {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.draw.";

  /** The ids of the targets. The header of an editor or panel is {@code ID.header}. */
  String[] value();

  /** Lower comes first. */
  int order() default 0;
}
