package mortise.api.operator;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.osgi.service.component.annotations.ComponentPropertyType;

/** Describes an {@link Operator} component, so that it is known before its class is loaded. */
@Documented
@ComponentPropertyType
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.TYPE)
public @interface OperatorType {
  /** The prefix of the service properties. */
  String PREFIX_ = "mortise.operator.";

  /** The name in commands, such as {@code counter.bump}. No two operators share one. */
  String id();

  /** The text of its buttons and the name of its undo steps. */
  String label();

  /** The tooltip of its buttons. */
  String description() default "";
}
