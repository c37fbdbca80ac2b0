package mortise.api.ui;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Acts like {@link Append}, but draws the component before the target's own content. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface Prepend {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.draw.";

  /** The ids of the menus, panels or headers to draw in. See {@link Append#value}. */
  String[] value();

  /** The position among the draw functions of one target. A lower number comes first. */
  int order() default 0;
}
