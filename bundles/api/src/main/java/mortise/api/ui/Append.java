package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/**
 * Draws a {@link DrawFunction} component after the content of menus, panels or headers. If several
 * draw functions have the same target, they are sorted by {@link #order}. Among equals the built-in
 * ones come first, and then they are sorted by add-on id and by class name.
 */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Append {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.draw.";

  /**
   * The ids of the menus, panels or headers to draw in. The header of an editor or panel has the id
   * {@code ID.header}.
   */
  String[] value();

  /** The position among the draw functions of one target. A lower number comes first. */
  int order() default 0;
}
