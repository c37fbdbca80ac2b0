package mortise.api.context;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Says when a {@link Handler} component runs. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface On {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.handler.";

  /** The triggers for which the handler runs. */
  Trigger[] value() default {};

  /** Paths to watch, such as {@code scene.frame_current}; see {@link Trigger#CHANGE}. */
  String[] paths() default {};

  /** The position among the handlers of one trigger. A lower number runs first. */
  int order() default 0;
}
