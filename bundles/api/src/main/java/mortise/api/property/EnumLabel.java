package mortise.api.property;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Says how a constant of a Java enum is shown when it is a choice of {@link Property#ofEnum} or
 * {@link Property#ofFlags}. Commands and files use the constant's name whatever this says.
 */
@Documented
@Retention(RetentionPolicy.RUNTIME)
@Target(ElementType.FIELD)
public @interface EnumLabel {
  /** The text that people see. The default is the constant's name in title case. */
  String value() default "";

  /** The choice's tooltip. */
  String description() default "";

  /** The name of the choice's icon. */
  String icon() default "";
}
